
// Editing an item, making a list, pasting, copying and linking.

const MOST_BYTES = 300000;

function open(id) {
  $(id).querySelector(".problem")?.replaceChildren();
  // The list that a dialog was opened for stays its list, whatever is shown meanwhile.
  $(id).list = view.list;
  $(id).showModal();
}

for (const button of document.querySelectorAll(".close")) button.onclick = () => button.closest("dialog").close();

function openEdit(item) {
  const names = new Set([...view.categories, item.category, ""]);
  $("edit-category").replaceChildren(...[...names].map(name => new Option(name || tr("id-no-category"), name)));
  [$("edit-text").value, $("edit-category").value, $("edit").item] = [item.text, item.category, item];
  open("edit");
}

async function changeItem(action) {
  const outcome = await change($("edit").list, { item: $("edit").item, ...action });
  $("edit").close();
  toast(outcome.said ?? "", outcome);
}

onSubmit($("edit").firstChild, () =>
  changeItem({ do: "edit", text: $("edit-text").value, category: $("edit-category").value }));
$("delete").onclick = () => attempt(() => changeItem({ do: "delete" }));

$("open-create").onclick = () => open("create");
onSubmit($("create").firstChild, async () => {
  const outcome = await change($("create-name").value, { do: "create" });
  $("create-name").value = "";
  $("create").close();
  follow(outcome.list);
});

// What the preview shows, which is what gets added.
let pasted = null;
let previews = 0;
// Whether to add up amounts, once the user has said so for this paste.
let sums;

async function preview(isMessage) {
  const [turn, file] = [++previews, $("paste-file").files[0]];
  const blob = file || new Blob([$("paste-text").value]);
  pasted = null;
  $("paste-add").disabled = true;
  let found = { lines: [], prices: [], leftOut: [], isMessage, sums };
  await attempt(async () => {
    if (blob.size > MOST_BYTES) throw new Error(tr("id-web-too-large"));
    if (blob.size === 0) return;
    const bytes = btoa(Array.from(new Uint8Array(await blob.arrayBuffer()), byte => String.fromCharCode(byte)).join(""));
    const asked = { bytes, fileName: file?.name, isMessage, sums };
    const answer = await call({ preview: { list: $("paste").list, pasted: asked } }).catch(error => {
      if (turn === previews) throw error;
    });
    if (turn === previews) [found, pasted] = [answer, { ...asked, isMessage: answer.isMessage }];
  });
  if (turn !== previews) return;
  const part = (id, lines) => lines.length ? [element("h3", {}, tr(id)), element("ul", {}, ...lines.map(line => element("li", {}, line)))] : [];
  const ticked = entry => (entry.checked ? "✓ " : "") + entry.text;
  const shown = line => line.hasNewAmount ? `${line.from.text} → ${line.to.text}` : ticked(line.to);
  const those = (...verdicts) => found.lines.filter(line => verdicts.includes(line.verdict)).map(shown);
  const prices = found.prices.filter(([, from, to]) => from !== to).map(([name, from, to]) => `${name}: ${from ? from + " → " : ""}${to}`);
  const count = found.lines.filter(line => line.to).length;
  $("preview").replaceChildren(
    ...part("id-web-found", those("new")), ...part("id-web-changed", those("changed")), ...part("id-web-in-trolley", those("inTrolley")),
    ...part("id-web-there", those("there")), ...part("id-web-prices", prices), ...part("id-web-left-out", found.leftOut));
  $("sums").checked = !!found.sums;
  $("is-message").checked = !!found.isMessage;
  $("paste-add").textContent = tr("id-add-chosen", count);
  $("paste-add").disabled = count === 0;
}

function openPaste(text) {
  if (text) [$("paste-text").value, $("paste-file").value] = [text, ""];
  open("paste");
  preview();
}

$("open-paste").onclick = () => openPaste();
$("paste-text").oninput = () => {
  $("paste-file").value = "";
  $("paste-add").disabled = true;
  clearTimeout($("paste").timer);
  $("paste").timer = setTimeout(preview, 200);
};
$("paste-file").onchange = () => preview();
$("is-message").onchange = () => preview($("is-message").checked);
$("sums").onchange = () => {
  sums = $("sums").checked;
  preview($("is-message").checked);
};
onSubmit($("paste").firstChild, async () => {
  const outcome = await change($("paste").list, { do: "paste", ...pasted });
  $("paste").firstChild.reset();
  sums = undefined;
  $("paste").close();
  toast(outcome.said ?? tr("id-error-nothing-to-add"), outcome);
});

$("open-copy").onclick = () => {
  $("copy-text").value = allItems().filter(item => !item.checked).map(item => "- " + item.text + "\n").join("");
  open("copy");
};
// A plain-http page has no navigator.clipboard.
onSubmit($("copy").firstChild, () => {
  $("copy-text").select();
  if (!document.execCommand("copy")) return;
  $("copy").close();
  toast(tr("id-web-copied"));
});

function drawStanding() {
  const link = view.link;
  $("standing").textContent = link ? [link.remote, link.server, link.error].filter(line => line).join("\n") : tr("id-web-link-what");
  $("unlink").hidden = !link;
}

function forgetRemotes() {
  $("remotes").hidden = true;
  $("link-go").textContent = tr("id-web-find-lists");
}

$("open-link").onclick = () => {
  forgetRemotes();
  open("link");
};
$("link").oninput = event => event.target === $("link-remote") || forgetRemotes();
$("link").onclose = () => $("link-secret").value = "";
$("unlink").onclick = () => attempt(() => call({ unlink: $("link").list }));
onSubmit($("link").firstChild, async () => {
  const form = {
    list: $("link").list, address: $("link-address").value, user: $("link-user").value, secret: $("link-secret").value,
    authority: await $("link-authority").files[0]?.text(), allowsHttp: $("link-http").checked,
  };
  if ($("remotes").hidden) {
    const offers = await call({ offers: form }, 110);
    $("link-remote").replaceChildren(...offers.map(([name, id]) => new Option(name, id)));
    $("remotes").hidden = false;
    $("link-go").textContent = tr("id-web-link");
    $("link-remote").focus();
  } else {
    const failure = await call({ link: { ...form, remote: $("link-remote").value } }, 110);
    $("link").close();
    toast(failure || tr("id-web-linked"));
  }
});

// Called when the first list is on the page.
function begin() {
  if (!view.list) open("create");
  else if (location.hash === "#link") $("open-link").click();
}

follow("");
