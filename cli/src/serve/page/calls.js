// Words, elements, and the calls to the watch. Users' text only ever becomes a text node.

const API = location.pathname.replace(/\/$/, "") + "/api";
const $ = id => document.getElementById(id);
const tr = (id, detail = "") => TEXTS[id].replace("%1", () => detail);

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(child => child));
  return made;
}

for (const it of document.querySelectorAll("[data-text]")) it.textContent = tr(it.dataset.text);
for (const it of document.querySelectorAll("[data-label]")) it.setAttribute("aria-label", tr(it.dataset.label));

// The watch answers a waiting call every 15 seconds, so a longer silence means that it has gone.
async function call(request, seconds = 20, stop = new AbortController()) {
  const timer = setTimeout(() => stop.abort("late"), 1000 * seconds);
  let reply, text;
  try {
    reply = await fetch(API, { method: "POST", body: JSON.stringify(request), signal: stop.signal });
    text = await reply.text();
  } catch {
    if (stop.signal.reason !== "replaced") $("away").textContent = tr("id-web-away");
    throw new Error(tr("id-web-away"));
  } finally {
    clearTimeout(timer);
  }
  $("away").textContent = "";
  if (reply.ok) return JSON.parse(text);
  throw new Error(reply.status === 422 ? JSON.parse(text).error : text);
}

// A change that got no answer may have been made. Asked for again, it has the same id, and is made once.
const unanswered = new Map();

async function change(list, action) {
  const key = JSON.stringify([list, action]);
  const id = unanswered.get(key) || crypto.getRandomValues(new Uint32Array(3)).join("-");
  unanswered.set(key, id);
  const outcome = await call({ change: { id, list, ...action } });
  unanswered.delete(key);
  return outcome;
}

let toastTimer;

// `outcome` is a change to offer Undo for.
function toast(text, outcome) {
  clearTimeout(toastTimer);
  $("toast").classList.toggle("shown", text !== "");
  $("toast-text").textContent = text;
  $("undo").hidden = !outcome?.step;
  $("undo").onclick = () => attempt(async () => {
    const undone = await change(outcome.list, { do: "undo", step: outcome.step });
    toast(undone.kept ?? "");
  });
  if (text) toastTimer = setTimeout(() => $("toast").matches(":focus-within") || toast(""), 10000);
}

// Shows why `work` failed, in the open dialog or else at the bottom. Nothing that was typed is cleared.
async function attempt(work) {
  const problem = document.querySelector("dialog[open] .problem");
  if (problem) problem.textContent = "";
  try {
    await work();
  } catch (error) {
    if (problem) problem.textContent = error.message;
    else if (error.message !== $("away").textContent) toast(error.message);
    problem?.scrollIntoView({ block: "center" });
  }
}

// The form is sent once at a time.
function onSubmit(form, work) {
  form.onsubmit = async event => {
    event.preventDefault();
    if (form.hasAttribute("aria-busy")) return;
    form.setAttribute("aria-busy", "true");
    await attempt(work);
    form.removeAttribute("aria-busy");
  };
}
