// The list, with the field that adds to it above, and what can be undone or has gone wrong below.

import { keepAsking } from "./calls.js";
import { away, open } from "./dialog.js";
import { button, h, remembering, tr, withValue } from "./dom.js";
import { changeChecked, idOf, lists, money, openEdit } from "./editing.js";
import { allRows, groups, named } from "./guess.js";
import { describe, settleLeftovers } from "./keeping.js";
import { openPaste } from "./pasting.js";
import { enqueue, undo, waiting } from "./queue.js";
import { asking, linkOf, MARKS, openLink } from "./sharing.js";
import { state, titleOf, update } from "./state.js";

/** @typedef {import("./types.js").Row} Row */
/** @typedef {import("./types.js").Group} Group */
/** @typedef {import("./dom.js").Shape} Shape */

keepAsking(() => state.typed.trim() && !state.typed.includes("\n") && { suggest: state.typed }, suggestions => update({ suggestions }));

/** @type {(typed: string) => void} */
function add(typed) {
  const text = typed.trim();
  if (!text) return;
  const edits = [{ from: null, to: { text, category: null, checked: false } }];
  enqueue({ list: state.list, action: { do: "add", text }, label: tr("id-done-add", text), edits }, { typed: "", suggestions: null });
}

/** Several lines go to the review. A keyboard's clipboard can bring them in pieces, with no paste event. */
function takeLines() {
  const text = state.typed;
  if (!text.includes("\n")) return;
  const isSeveral = text.trim().includes("\n");
  update({ typed: isSeveral ? "" : text.trim() });
  if (isSeveral) openPaste({ text }, "new-item");
}

function drawField() {
  /** @type {(event: InputEvent) => void} */
  const onbeforeinput = event => {
    if (event.inputType !== "insertLineBreak" && event.data !== "\n") return;
    event.preventDefault();
    add(state.typed);
  };
  const oninput = withValue(typed => {
    update({ typed });
    setTimeout(takeLines);
  });
  const name = tr("id-add-item");
  return h("div", { class: "bar" },
    h("textarea", { id: "new-item", rows: 1, wrap: "off", enterkeyhint: "enter", placeholder: name, "aria-label": name, value: state.typed, onbeforeinput, oninput }),
    button("+", () => add(state.typed), { id: "add", class: "main", "aria-label": tr("id-web-add"), onmousedown: keepKeyboard }));
}

/** @type {(event: Event) => void} */
const keepKeyboard = event => event.preventDefault();

/** The suggestions take the place of the tools, so the list stays where it is. */
function drawTools() {
  const { typed, suggestions, list } = state;
  if (!typed.trim()) {
    const link = linkOf(list);
    return h("nav", { id: "tools" },
      button(tr("id-web-paste"), () => openPaste({}, "open-paste"), { id: "open-paste", disabled: !list }),
      button(tr("id-web-copy"), () => open({ kind: "copy", list }, "open-copy"), { id: "open-copy", disabled: !list }),
      button(tr("id-sharing") + (link ? " " + MARKS[link.standing] : ""), openLink, { id: "open-link", class: link?.standing, disabled: !list }));
  }
  const isForgotten = (/** @type {string} */ text) => state.queue.some(it => it.action.do === "forget" && it.action.text === text);
  const found = typed.startsWith(suggestions?.question.suggest) ? suggestions?.value ?? [] : [];
  /** @type {(text: string) => void} */
  const forget = text => enqueue({ list, action: { do: "forget", text }, label: `${tr("id-web-forget")}: ${text}`, edits: [] });
  return h("div", { id: "suggestions", role: "group", "aria-label": tr("id-web-suggestions"), onmousedown: keepKeyboard },
    found.filter(([text]) => !isForgotten(text)).map(([text, isRemembered]) => h("span", {},
      button(text, () => add(text)),
      isRemembered && button("×", () => forget(text), { "aria-label": `${tr("id-web-forget")}: ${text}` }))));
}

function drawTitle() {
  const [rows, known] = [allRows(), lists()];
  const left = rows.filter(row => !row.checked).length;
  const shown = known.some(it => it.name === state.list) ? known : [{ name: state.list, title: state.list }, ...known];
  /** @type {(name: string) => string} */
  const mark = name => linkOf(name)?.standing === "failed" ? " " + MARKS.failed : "";
  return h("div", { class: "bar" },
    h("h1", {}, h("select", { id: "lists", "aria-label": tr("id-my-hauls"), value: state.list, onchange: withValue(list => update({ list })) },
      shown.map(it => h("option", { value: it.name }, it.title + mark(it.name))))),
    h("span", { id: "remaining" }, rows.length > 0 && (left ? tr("id-remaining", left) : tr("id-all-done"))),
    button("⋯", () => open({ kind: "menu" }, "open-menu"), { id: "open-menu", "aria-label": tr("id-web-more") }));
}

/** @type {(row: Row, id: string) => Shape} */
function drawRow(row, id) {
  const [item, checked] = [named(row), !row.checked];
  const tick = () => enqueue({
    list: state.list, action: { do: "tick", item, checked }, edits: [{ from: item, to: { ...item, checked } }],
    label: tr(checked ? "id-done-check" : "id-done-uncheck", row.text),
  });
  // As on the watch, litres get a capital, because "2 l" looks like 21.
  const amount = row.amount?.replace(/(\d\s*)l$/, "$1L");
  return h("li", { id: "row-" + id, "aria-busy": row.waits && "true" },
    h("button", { id: "tick-" + id, class: "tick", role: "checkbox", "aria-checked": String(row.checked), onclick: tick },
      h("span", {}, amount && h("b", {}, amount), amount && " ", row.label, row.note && h("small", {}, row.note)),
      row.prices && h("i", {}, money(row.prices[1]))),
    button("⋯", () => openEdit(row, "edit-" + id), { id: "edit-" + id, class: "more", "aria-label": `${tr("id-web-edit")}: ${row.text}` }));
}

const drawList = remembering(/** @type {(all: Group[], list: string, empty: string) => Shape} */ (all, list, empty) => {
  const ids = new Set();
  /** @type {(text: string) => string} */
  const unique = text => {
    let id = idOf(text);
    while (ids.has(id)) id += "+";
    ids.add(id);
    return id;
  };
  const rows = all.flatMap(group => group.items);
  const costs = rows.flatMap(row => row.prices ? [Number(row.prices[1])] : []);
  const unpriced = rows.length - costs.length;
  return h("main", { id: "list-" + idOf(list) },
    all.map(({ category, color, number, items }) => h("section", { id: "aisle-" + idOf(category), "--aisle": color },
      h("h2", {}, !!(category && number) && h("b", {}, "#" + number), category || tr("id-web-unfiled")),
      h("ul", {}, items.map(row => drawRow(row, unique(row.text)))))),
    empty && h("p", { id: "empty" }, empty),
    costs.length > 0 && h("p", { id: "total" }, tr("id-web-total", money(costs.reduce((sum, it) => sum + it))),
      unpriced > 0 && h("small", {}, tr("id-web-unpriced", unpriced))),
    rows.some(row => row.checked) && button(tr("id-clear-checked"), () => changeChecked("clearChecked"), { id: "clear" }));
});

export function listShape() {
  const view = state.view?.list === state.list ? state.view : null;
  return drawList(groups(), state.list, view ? view.problem ?? (groups().length ? "" : tr("id-empty-list")) : tr("id-web-wait"));
}

/** @type {(failure: import("./types.js").Failure) => Shape} */
function drawFailure(failure) {
  const { label, why, change } = failure;
  const dismiss = () => update({ failures: state.failures.filter(it => it !== failure) });
  /** @type {(text: string, act: () => void) => Shape} */
  const choice = (text, act) => button(text, () => [dismiss, act].forEach(step => step()));
  const dialog = change?.dialog;
  return h("div", { class: "problem", role: "alert" },
    h("span", {}, h("s", {}, label), " ", why),
    dialog && choice(tr("id-web-edit"), () => open({ ...dialog, problem: why })),
    change && ["add", "paste"].includes(change.action.do) && lists().some(it => it.name === state.list) &&
      choice(tr("id-web-add-to", titleOf(state.list)), () => enqueue({ ...change, list: state.list })),
    button(tr("id-web-close"), dismiss));
}

/** It comes right after the field for the Tab key, though it is shown below the list. */
function drawUndo() {
  const [last, count] = [state.history[state.history.length - 1], waiting().length];
  return h("div", { id: "status", class: "bar" },
    h("p", { role: "status" }, h("span", { id: "last" }, last?.label), h("small", {}, count ? tr("id-web-waiting", count) : state.notice)),
    button(tr("id-undo"), undo, { id: "undo", "aria-disabled": String(!last), "aria-describedby": "last", "aria-keyshortcuts": "Control+Z" }));
}

const drawNews = () => h("aside", {},
  state.failures.map(drawFailure),
  state.leftovers.length > 0 && h("div", { id: "leftovers", class: "problem", role: "alert" },
    h("span", {}, tr("id-web-leftovers", state.leftovers.flatMap(it => describe(it[1])).join(", ").slice(0, 200))),
    button(tr("id-web-carry-on"), () => settleLeftovers(true)), button(tr("id-web-discard"), () => settleLeftovers(false))),
  !state.dialog && [away(), asking()]);

export const drawPage = () => [h("header", {}, drawTitle(), drawField(), drawTools()), drawUndo(), drawNews(), listShape()];
