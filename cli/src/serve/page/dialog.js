// What all dialogs are made of.

import { button, h, tr } from "./dom.js";
import { state, update } from "./state.js";

/** @typedef {import("./types.js").Dialog} Dialog */
/** @typedef {import("./dom.js").Shape} Shape */
/** @typedef {import("./dom.js").Child} Child */

/** @type {(dialog: Dialog, opener?: string) => void} */
export const open = (dialog, opener = state.opener) => update({ dialog, opener, preview: null, copy: null });
export const close = () => update({ dialog: state.dialog?.kind === "address" ? state.dialog.covered : null });

/**
 * Changes the dialog, and takes away its complaint.
 * @template {Dialog} T
 * @param {T} dialog
 * @param {Partial<T>} changes
 */
export const revise = (dialog, changes) => update({ dialog: { ...dialog, problem: "", ...changes } });

/** @type {(label: string, control: Shape) => Shape} */
export const field = (label, control) => h("label", { class: "field" }, h("span", {}, label), control);

/** @type {(label: Child | Child[], checked: boolean, set: (checked: boolean) => void) => Shape} */
export const option = (label, checked, set) =>
  h("label", { class: "option" }, h("input", { type: "checkbox", checked, onchange: () => set(!checked) }), h("span", {}, label));

/**
 * A browser's own control would speak the browser's language, and could not give up its file.
 * @type {(label: string, chosen: string | undefined, take: (file: File | null) => void) => Shape}
 */
export function fileField(label, chosen, take) {
  if (chosen) return h("p", { class: "bar" }, h("span", {}, chosen), button(tr("id-web-remove"), () => take(null)));
  /** @type {(event: { target: HTMLInputElement }) => void} */
  const onchange = ({ target }) => {
    take(target.files?.[0] ?? null);
    target.value = "";
  };
  return h("label", { class: "file" }, label, h("input", { type: "file", onchange }));
}

/** Says that the watch is away, and leads to its new address. */
export const away = () => state.connection !== "up" && h("div", { id: "away", class: "problem", role: "alert" },
  h("span", {}, tr("id-web-away")),
  button(tr("id-web-new-address"), () => open({ kind: "address", address: "", covered: state.dialog })));

/** @type {(title: string, submit: () => void, problem: string | undefined, body: Child[], ...buttons: Child[]) => Shape} */
export function frame(title, submit, problem, body, ...buttons) {
  const kind = state.dialog?.kind;
  /** @type {(act: () => void) => (event: Event) => void} */
  const instead = act => event => {
    event.preventDefault();
    act();
  };
  // A browser closes a dialog by itself at a second Escape.
  const onclose = () => state.dialog?.kind === kind && close();
  return h("dialog", { id: kind, "aria-labelledby": "title", tabindex: -1, oncancel: instead(close), onclose },
    h("form", { autocomplete: "off", novalidate: true, onsubmit: instead(submit) },
      h("h2", { id: "title" }, title),
      h("div", { class: "body" }, body),
      problem && h("p", { class: "problem", role: "alert" }, problem),
      kind !== "address" && away(),
      h("footer", {}, button(tr("id-web-close"), close), buttons)));
}
