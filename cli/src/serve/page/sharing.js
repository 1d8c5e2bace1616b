// How a list's link stands, and the form that makes one.

import { call } from "./calls.js";
import { field, fileField, frame, open, option, revise } from "./dialog.js";
import { button, given, h, language, tr, withValue } from "./dom.js";
import { key } from "./keeping.js";
import { inBase64 } from "./pasting.js";
import { seal } from "./seal.js";
import { state, titleOf, update } from "./state.js";

/** @typedef {import("./types.js").LinkDialog} LinkDialog */
/** @typedef {import("./dom.js").Child} Child */

export const MARKS = { inStep: "✓", waiting: "…", failed: "⚠" };
const STANDINGS = { inStep: "id-sharing-in-step", waiting: "id-sharing-waiting", failed: "id-sharing-failed" };
const MOST_PEM_BYTES = 100000;

/** @type {(list: string) => import("./types.js").Link | undefined} */
export const linkOf = list => state.view?.links.find(it => it.list === list);

export function openLink() {
  const link = linkOf(state.list);
  const form = { address: link?.server ?? "", user: "", secret: "", authority: null, allowsHttp: false };
  open({ kind: "link", list: state.list, shows: "state", form, offers: null, remote: "", foreseen: null }, "open-link");
}

export const cancel = () => state.errand?.abort("unwanted");

/**
 * Asks a server through the watch. `take` gets the answer, and the dialog if it is still open. A
 * failure is shown either way.
 * @type {(list: string, request: unknown, take: (answer: any, dialog: LinkDialog | null) => void) => Promise<void>}
 */
async function ask(list, request, take) {
  const own = () => state.dialog?.kind === "link" && state.dialog.list === list ? state.dialog : null;
  const errand = new AbortController();
  cancel();
  update({ errand });
  try {
    const answer = await call(request, 115, errand);
    take(answer, own());
  } catch (error) {
    const [dialog, why] = [own(), error instanceof Error ? error.message : ""];
    if (errand.signal.reason === "unwanted") return;
    if (dialog) revise(dialog, { problem: why });
    else update({ failures: [...state.failures, { label: `${tr("id-sharing")}: ${titleOf(list)}`, why }] });
  } finally {
    if (state.errand === errand) update({ errand: null });
  }
}

/** @type {(dialog: LinkDialog, step: string, take: (answer: any, dialog: LinkDialog | null) => void) => void} */
function send(dialog, step, take) {
  const { list, form, remote } = dialog;
  const whole = { ...form, step, list, remote: remote || null };
  revise(dialog, {});
  ask(list, given.needsKey ? { sealed: inBase64(seal(key, JSON.stringify(whole))) } : { form: whole }, take);
}

/** @type {(dialog: LinkDialog) => boolean} */
const renews = ({ offers, remote, list }) => !!offers?.some(it => it.id === remote && it.linked.includes(list));

/** @type {(old: LinkDialog, remote: string) => void} */
function choose(old, remote) {
  const dialog = { ...old, remote, foreseen: null };
  cancel();
  if (!remote || renews(dialog)) return revise(dialog, {});
  send(dialog, "foresee", (foreseen, now) => now?.remote === remote && revise(now, { foreseen }));
}

/** @type {(dialog: LinkDialog) => void} */
const find = dialog => send(dialog, "find", (/** @type {import("./types.js").Offer[]} */ offers, now) => {
  if (now?.form === dialog.form) choose({ ...now, offers }, offers.find(it => it.isMeant)?.id ?? "");
});

/** @type {(dialog: LinkDialog) => void} */
const link = dialog => send(dialog, "link", (failure, now) => {
  if (now) revise(now, { shows: "state", form: { ...now.form, secret: "" }, offers: null, remote: "", foreseen: null });
  if (failure && !now) throw new Error(failure);
  update({ notice: tr("id-web-linked") });
});

/** @type {(dialog: LinkDialog) => Child[]} */
function drawChoice(dialog) {
  const { offers, remote, foreseen, list } = dialog;
  if (!offers) return [];
  const others = offers.find(it => it.id === remote)?.linked.filter(it => it !== list) ?? [];
  /** @type {(id: string, lines: import("./types.js").Line[]) => Child} */
  const side = (id, lines) => h("div", {}, h("h3", {}, tr(id, lines.length)),
    h("p", {}, lines.map(it => (it.checked ? "✓ " : "") + it.text).join(", ")));
  return [
    field(tr("id-web-remote"), h("select", { id: "remote", value: remote, onchange: withValue(id => choose(dialog, id)) },
      h("option", { value: "" }, tr("id-web-choose")), offers.map(it => h("option", { value: it.id }, it.name)))),
    others.length > 0 && h("p", { class: "problem" }, tr("id-web-link-taken", others.map(titleOf).join(", "))),
    renews(dialog) && h("p", { class: "hint" }, tr("id-web-link-renews")),
    foreseen && h("div", { id: "foreseen" }, side("id-web-to-watch", foreseen.watch), side("id-web-to-server", foreseen.server)),
    (!!foreseen || renews(dialog)) && button(tr("id-web-link"), () => link(dialog), { id: "link-go", class: "main", disabled: !!state.errand }),
  ];
}

/** @type {(dialog: LinkDialog) => Child[]} */
function drawForm(dialog) {
  if (given.needsKey && key.length !== 32) return [h("p", { class: "hint" }, tr("id-web-link-no-key"))];
  const { form } = dialog;
  /** @type {(changes: Partial<LinkDialog["form"]>) => void} */
  const set = changes => {
    const now = state.dialog;
    if (now?.kind === "link") revise(now, { form: { ...now.form, ...changes }, offers: null, remote: "", foreseen: null });
  };
  /** @type {(id: string, name: "address" | "user" | "secret", props: Record<string, string>) => Child} */
  const text = (id, name, props) =>
    field(tr(id), h("input", { value: form[name], autocapitalize: "none", oninput: withValue(value => set({ [name]: value })), ...props }));
  /** @type {(file: File | null) => Promise<void>} */
  const takeAuthority = async file => set({ authority: await file?.slice(0, MOST_PEM_BYTES).text() ?? null });
  // The form folds away once it has found the lists, so that the choice is in sight.
  return dialog.offers ? [
    h("p", { class: "bar" }, h("span", {}, form.address), button(tr("id-web-edit"), () => set({}))),
    ...drawChoice(dialog),
  ] : [
    h("p", { class: "hint" }, tr("id-web-link-what")),
    text("id-web-server", "address", { inputmode: "url", placeholder: "http://192.168.1.20:8123" }),
    text("id-web-user", "user", {}),
    text("id-web-secret", "secret", { type: "password", autocomplete: "off" }),
    h("details", {}, h("summary", {}, tr("id-web-more")),
      fileField(tr("id-web-authority"), form.authority ? tr("id-web-authority") : undefined, takeAuthority),
      option(tr("id-web-allow-http"), form.allowsHttp, allowsHttp => set({ allowsHttp }))),
    h("button", { id: "find", class: "main", disabled: !!state.errand || !form.address.trim() || !form.secret }, tr("id-web-find-lists")),
  ];
}

/** @type {(dialog: LinkDialog, link: import("./types.js").Link) => Child[]} */
function drawState(dialog, { list, remote, server, standing, age, waiting, error }) {
  const last = age !== null && new Date((state.view?.time ?? 0) - 1000 * age);
  const unlink = () => ask(list, { unlink: list }, (_, now) => now && revise(now, { shows: "state" }));
  const syncNow = () => {
    revise(dialog, {});
    ask(list, { sync: list }, () => {});
  };
  return [
    h("div", { id: "standing" }, h("h3", {}, `${MARKS[standing]} ${tr(STANDINGS[standing])}`), h("p", {}, `${remote} · ${server}`),
      last && h("p", {}, tr("id-sharing-last", last.toLocaleString(language, { dateStyle: "medium", timeStyle: "short" }))),
      waiting > 0 && h("p", {}, tr("id-web-waiting", waiting)),
      error !== dialog.problem && error && h("p", { class: "problem" }, error)),
    dialog.shows === "unlink" ? h("div", { id: "sure" },
      h("p", { class: "hint" }, tr("id-web-unlink-sure")),
      button(tr("id-web-cancel"), () => revise(dialog, { shows: "state" })),
      button(tr("id-unlink"), unlink, { class: "danger" }),
    ) : h("div", { id: "choices" },
      button(tr("id-sync-now"), syncNow, { disabled: !!state.errand }),
      button(tr("id-web-link-again"), () => revise(dialog, { shows: "form" })),
      button(tr("id-unlink"), () => revise(dialog, { shows: "unlink" }), { class: "danger" })),
  ];
}

/** Says that a server is being asked. */
export const asking = () => state.errand &&
  h("div", { id: "asking", class: "bar", role: "status" }, h("span", {}, tr("id-web-asking")), button(tr("id-web-cancel"), cancel));

/** @type {(dialog: LinkDialog) => import("./dom.js").Shape} */
export function drawLink(dialog) {
  const standing = dialog.shows !== "form" && linkOf(dialog.list);
  const body = standing ? drawState(dialog, standing) : drawForm(dialog);
  return frame(tr("id-sharing"), () => !standing && !dialog.offers && find(dialog), dialog.problem, [h("div", {}, body), asking()]);
}
