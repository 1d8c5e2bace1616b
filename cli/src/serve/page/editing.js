// The dialogs for an item, for a list's name, and for all else that can be done to a list.

import { field, frame, open, revise } from "./dialog.js";
import { button, h, language, tr, withValue } from "./dom.js";
import { allRows, named } from "./guess.js";
import { openLastTime } from "./pasting.js";
import { enqueue, newId } from "./queue.js";
import { state, titleOf, update } from "./state.js";

/** @typedef {import("./types.js").Row} Row */
/** @typedef {import("./types.js").EditDialog} EditDialog */
/** @typedef {import("./types.js").NameDialog} NameDialog */
/** @typedef {import("./dom.js").Shape} Shape */

const format = new Intl.NumberFormat(language, { minimumFractionDigits: 2, useGrouping: false });
/** @type {(price: string | number) => string} */
export const money = price => format.format(Number(price));

/** @type {(text: string) => string} */
export const idOf = text => text.replace(/\s/g, "_");

/** @type {(row: Row) => import("./types.js").Fields} */
function fieldsOf({ text, category, prices, count = 1 }) {
  // The price of each may have been rounded.
  const isForAll = !!prices && money(Number(prices[0]) * count) !== money(prices[1]);
  return { text, category, isForAll, price: prices ? money(prices[Number(isForAll)]) : "" };
}

/** @type {(row: Row, opener: string) => void} */
export const openEdit = (row, opener) => open({ kind: "edit", list: state.list, row, fields: fieldsOf(row) }, opener);

/**
 * Only what the user has changed is sent, so someone else's change to the rest stays.
 * @type {(dialog: EditDialog) => void}
 */
function save(dialog) {
  const { list, row, fields } = dialog;
  const [old, item, text] = [fieldsOf(row), named(row), fields.text.trim()];
  if (!text) return revise(dialog, { problem: tr("id-error-name-empty") });
  const changes = {
    ...text !== old.text && { text },
    ...fields.category !== old.category && { category: fields.category },
    ...(fields.price !== old.price || fields.isForAll !== old.isForAll) && { price: fields.price, priceIsForAll: fields.isForAll },
  };
  if (Object.keys(changes).length === 0) return update({ dialog: null });
  const checked = allRows().find(it => it.text === row.text)?.checked ?? row.checked;
  const edits = [{ from: item, to: { text, category: changes.category ?? item.category, checked } }];
  enqueue({ list, action: { do: "edit", item, ...changes }, label: tr("id-done-edit", text), edits, dialog },
          { dialog: null, opener: "edit-" + idOf(text) });
}

/** @type {(dialog: EditDialog) => Shape} */
export function drawEdit(dialog) {
  const { list, row, fields } = dialog;
  /** @type {(name: string, read?: (value: string) => unknown) => unknown} */
  const setting = (name, read = String) => withValue(value => revise(dialog, { fields: { ...fields, [name]: read(value) } }));
  const categories = new Set([...state.view?.categories ?? [], row.category, ""]);
  const remove = () => enqueue({
    list, action: { do: "delete", item: named(row) }, label: tr("id-done-delete", row.text), edits: [{ from: named(row), to: null }],
  }, { dialog: null });
  return frame(tr("id-web-edit"), () => save(dialog), dialog.problem, [
    field(tr("id-name"), h("input", { value: fields.text, maxlength: 2000, oninput: setting("text") })),
    field(tr("id-category"), h("select", { value: fields.category, onchange: setting("category") },
      [...categories].map(name => h("option", { value: name }, name || tr("id-no-category"))))),
    h("div", { class: "pair" },
      field(tr("id-price"), h("input", { value: fields.price, inputmode: "decimal", oninput: setting("price") })),
      !!row.count && field(tr("id-amount"), h("select", { value: fields.isForAll ? "all" : "", onchange: setting("isForAll", Boolean) },
        h("option", { value: "" }, tr("id-price-each")), h("option", { value: "all" }, tr("id-price-all", row.count))))),
  ], button(tr("id-delete"), remove, { class: "danger" }), h("button", { class: "main" }, tr("id-web-save")));
}

/** @type {(list: string | null) => void} */
export const openName = list => open({ kind: "name", list, name: list ? titleOf(list) : "" });

/**
 * It stays open until the watch has taken the name, as nothing can go on a list that may be refused.
 * @type {(dialog: NameDialog) => Shape}
 */
export function drawName(dialog) {
  const [{ list, change }, name] = [dialog, dialog.name.trim()];
  const title = tr(list ? "id-web-rename" : "id-fresh-haul");
  const submit = () => {
    if (list && name === titleOf(list)) return update({ dialog: null });
    const [id, action] = [newId(), list ? { do: "rename", to: name } : { do: "create" }];
    if (!change) enqueue({ id, list: list ?? name, action, label: `${title}: ${name}`, edits: [] }, { dialog: { ...dialog, change: id } });
  };
  return frame(title, submit, dialog.problem, [
    field(tr("id-name"), h("input", { value: dialog.name, readonly: !!change, oninput: withValue(name => revise(dialog, { name })) })),
  ], h("button", { class: "main", "aria-busy": change && "true" }, tr(change ? "id-web-wait" : "id-web-save")));
}

/** @type {(what: "clearChecked" | "uncheckAll") => void} */
export function changeChecked(what) {
  const [list, ticked] = [state.list, allRows().filter(row => row.checked).map(named)];
  const edits = ticked.map(from => ({ from, to: what === "uncheckAll" ? { ...from, checked: false } : null }));
  const label = tr(what === "uncheckAll" ? "id-done-uncheck-all" : "id-done-clear", ticked.length, titleOf(list));
  enqueue({ list, action: { do: what }, label, edits }, { dialog: null });
}

/** The lists, without those that are about to be deleted. */
export const lists = () => (state.view?.lists ?? [])
  .filter(list => !state.queue.some(it => it.action.do === "deleteList" && it.list === list.name));

function deleteList() {
  const { list } = state;
  const edits = allRows().map(row => ({ from: named(row), to: null }));
  enqueue({ list, action: { do: "deleteList" }, label: tr("id-done-delete-list", "", titleOf(list)), edits },
          { dialog: null, list: lists().find(it => it.name !== list)?.name ?? list });
}

export function drawMenu() {
  const [hasTicks, isGone] = [allRows().some(row => row.checked), !lists().some(it => it.name === state.list)];
  return frame(titleOf(state.list), () => {}, "", [
    button(tr("id-same-as-last-time"), openLastTime, { disabled: isGone }),
    button(tr("id-uncheck-all"), () => changeChecked("uncheckAll"), { disabled: !hasTicks }),
    button(tr("id-clear-checked"), () => changeChecked("clearChecked"), { disabled: !hasTicks }),
    button(tr("id-fresh-haul"), () => openName(null)),
    button(tr("id-web-rename"), () => openName(state.list), { disabled: isGone }),
    button(tr("id-web-delete-list"), deleteList, { class: "danger", disabled: isGone }),
  ]);
}
