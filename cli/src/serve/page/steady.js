// Nothing moves unless the user moves it, the focus stays, and a jolt of the finger changes nothing.

const DOUBLE_TAP_MS = 400;
const DOUBLE_TAP_PIXELS = 24;
/** A row that has moved takes no tap for this long, as that was meant for another. */
const ARRIVAL_MS = 300;

/** @type {Map<string, number>} */
const movedAt = new Map();
let lastTap = { time: -Infinity, x: 0, y: 0 };
/** Where the messages below the list have last covered it or uncovered it, and when. */
let covering = { time: -Infinity, top: 0, bottom: 0 };
let isJolt = false;

addEventListener("pointerdown", ({ timeStamp, clientX, clientY, target }) => {
  const isNear = Math.hypot(clientX - lastTap.x, clientY - lastTap.y) < DOUBLE_TAP_PIXELS;
  const isCovered = clientY >= covering.top && clientY <= covering.bottom && !document.querySelector("dialog");
  const row = target instanceof Element ? target.closest("main li") : null;
  const moved = Math.max(movedAt.get(row?.id ?? "") ?? -Infinity, isCovered ? covering.time : -Infinity);
  // A double tap in the text that is being typed selects a word.
  const isInText = target === document.activeElement && target instanceof Element && target.matches("textarea, input:not([type])");
  isJolt = (isNear && !isInText && timeStamp - lastTap.time < DOUBLE_TAP_MS) || timeStamp - moved < ARRIVAL_MS;
}, true);

for (const name of /** @type {const} */ (["mousedown", "click"])) {
  addEventListener(name, event => {
    // A click with no count comes from a key.
    if (event.detail === 0) return;
    if (name === "click") lastTap = { time: event.timeStamp, x: event.clientX, y: event.clientY };
    if (!isJolt) return;
    event.preventDefault();
    event.stopPropagation();
  }, true);
}

/** @type {(main: Element) => [string, number][]} */
function rowsInSight(main) {
  const { top, bottom } = main.getBoundingClientRect();
  const places = [...main.querySelectorAll("li")].map(row => ({ id: row.id, box: row.getBoundingClientRect() }));
  return places.filter(({ box }) => box.bottom > top && box.top < bottom).map(({ id, box }) => [id, box.top]);
}

/**
 * Calls `draw`, and then scrolls so that most of the rows in sight are where they were.
 * @type {(draw: () => void) => void}
 */
export function keepingRows(draw) {
  const main = document.querySelector("main");
  const before = new Map(main ? rowsInSight(main) : []);
  draw();
  if (!main || before.size === 0) return;
  const shifts = [...before].map(([id, top]) => Math.round((document.getElementById(id)?.getBoundingClientRect().top ?? NaN) - top));
  /** @type {(shift: number) => number} */
  const votes = shift => shifts.filter(it => it === shift).length;
  main.scrollTop += shifts.reduce((best, shift) => votes(shift) > votes(best) ? shift : best, 0);
  movedAt.forEach((time, id) => performance.now() - time < ARRIVAL_MS || movedAt.delete(id));
  const lowest = Math.max(...before.values());
  for (const [id, top] of rowsInSight(main)) {
    if (Math.abs(top - (before.get(id) ?? (top > lowest ? top : Infinity))) > 4) movedAt.set(id, performance.now());
  }
}

/** @type {(draw: () => void) => void} */
export function notingMessages(draw) {
  const place = () => document.querySelector("aside")?.getBoundingClientRect();
  const before = place();
  draw();
  const after = place();
  if (!before || !after || before.height === after.height) return;
  covering = { time: performance.now(), top: Math.min(before.top, after.top), bottom: after.bottom };
}

let rowInFocus = 0;

/**
 * Calls `draw`. If that takes away what has the focus, the focus goes to the element with its id, or
 * with the id `opener` if it was in a dialog. If a row is gone, the next one takes its place.
 * @type {(draw: () => void, opener: string) => void}
 */
export function keepingFocus(draw, opener) {
  const focused = document.activeElement ?? document.body;
  const [dialog, row] = [focused.closest("dialog"), focused.closest("main li")];
  if (row) rowInFocus = [...document.querySelectorAll("main li")].indexOf(row);
  draw();
  if (focused.isConnected) return;
  const id = dialog && !dialog.isConnected ? opener : focused.id;
  const rows = document.querySelectorAll(id.startsWith("edit-") ? "main .more" : "main .tick");
  const heir = document.querySelector("dialog") ?? document.getElementById(id) ?? rows[Math.min(rowInFocus, rows.length - 1)];
  if (heir instanceof HTMLElement && !heir.contains(document.activeElement)) heir.focus({ preventScroll: true });
}
