// The calls to the watch.

import { tr } from "./dom.js";
import { onUpdate, state, update } from "./state.js";

export const PATH = location.pathname.replace(/\/$/, "");

/** The watch has answered with a no. After any other error, it may or may not have acted. */
export class Refusal extends Error {}

/** @type {(seconds: number) => Promise<void>} */
export const pause = seconds => new Promise(resolve => setTimeout(resolve, 1000 * seconds));

/** @type {(request: unknown, seconds?: number, stop?: AbortController) => Promise<any>} */
export async function call(request, seconds = 12, stop = new AbortController()) {
  const timer = setTimeout(() => stop.abort("late"), 1000 * seconds);
  let reply, text;
  try {
    // More calls to an address that has gone would count as guesses, and lock this phone out.
    if (state.connection === "gone") throw new Error();
    reply = await fetch(PATH + "/api", { method: "POST", body: JSON.stringify(request), signal: stop.signal });
    text = await reply.text();
  } catch {
    throw new Error(tr("id-web-away"));
  } finally {
    clearTimeout(timer);
  }
  if (reply.ok) return JSON.parse(text);
  if ([403, 404, 429].includes(reply.status)) {
    update({ connection: "gone" });
    throw new Error(text);
  }
  throw new Refusal(reply.status === 422 ? JSON.parse(text).error : reply.status === 408 ? tr("id-web-away") : text);
}

/**
 * Keeps an answer fresh. Whenever `question` gives another one, or the lists have changed, it is
 * asked again, though only one at a time.
 * @type {(question: () => unknown, take: (answer: import("./types.js").Answer<any>) => void) => void}
 */
export function keepAsking(question, take) {
  let [last, isAsking] = ["", false];
  onUpdate(async () => {
    const asked = question();
    const key = asked ? JSON.stringify([asked, state.view?.revision]) : "";
    if (!asked) last = "";
    if (isAsking || key === last || state.connection === "gone") return;
    [last, isAsking] = [key, true];
    try {
      take({ question: asked, value: await call(asked) });
    } catch (error) {
      if (error instanceof Refusal) take({ question: asked, error: error.message });
      else await pause(2).then(() => last = "");
    }
    isAsking = false;
    update({});
  });
}

/** Shows the chosen list, and each change to it. */
export async function follow() {
  let [list, stop] = [state.list, new AbortController()];
  /** @type {number | null} */
  let after = null;
  onUpdate(() => list === state.list || stop.abort("unwanted"));
  while (state.connection !== "gone") {
    if (list !== state.list) after = null;
    [list, stop] = [state.list, new AbortController()];
    try {
      // The watch answers a waiting call every 15 seconds, so a longer silence means that it has gone.
      const view = await call({ view: { list, after } }, 25, stop);
      if (!view || list !== state.list) continue;
      [list, after] = [view.list, view.revision];
      const queue = state.queue.filter(it => (it.revision ?? Infinity) > view.revision);
      /** @type {(it: import("./types.js").Change) => import("./types.js").Change} */
      const placed = it => it.list ? it : { ...it, list };
      update({ view: { ...view, time: Date.now() }, list, queue: queue.map(placed), history: state.history.map(placed), connection: "up" });
    } catch (error) {
      if (list !== state.list) continue;
      // Only this call tells whether the watch is away, so the message does not flicker.
      if (error instanceof Refusal) update({ notice: error.message });
      else if (state.connection === "up") update({ connection: "away" });
      // No revision is this high, so the next answer comes at once, and does not count as use.
      after = Number.MAX_SAFE_INTEGER;
      await pause(1);
    }
  }
}

let lastTyping = 0;

/** The server ends when nobody uses it, and most typing makes no other call. */
export function tellOfTyping() {
  if (Date.now() - lastTyping < 2000 || state.connection !== "up") return;
  lastTyping = Date.now();
  call("typing").catch(() => {});
}
