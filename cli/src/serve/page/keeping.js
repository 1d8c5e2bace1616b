// What the watch does not have yet outlasts a reload, a closed tab and a new address.
//
// A tab keeps its own in the session's storage. It also leaves a copy in the local storage, where a
// later page on the same host and port finds it. To any other address it goes in the fragment.

import { PATH } from "./calls.js";
import { field, frame, revise } from "./dialog.js";
import { h, remembering, tr, withValue } from "./dom.js";
import { newId, waiting } from "./queue.js";
import { onUpdate, state, update } from "./state.js";

/** @typedef {import("./types.js").Unsent} Unsent */

const CARRY = "&carry=";
const PRIVATE = /^(10|127|192\.168|169\.254|172\.(1[6-9]|2\d|3[01]))(\.\d+){2,3}$/;
const [fragment, carried] = location.hash.slice(1).split(CARRY);
/** The watch puts an L after the key to ask for the form that links the list. */
export const [key, isForLinking] = [fragment.replace(/L$/, ""), fragment.endsWith("L")];

/**
 * A browser can refuse any use of its storage. The page then works without.
 * @template T
 * @param {() => T} use
 * @returns {T | undefined}
 */
function stored(use) {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** @type {{ tab: string, path: string, history: import("./types.js").Change[], unsent: Unsent } | undefined} */
const own = stored(() => JSON.parse(sessionStorage.shopper));
const tab = own?.tab ?? `shopper-${newId()}`;

/** @type {() => Unsent} */
function unsent() {
  const { list, typed, failures } = state;
  const dialog = state.dialog?.kind === "address" ? state.dialog.covered : state.dialog;
  const isKept = dialog?.kind === "edit" || (dialog?.kind === "paste" && (dialog.text || dialog.file));
  return { list, typed, failures, queue: waiting(), dialog: isKept ? dialog : null };
}

/** @type {(it: Unsent) => string[]} */
export const describe = it => [
  ...[...it.queue, ...it.failures].map(each => each.label), it.typed,
  it.dialog?.kind === "edit" ? it.dialog.fields.text : it.dialog?.file?.name ?? it.dialog?.text ?? "",
].filter(text => text);

/** @type {(it: Unsent) => void} */
function resume(it) {
  // Only the first can have been on its way.
  const queue = it.queue.map((change, at) => ({ ...change, action: { ...change.action, mayBeMade: at === 0 } }));
  const added = queue.filter(change => !state.queue.some(known => known.id === change.id));
  update({
    list: it.list, typed: it.typed || state.typed, dialog: it.dialog ?? state.dialog,
    queue: [...state.queue, ...added], failures: [...state.failures, ...it.failures],
  });
}

/** @type {(takes: boolean) => void} */
export function settleLeftovers(takes) {
  for (const [place, it] of state.leftovers) {
    stored(() => localStorage.removeItem(place));
    if (takes) resume(it);
  }
  update({ leftovers: [] });
}

export function restore() {
  const brought = carried && stored(() => JSON.parse(decodeURIComponent(carried)));
  if (brought) resume(brought);
  // With nothing unsent, a new address shows the list that the watch has chosen.
  else if (own && (own.path === PATH || describe(own.unsent).length > 0)) resume(own.unsent);
  const others = (stored(() => Object.entries(localStorage)) ?? []).filter(([place]) => place !== tab);
  /** @type {[string, Unsent & { path: string, version: number }][]} */
  const copies = others.map(([place, text]) => [place, stored(() => JSON.parse(text))]);
  const leftovers = copies.filter(([, it]) => it?.version === 1 && (it.path !== PATH || it.queue.length > 0));
  update({ leftovers, history: own?.history ?? [] });
  history.replaceState(null, "", PATH + (key && "#" + key));

  /** @type {(...parts: unknown[]) => void} */
  const keep = remembering(() => stored(() => {
    const now = unsent();
    sessionStorage.shopper = JSON.stringify({ tab, path: PATH, history: state.history, unsent: now });
    if (describe(now).length > 0) localStorage[tab] = JSON.stringify({ version: 1, path: PATH, ...now });
    else localStorage.removeItem(tab);
  }));
  onUpdate(() => keep(state.list, state.typed, state.queue, state.history, state.failures, state.dialog));
  addEventListener("storage", ({ key: place, newValue }) => {
    if (newValue) return;
    const isTaken = place === tab && state.connection !== "up";
    update({ leftovers: state.leftovers.filter(it => it[0] !== place) });
    if (isTaken) update({ queue: [], typed: "", failures: [], dialog: null });
  });
}

/** @type {(dialog: import("./types.js").AddressDialog) => void} */
function carryOn(dialog) {
  const typed = dialog.address.trim();
  const url = stored(() => new URL(typed.includes("://") ? typed : "http://" + typed));
  if (url?.protocol !== "http:" || !PRIVATE.test(url.hostname) || url.pathname.replace(/\/$/, "") === PATH) {
    return revise(dialog, { problem: tr("id-web-wrong-address") });
  }
  update({ dialog: dialog.covered });
  url.hash += CARRY + encodeURIComponent(JSON.stringify(unsent()));
  stored(() => localStorage.removeItem(tab));
  location.assign(url);
}

/** @type {(dialog: import("./types.js").AddressDialog) => import("./dom.js").Shape} */
export const drawAddress = dialog => frame(tr("id-web-new-address"), () => carryOn(dialog), dialog.problem, [
  h("p", { class: "hint" }, tr("id-web-new-address-how")),
  field(tr("id-web-new-address"), h("input", {
    value: dialog.address, inputmode: "url", autocapitalize: "none", oninput: withValue(address => revise(dialog, { address })),
  })),
], h("button", { class: "main" }, tr("id-web-carry-on")));
