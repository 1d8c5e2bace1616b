// The page's one state. Everything is drawn from it, and only `update` changes it.

/** @typedef {import("./types.js").State} State */

/** @type {Readonly<State>} */
export const state = {
  view: null, connection: "up", list: "", queue: [], history: [], failures: [], leftovers: [], notice: "",
  typed: "", dialog: null, opener: "", errand: null, suggestions: null, preview: null, copy: null,
};

/** @type {(() => void)[]} */
const followers = [];

/** @type {(follower: () => void) => void} */
export const onUpdate = follower => void followers.push(follower);

/** @type {(changes: Partial<State>) => void} */
export function update(changes) {
  Object.assign(state, changes);
  followers.forEach(follower => follower());
}

/** @type {(list: string) => string} */
export const titleOf = list => state.view?.lists.find(it => it.name === list)?.title ?? list;
