/** For jsdom and for a real browser. Each runs with a `root` that holds four `<i>`, a to d. */
export const LIVE_SETUP = `const root = document.createElement('p');
root.innerHTML = '<i id="a" class="k l m" x y></i><i id="b"></i><i id="c"></i><i id="d"></i>';
const first = root.firstChild, pairs = (list) => { for (const name of 'abc') list.append(name, '1'); return list; };`;

const PAIR_LISTS = ['URLSearchParams', 'FormData', 'Headers'].map(
  (kind) => `const list = pairs(new ${kind}());`,
);

export const LIVE_MISUSES = [
  ...[
    'for (const node of root.children) node.remove();',
    'root.childNodes.forEach((node) => root.removeChild(node));',
    'for (const [, node] of root.childNodes.entries()) document.createElement("p").append(node);',
    'const all = root.getElementsByTagName("i"); [].forEach.call(all, (node) => node.remove());',
    'const all = root.children; for (let i = 0; i < all.length; i++) if (all[i].id === "c") all[i].remove();',
    'const all = root.children; let i = 0; while (i < all.length) all.item(i++).remove();',
    'for (let i = 0; i < first.attributes.length; i++) first.removeAttribute(first.attributes[i].name);',
    'const all = root.children; for (const k in all) if (k === "0") all[k].remove();',
    'first.classList.forEach((name) => first.classList.remove(name));',
    ...PAIR_LISTS.flatMap((list) => [
      `${list} for (const [name] of list) list.delete(name);`,
      `${list} for (const name of list.keys()) if (name === "b") list.delete(name);`,
      `${list} list.forEach((value, name) => list.delete(name));`,
    ]),
  ].map((code) => ['loop-skips', code] as const),
  [
    'loop-repeats',
    'let n = 1; for (const node of root.children) if (n-- > 0) node.before(document.createElement("b"));',
  ] as const,
];

export const LIVE_LEGAL = [
  'for (const node of [...root.children]) node.remove();',
  'root.querySelectorAll("i").forEach((node) => node.remove());',
  'const all = root.children; while (all.length) all[0].remove();',
  'const all = root.children; for (let i = all.length - 1; i >= 0; i--) all[i].remove();',
  'const all = root.children; for (let i = 0; i < all.length; i++) all[i--].remove();',
  'for (const node of root.children) node.nextSibling?.remove();',
  'for (const node of root.children) node.replaceWith(document.createElement("b"));',
  'for (const node of root.children) if (node.id === "d") node.remove();',
  'for (const node of root.children) if (node.id === "b") { node.remove(); break; }',
  'for (const node of root.children) if (node.id) node.after(document.createElement("b"));',
  ...PAIR_LISTS.flatMap((list) => [
    `${list} for (const name of [...list.keys()]) list.delete(name);`,
    `${list} for (const [name] of list) if (name === "a") list.delete("b");`,
    `${list} for (const [name] of list) if (name === "c") list.delete(name);`,
    `${list} list.forEach((value, name) => list.set(name, "2"));`,
  ]),
];
