// The list as it will be once the watch has the changes that wait.

import { remembering } from "./dom.js";
import { state } from "./state.js";

/** @typedef {import("./types.js").Row} Row */
/** @typedef {import("./types.js").Item} Item */
/** @typedef {import("./types.js").Group} Group */

/** @type {(row: Row) => Item} */
export const named = row => ({ text: row.text, category: row.isGuessed ? null : row.category, checked: row.checked });

/** @type {(rows: Row[], item: Item) => number} */
function find(rows, { text, category, checked }) {
  /** @type {((it: Row) => boolean)[]} */
  const tests = [
    it => it.text === text && it.category === category && it.checked === checked,
    it => it.text === text && it.category === category,
    it => it.text.toLowerCase() === text.toLowerCase(),
  ];
  return tests.reduce((at, test) => at < 0 ? rows.findIndex(test) : at, -1);
}

/**
 * A view can have a change before its answer is here, so an edit that is made twice does no harm.
 * @type {(rows: Row[], edit: import("./types.js").Edit) => void}
 */
function apply(rows, { from, to }) {
  let at = from ? find(rows, from) : -1;
  if (!to) return void rows.splice(at, at < 0 ? 0 : 1);
  const isReworded = at >= 0 && from?.text !== to.text;
  if (at < 0) at = find(rows, to);
  if (at < 0 && from) return;
  const category = (at < 0 || to.category !== from?.category ? to.category : null) ?? rows[at]?.category ?? "";
  const words = at < 0 || isReworded ? { text: to.text, label: to.text, isGuessed: true } : rows[at];
  rows[at < 0 ? rows.length : at] = { ...words, category, checked: to.checked, waits: true };
}

const guess = remembering(
  /** @type {(view: import("./types.js").View | null, queue: import("./types.js").Change[], list: string) => Group[]} */
  (view, queue, list) => {
    const known = view?.list === list ? view.groups : [];
    const rows = known.flatMap(group => group.items.map(item => ({ ...item, category: group.category })));
    for (const change of queue.filter(it => it.list === list)) change.edits.forEach(edit => apply(rows, edit));
    const groups = new Map(known.map(group => [group.category, { ...group, items: /** @type {Row[]} */ ([]) }]));
    for (const row of rows) {
      const group = groups.get(row.category) ?? { category: row.category, color: "", number: 0, items: [] };
      groups.set(row.category, group);
      group.items.push(row);
    }
    return [...groups.values()].filter(group => group.items.length > 0);
  });

export const groups = () => guess(state.view, state.queue, state.list);
export const allRows = () => groups().flatMap(group => group.items);
