// Changes wait in a queue, and go to the watch one at a time. One that gets no answer is sent again
// with the same id, which the watch carries out only once.

import { call, pause, Refusal } from "./calls.js";
import { tr } from "./dom.js";
import { onUpdate, state, update } from "./state.js";

/** @typedef {import("./types.js").Change} Change */

/** The watch keeps as many steps of a kind. */
const DEPTH = 30;
const NO_STEPS = ["create", "rename", "forget", "undo"];

export const waiting = () => state.queue.filter(it => it.revision === undefined);

export function newId() {
  const [high, low] = crypto.getRandomValues(new Uint32Array(2));
  return (high >>> 11) * 2 ** 32 + low;
}

/** @type {(wanted: Omit<Change, "id"> & { id?: number }, more?: Partial<import("./types.js").State>) => void} */
export function enqueue(wanted, more = {}) {
  const change = { id: newId(), ...wanted };
  const history = NO_STEPS.includes(change.action.do) ? state.history : [...state.history, change].slice(-DEPTH);
  update({ queue: [...state.queue, change], history, notice: "", ...more });
}

export function undo() {
  const [last, history] = [state.history[state.history.length - 1], state.history.slice(0, -1)];
  if (!last) return;
  const edits = last.edits.map(({ from, to }) => ({ from: to, to: from }));
  const label = tr("id-web-undone", last.label);
  enqueue({ list: last.list, action: { do: "undo", step: last.id }, label, edits }, { history, notice: label, list: last.list });
}

/** @type {(change: Change, outcome: import("./types.js").Outcome) => void} */
function made(change, { revision, list, said, kept }) {
  const renamed = change.action.do === "rename" ? String(change.action.to).trim() : null;
  /** @type {(it: Change) => Change} */
  const follow = it => renamed && it.list === change.list ? { ...it, list: renamed } : it;
  const isShown = revision <= (state.view?.revision ?? -1);
  const isAwaited = state.dialog?.kind === "name" && state.dialog.change === change.id;
  const hasNoStep = !said && state.history.some(it => it.id === change.id);
  update({
    queue: state.queue.flatMap(it => it.id !== change.id ? [follow(it)] : isShown ? [] : [{ ...it, revision }]),
    history: state.history.flatMap(it => it.id !== change.id ? [follow(it)] : said ? [{ ...it, label: said }] : []),
    notice: kept ?? (hasNoStep && change.action.do === "paste" ? tr("id-error-nothing-to-add") : state.notice),
    list: renamed && state.list === change.list ? renamed : isAwaited && !renamed ? list : state.list,
    dialog: isAwaited ? null : state.dialog,
  });
}

/** @type {(change: Change, why: string) => void} */
function refused(change, why) {
  const { dialog } = state;
  /** @type {(it: Change) => boolean} */
  const stays = it => it.id !== change.id && it.action.step !== change.id;
  const told = dialog?.kind === "name" && dialog.change === change.id
    ? { dialog: { ...dialog, change: undefined, problem: why } }
    : { failures: [...state.failures, { label: change.label, why, change }] };
  update({ queue: state.queue.filter(stays), history: state.history.filter(stays), notice: "", ...told });
}

let isSending = false;

onUpdate(async () => {
  const [change] = waiting();
  // What is added before the watch has said which list this is waits for that.
  if (isSending || !change || (!change.list && !state.view) || state.connection === "gone") return;
  isSending = true;
  try {
    made(change, await call({ change: { ...change.action, id: change.id, list: change.list } }));
  } catch (error) {
    if (error instanceof Refusal) refused(change, error.message);
    else await pause(1);
  }
  isSending = false;
  update({});
});
