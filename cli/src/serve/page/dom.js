// Drawing. `h` describes an element, and `render` makes the page match. Users' text only becomes a text node.

/** @typedef {{ tag: string, props: Record<string, any>, children: Map<string, Shape | string> }} Shape */
/** @typedef {Shape | string | false | null | undefined} Child */
/** @typedef {{ shape: Shape | string, node: ChildNode, inside: Map<string, Drawn> }} Drawn */

/** @type {{ texts: Record<string, string>, needsKey: boolean }} */
export const given = JSON.parse(document.getElementById("given")?.textContent ?? "");
export const language = document.documentElement.lang;

/**
 * On a page that is read from the right, a name in a sentence is set apart, so that its digits stay with its words.
 * @type {(detail: string | number) => string}
 */
const setApart = detail => document.dir === "rtl" ? `\u2068${detail}\u2069` : String(detail);

/** @type {(id: string, ...details: (string | number)[]) => string} */
export const tr = (id, ...details) => given.texts[id].replace(/%(\d)/g, (_, at) => setApart(details[at - 1]));

/**
 * A child is known by its id, or else by its place, which one that is left out still holds.
 * @type {(tag: string, props?: Record<string, any>, ...children: (Child | Child[])[]) => Shape}
 */
export function h(tag, props = {}, ...children) {
  const known = new Map();
  children.forEach((some, at) => [some].flat().forEach((child, inner) => {
    if (child) known.set((typeof child !== "string" && child.props.id) || `${at}.${inner}`, child);
  }));
  return { tag, props, children: known };
}

/** @type {(text: string, onclick: () => void, props?: Record<string, any>) => Shape} */
export const button = (text, onclick, props = {}) => h("button", { type: "button", onclick, ...props }, text);

/** @type {(take: (value: string) => void) => (event: { target: HTMLInputElement }) => void} */
export const withValue = take => event => take(event.target.value);

/** @type {(node: any, old: Record<string, any>, props: Record<string, any>) => void} */
function setProps(node, old, props) {
  for (const name of Object.keys({ ...old, ...props })) {
    const value = props[name];
    if (name === "value" || name === "checked") {
      if (node[name] !== value) node[name] = value;
    } else if (value === old[name]) continue;
    else if (name.startsWith("on")) node[name] = value;
    else if (name.startsWith("--")) node.style.setProperty(name, value);
    else if (value === undefined || value === false) node.removeAttribute(name);
    else node.setAttribute(name, value === true ? "" : value);
  }
}

/**
 * An element that is still wanted is kept and not moved, so it keeps the focus and a finger's tap.
 * @type {(parent: ChildNode, old: Map<string, Drawn>, shapes: Shape["children"]) => Map<string, Drawn>}
 */
export function render(parent, old, shapes) {
  /** @type {(shape?: Shape | string) => string | undefined} */
  const tag = shape => typeof shape === "string" ? "text" : shape?.tag;
  for (const [key, { shape, node }] of old) {
    if (tag(shapes.get(key)) === tag(shape)) continue;
    node.remove();
    old.delete(key);
  }
  const drawn = new Map();
  let next = parent.firstChild;
  for (const [key, shape] of shapes) {
    const before = old.get(key);
    const node = before?.node ?? (typeof shape === "string" ? new Text() : document.createElement(shape.tag));
    let inside = before?.inside ?? new Map();
    if (shape !== before?.shape && typeof shape === "string") node.nodeValue = shape;
    else if (shape !== before?.shape && typeof shape !== "string") {
      inside = render(node, inside, shape.children);
      setProps(node, typeof before?.shape === "object" ? before.shape.props : {}, shape.props);
    }
    if (node === next) next = next.nextSibling;
    else parent.insertBefore(node, next);
    drawn.set(key, { shape, node, inside });
  }
  return drawn;
}

/**
 * `make`, which is only called again when one of its arguments has changed.
 * @template {unknown[]} A, R
 * @param {(...given: A) => R} make
 * @returns {(...given: A) => R}
 */
export function remembering(make) {
  /** @type {[A, R] | undefined} */
  let last;
  return (...now) => {
    if (!last || last[0].some((it, at) => it !== now[at])) last = [now, make(...now)];
    return last[1];
  };
}
