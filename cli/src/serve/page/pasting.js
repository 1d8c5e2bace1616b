// The review of a paste or of last time, and copying a list. The watch works out every line.

import { keepAsking } from "./calls.js";
import { close, field, fileField, frame, open, option, revise } from "./dialog.js";
import { h, remembering, tr, withValue } from "./dom.js";
import { enqueue } from "./queue.js";
import { state, titleOf, update } from "./state.js";

/** @typedef {import("./types.js").PasteDialog} PasteDialog */
/** @typedef {import("./types.js").Preview} Preview */
/** @typedef {import("./dom.js").Shape} Shape */

const MOST_BYTES = 300000;
/** What the user has changed in a review. It holds only for the lines that it was made for. */
const UNREVIEWED = { dropped: [], corrected: {}, taken: [], removals: [] };

/** @type {(bytes: Uint8Array) => string} */
export const inBase64 = bytes => btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(""));
const encoded = remembering(/** @type {(text: string) => string} */ text => inBase64(new TextEncoder().encode(text)));

/** @type {(more: Partial<PasteDialog>, opener?: string) => void} */
export const openPaste = (more, opener) =>
  open({ kind: "paste", list: state.list, text: "", file: null, isMessage: null, sums: null, ...UNREVIEWED, ...more }, opener);
export const openLastTime = () => openPaste({ lastTime: null });

/** @type {(dialog: PasteDialog) => boolean} */
const isTooLarge = dialog => encoded(dialog.text).length > MOST_BYTES * 4 / 3;

/** @type {(dialog: PasteDialog) => Record<string, unknown> | null} */
function pasted(dialog) {
  const { text, file, lastTime, isMessage, sums, taken, removals, dropped, corrected } = dialog;
  if (!(text.trim() || file || lastTime) || isTooLarge(dialog)) return null;
  const corrections = Object.entries({ ...corrected, ...Object.fromEntries(dropped.map(at => [at, ""])) })
    .map(([at, words]) => [Number(at), words.trim() || null]);
  return { bytes: file?.bytes ?? encoded(text), fileName: file?.name, lastTime, isMessage, sums, taken, removals, corrections };
}

keepAsking(() => {
  const { dialog } = state;
  return dialog?.kind === "paste" && pasted(dialog) && { preview: { list: dialog.list, pasted: pasted(dialog) } };
}, preview => update({ preview }));

keepAsking(() => state.dialog?.kind === "paste" && state.dialog.lastTime === null && { lastTime: state.dialog.list }, answer => {
  /** @type {[string, boolean][]} */
  const lines = answer.value ?? [];
  if (state.dialog?.kind !== "paste" || state.dialog.lastTime !== null || state.dialog.list !== answer.question.lastTime) return;
  revise(state.dialog, { lastTime: lines.map(it => it[0]), dropped: lines.flatMap((it, at) => it[1] ? [at] : []), problem: answer.error });
});

keepAsking(() => state.dialog?.kind === "copy" && { copy: state.dialog.list }, copy => update({ copy }));

/** @type {(dialog: PasteDialog, file: File | null) => Promise<void>} */
async function takeFile(dialog, file) {
  if (file && file.size > MOST_BYTES) return revise(dialog, { problem: tr("id-web-too-large") });
  const read = file && { name: file.name, bytes: inBase64(new Uint8Array(await file.arrayBuffer())) };
  if (state.dialog?.kind === "paste") revise(state.dialog, { file: read, ...UNREVIEWED });
}

/** @type {(line: Preview["lines"][0] | undefined, text: string) => string} */
function fate(line, text) {
  const { from, to, verdict } = line ?? {};
  if (!to) return verdict === "repeated" ? tr("id-web-repeated") : tr("id-web-left-out");
  const words = from && from.text !== to.text ? `${from.text} → ${to.text}` : to.text.toLowerCase() !== text.toLowerCase() && `→ ${to.text}`;
  const aisle = from?.category !== to.category && (to.category ?? tr("id-web-unfiled"));
  const said = verdict === "there" ? tr("id-already-there") : verdict === "inTrolley" && tr("id-web-in-trolley");
  return [words, said, aisle, to.checked && "✓"].filter(part => part).join(" · ");
}

/** @type {<T>(all: T[], one: T, has: boolean) => T[]} */
const withOne = (all, one, has) => has ? [...all, one] : all.filter(it => it !== one);

/** @type {(dialog: PasteDialog, preview: Preview) => import("./dom.js").Child[]} */
function drawReview(dialog, { texts, lines, prices, removable, unread, leftOut }) {
  /** @type {(id: string, rows: import("./dom.js").Child[]) => import("./dom.js").Child} */
  const part = (id, rows) => rows.length > 0 && h("div", {}, h("h3", {}, tr(id)), rows);
  const items = texts.map((asked, at) => {
    const [text, isKept] = [dialog.corrected[at] ?? asked, !dialog.dropped.includes(at)];
    const onchange = () => revise(dialog, { dropped: withOne(dialog.dropped, at, isKept) });
    const oninput = withValue(words => revise(dialog, { corrected: { ...dialog.corrected, [at]: words } }));
    return h("div", { class: "line" },
      h("label", {}, h("input", { type: "checkbox", checked: isKept, onchange, "aria-label": text })),
      h("input", { value: text, maxlength: 2000, oninput, "aria-label": `${tr("id-web-edit")}: ${asked}` }),
      h("small", {}, fate(lines[at], text)));
  });
  const offers = unread.filter(text => !dialog.taken.includes(text));
  return [
    h("div", {}, items),
    part("id-web-not-needed", removable.map(text => option(tr("id-web-remove") + ": " + text, dialog.removals.includes(text),
      has => revise(dialog, { removals: withOne(dialog.removals, text, has) })))),
    part("id-web-prices", prices.map(([name, from, to]) => h("p", {}, `${name}: ${from ? from + " → " : ""}${to}`))),
    part("id-web-left-out", [
      ...offers.map(text => option(text, false, () => revise(dialog, { taken: [...dialog.taken, text] }))),
      ...leftOut.map(text => h("p", {}, text)),
    ]),
  ];
}

/** @type {(dialog: PasteDialog) => Shape} */
export function drawPaste(dialog) {
  const [now, isLastTime] = [pasted(dialog), dialog.lastTime !== undefined];
  const asked = now && state.preview?.question.preview.pasted;
  /** @type {(names: string[]) => boolean} */
  const agrees = names => !!asked && names.every(name => JSON.stringify(asked[name]) === JSON.stringify(now?.[name]));
  const [isFresh, hasSameLines] = [agrees(Object.keys(now ?? {})), agrees(["bytes", "fileName", "isMessage"])];
  const preview = asked ? state.preview?.value : undefined;
  const edits = (preview?.lines ?? []).filter(it => JSON.stringify(it.from) !== JSON.stringify(it.to)).map(({ from, to }) => ({ from, to }));
  const count = edits.length || (preview?.prices.length ?? 0);
  const onlyAdds = edits.length > 0 && edits.every(it => it.to);
  const isAwaited = (!!now && !isFresh) || dialog.lastTime === null;
  const submit = () => isFresh && count > 0 && enqueue({
    list: dialog.list, action: { ...now, do: "paste" }, label: tr("id-done-add-all", count, titleOf(dialog.list)), edits,
  }, { dialog: null });
  const findsNothing = isFresh && preview?.texts.length === 0 && preview.removable.length === 0;
  const problem = isTooLarge(dialog) ? tr("id-web-too-large") : dialog.problem || (isFresh ? state.preview?.error : "");
  return frame(tr(isLastTime ? "id-same-as-last-time" : "id-web-paste"), submit, problem, [
    !isLastTime && !dialog.file && field(tr("id-web-paste-text"), h("textarea", {
      rows: 5, value: dialog.text, oninput: withValue(text => revise(dialog, { text, ...UNREVIEWED })),
    })),
    !isLastTime && !dialog.text && fileField(tr("id-web-paste-file"), dialog.file?.name, file => takeFile(dialog, file)),
    !isLastTime && h("div", { class: "options" },
      option(tr("id-web-is-message"), dialog.isMessage ?? !!preview?.isMessage, isMessage => revise(dialog, { isMessage, ...UNREVIEWED })),
      option(tr("id-web-sums"), dialog.sums ?? !!preview?.sums, sums => revise(dialog, { sums }))),
    findsNothing && h("p", { class: "hint" }, tr(preview.isMessage ? "id-message-asks-nothing" : "id-error-nothing-to-add")),
    preview && h("fieldset", { id: "preview", disabled: !hasSameLines }, drawReview(dialog, preview)),
  ], h("button", { class: "main", disabled: !isFresh || count === 0, "aria-busy": isAwaited && "true" },
    isAwaited ? tr("id-web-wait") : tr(onlyAdds || count === 0 ? "id-add-chosen" : "id-apply-chosen", count)));
}

/** A plain-http page has no navigator.clipboard. */
function copy() {
  document.querySelector("dialog")?.querySelector("textarea")?.select();
  if (!document.execCommand("copy")) return;
  close();
  update({ notice: tr("id-web-copied") });
}

/** @type {(dialog: import("./types.js").CopyDialog) => Shape} */
export function drawCopy(dialog) {
  const answer = state.copy?.question.copy === dialog.list ? state.copy : null;
  const isReady = !!answer?.value && state.queue.length === 0;
  return frame(tr("id-web-copy"), () => isReady && copy(), answer?.error, [
    h("textarea", { rows: 10, readonly: true, "aria-labelledby": "title", value: answer?.value ?? "" }),
  ], h("button", { class: "main", disabled: !isReady }, tr(isReady || answer?.error ? "id-web-copy" : "id-web-wait")));
}
