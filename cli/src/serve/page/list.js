
// The list itself, and the field that adds to it.

let view = { list: "", lists: [], groups: [], categories: [] };
// The sections and rows on the page, by what they show. One that stays the same keeps its element.
let drawn = new Map();
let following = new AbortController();

const allItems = () => view.groups.flatMap(group => group.items);
const named = (item, category) => ({ text: item.text, category, checked: item.checked });

function row(item) {
  const box = element("input", { type: "checkbox" });
  const edit = element("button", { textContent: "⋯", onclick: () => openEdit(li.item) });
  edit.setAttribute("aria-label", tr("id-web-edit") + ": " + item.text);
  // As on the watch, litres get a capital, because "2 l" looks like 21.
  const amount = item.amount?.replace(/(\d\s*)l$/, "$1L");
  const words = element("span", {}, amount && element("b", {}, amount + " "), item.label,
                        item.note && element("small", {}, item.note));
  const li = element("li", { box }, element("label", {}, box, words), edit);
  box.onchange = () => attempt(async () => {
    const checked = box.checked;
    await change(view.list, { do: "tick", item: li.item, checked }).catch(error => {
      box.checked = !checked;
      throw error;
    });
  });
  return li;
}

function section({ category, color, number }) {
  const heading = category && element("h2", {}, element("b", {}, "#" + number), category);
  const made = element("section", {}, heading, element("ul", {}));
  if (color) made.style.setProperty("--aisle", color);
  return made;
}

// Moves no child that is in its place already, so that it keeps the focus and a finger's tap.
function arrange(parent, children) {
  const wanted = new Set(children);
  [...parent.children].filter(child => !wanted.has(child)).forEach(child => child.remove());
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = next.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

function draw() {
  const before = drawn;
  drawn = new Map();
  const reuse = (parts, make) => {
    let key = JSON.stringify(parts);
    while (drawn.has(key)) key += "+";
    return drawn.set(key, before.get(key) || make()).get(key);
  };
  arrange($("groups"), view.groups.map(group => {
    const shown = reuse([group.category, group.color, group.number], () => section(group));
    arrange(shown.lastChild, group.items.map(item => {
      const li = reuse([group.category, item.text], () => row(item));
      li.item = named(item, group.category);
      li.box.checked = item.checked;
      return li;
    }));
    return shown;
  }));
  arrange($("lists"), view.lists.map(list => reuse([list.name], () => new Option(list.title, list.name))));
  $("lists").value = view.list;

  const [count, left] = [allItems().length, allItems().filter(item => !item.checked).length];
  $("remaining").textContent = !count ? "" : left ? tr("id-remaining", left) : tr("id-all-done");
  $("empty").textContent = view.problem || (count ? "" : tr("id-empty-list"));
  $("clear").hidden = left === count;
  drawStanding();
}

// Shows a list, and goes on showing each change to it until another is chosen.
async function follow(list) {
  following.abort("replaced");
  let stop;
  for (let after = null; !stop || following === stop;) {
    stop = following = new AbortController();
    try {
      const next = await call({ view: { list, after } }, 20, stop);
      if (!next || following !== stop) continue;
      const isFirst = view.revision === undefined;
      [view, list, after] = [next, next.list, next.revision];
      draw();
      if (isFirst) begin();
    } catch (error) {
      if (following !== stop) return;
      $("away").textContent = error.message;
      // No revision is this high, so the next answer comes at once, and does not count as use.
      after = Number.MAX_SAFE_INTEGER;
      await new Promise(resolve => setTimeout(resolve, 2000));
    }
  }
}

async function add(text) {
  const typed = $("new-item").value;
  const outcome = await change(view.list, { do: "add", text });
  // The next item may be under way already.
  if ($("new-item").value.startsWith(typed)) $("new-item").value = $("new-item").value.slice(typed.length);
  $("suggestions").replaceChildren();
  $("new-item").focus();
  toast(outcome.said ?? tr("id-done-add", text), outcome);
}

$("new-item").placeholder = tr("id-add-item");
$("new-item").oninput = async () => {
  const typed = $("new-item").value;
  const found = typed.trim() ? await call({ suggest: typed }).catch(() => []) : [];
  if (typed !== $("new-item").value) return;
  $("suggestions").replaceChildren(...found.map(text => element("button", { onclick: () => attempt(() => add(text)) }, text)));
};
// A field of one line would run the lines together.
$("new-item").onpaste = event => {
  const text = event.clipboardData.getData("text");
  if (!text.trim().includes("\n")) return;
  event.preventDefault();
  openPaste(text);
};
onSubmit($("add"), () => add($("new-item").value));
$("lists").onchange = () => follow($("lists").value);
$("clear").onclick = () => attempt(async () => toast(tr("id-done-clear"), await change(view.list, { do: "clearChecked" })));
