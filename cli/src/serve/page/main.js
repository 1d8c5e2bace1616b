// The page for a phone. Its state is what the watch last said, and a queue of changes that wait.

import { follow, tellOfTyping } from "./calls.js";
import { h, render } from "./dom.js";
import { drawEdit, drawMenu, drawName, openName } from "./editing.js";
import { drawAddress, isForLinking, restore } from "./keeping.js";
import { drawPage, listShape } from "./list.js";
import { drawCopy, drawPaste } from "./pasting.js";
import { undo } from "./queue.js";
import { drawLink, openLink } from "./sharing.js";
import { onUpdate, state } from "./state.js";
import { keepingFocus, keepingRows, notingMessages } from "./steady.js";

/** @type {Record<import("./types.js").Dialog["kind"], (dialog: any) => import("./dom.js").Shape>} */
const DIALOGS = { edit: drawEdit, name: drawName, menu: drawMenu, paste: drawPaste, copy: drawCopy, link: drawLink, address: drawAddress };

let drawn = new Map();
/** @type {import("./dom.js").Shape | undefined} */
let drawnList;

function draw() {
  const dialog = state.dialog && DIALOGS[state.dialog.kind](state.dialog);
  drawn = render(document.body, drawn, h("body", {}, drawPage(), dialog).children);
  const shown = document.querySelector("dialog");
  if (shown && !shown.open) shown.showModal();
}

onUpdate(() => {
  // Measuring a long list takes a while, and most updates leave it as it is.
  const hasNewRows = drawnList !== listShape();
  drawnList = listShape();
  keepingFocus(() => notingMessages(hasNewRows ? () => keepingRows(draw) : draw), state.opener);
});

let hasBegun = false;

onUpdate(() => {
  if (hasBegun || !state.view) return;
  hasBegun = true;
  if (!state.list) openName(null);
  else if (isForLinking) openLink();
});

addEventListener("input", tellOfTyping);
addEventListener("keydown", event => {
  // A Cyrillic keyboard has no Z, so there the key's place counts.
  const isZ = /^[a-z]$/i.test(event.key) ? /z/i.test(event.key) : event.code === "KeyZ";
  const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && isZ;
  // While there is text in the field, the keys are the browser's own undo for that.
  const isTyping = state.typed && document.activeElement?.id === "new-item";
  if (!isUndo || state.dialog || isTyping) return;
  event.preventDefault();
  undo();
});

restore();
follow();
