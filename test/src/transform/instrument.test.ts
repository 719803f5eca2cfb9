import { parseSync } from 'oxc-parser';
import { describe, expect, test } from 'vitest';
import { expectReport, expectSilence, instrumented } from '../../support/instrument.js';

const SETUP = `const a = [1, 2, 3], none = undefined, f = (x) => log(x);
  const o = { get a() { log('get'); return a; }, self() { return this; } };
  const fails = (action) => { try { action(); } catch (error) { log(error.name, error.message); } };\n`;

const PRESERVED: Record<string, string[]> = {
  'evaluation order and getters': [
    'log(o.a[log(0)]); o.a[log(1)] = log(2); o.a[log(0)]++; o.a.length = log(2);',
    'o.a.splice(log(0), log(1)); o.a.forEach(f); for (const x of o.a.values()) f(x);',
    'for (let i = 0; i < o.a.length; i++) f(o.a[i]); for (const k in (f(0), o.a)) f(k);',
    'let b = a; log(b[(b = [9], 0)]); b[(b = a, 0)] = 5; log(a);',
    'log([a, [7]][0][o.a[0]], o.a[await o.a[0]], o.a[0, 1]);',
    'a[{ toString: () => log(0) }] = 1; a.splice({ valueOf: () => log(0) }, 1);',
    `Object.defineProperty(globalThis, 'counted', { configurable: true, get: () => log(a) });
     try { counted.pop(); counted[0] = counted[1]; counted[0]++; log(0 in counted, counted.length, Array.from(counted)); }
     finally { delete globalThis.counted; }`,
    `Object.defineProperty(globalThis, 'countedKey', { configurable: true, get: () => log(0) });
     const table = {};
     try { log(a[countedKey], countedKey in a); table[countedKey] = (table[countedKey] || 0) + 1; a[countedKey]++; }
     finally { delete globalThis.countedKey; }`,
  ],
  this: [
    'const b = [function () { log(this === b); }]; b[0](); (b[0])(); b[0]?.(); b[0]``; (0, b[0])();',
    'const b = [function () { log(this === b); }]; for (let i = 0; i < b.length; i++) { b[i](); b[i]``; }',
    'a.forEach(function (x, i, all) { log(this === o, all === a, arguments.length); }, o);',
    'new Set(a).forEach(function () { log(this === o, arguments.length); }, o);',
    'f.call = null; a.forEach(f); new Set(a).forEach(f); a.reduce(f); a.sort(Object.assign((p, q) => f(p) - q, { call: null }));',
  ],
  'optional chains': [
    'log(none?.a.map(f).filter(f).length, none?.[f(0)].pop(), none?.a["sort"](), a.nothing?.());',
    'log(o?.a.map(f).filter(f)[0], o.self?.().a.map(f), o?.self().a.pop(), (o?.a).map(f));',
    'log(o?.a\n  .map(f) // why\n  . /* so */ filter(f)\n  ["map"](f), none?.a\n  .map(f));',
    'fails(() => o?.b.map(f)); fails(() => (none?.a).map(f)); fails(() => o?.[none?.a.pop()].pop());',
    'log(delete none?.a.pop().x, delete o?.a[5]);',
  ],
  'subclasses and look-alikes': [
    'class B extends Array { splice(...r) { log("own"); return super.splice(...r); } } const b = B.of(1, 2); b.splice(0, 1); log(b.map(f) instanceof B);',
    'class B extends Array { *[Symbol.iterator]() { yield 9; } } for (const x of B.of(1)) f(x);',
    'class B extends Array { async *[Symbol.asyncIterator]() { yield 9; } } for await (const x of B.of(1)) f(x);',
    'class M extends Map { get size() { return log(0); } delete(k) { return log(k); } } const m = new M([[1, 2]]); for (const [k] of m) m.delete(k);',
    'const q = { splice: f, sort: f, shift: f, forEach: f, values: () => [1] }; q.splice(-1); q.sort(1); q.shift(); q.forEach(2); for (const x of q.values()) f(x);',
    'for (const x of "ab") f(x); [].forEach.call("ab", f); log("ab".indexOf("c"), "ab"[5]);',
  ],
  'new, templates and targets': [
    'const b = [Array, { Array }]; log(new b[0](2), new b[0], new b[1].Array(1), new (b[0])(1));',
    'const b = [Array]; for (let i = 0; i < b.length; i++) log(new b[i](1), new (b[i])(1));',
    '[a[0], a[1]] = [a[1], a[0]]; ({ x: o.a[2] = 7, ...a[0] } = {}); [...a[1]] = "x"; (a[2])++; log(a, `${a[2]}`);',
  ],
  statements: [
    'let x = 1\nx++\no.a[0] = 2\no.a[1]\nfor (let i = 0; i < a.length; i++) f(a[i])\nlog(x)',
    'if (a) for (const k in a) f(k); else f(0); if (!a) for (let i = 0; i < a.length; i++) f(a[i])\nelse f(1)',
    'x: for (const k in a) { try { if (f(k) > 0) break\n;[1].map(f); continue x } finally { f(9) } }',
    'function g(){"use strict"\no.a[0];return this}log(g(),function(){return[5][0]}(),typeof[][0])',
    'with ({ get a() { return log([4]); } }) { log(a[0]); a.forEach(f); }',
    'const g = []; for (let i = 0; i < a.length; i++) g.push(() => a[i]); log(g.map((h) => h()));',
    'log("é😀"[0]);\r\nfor (const é of a\r\n.values()) f(é);\r\nlog(o.a[0]);',
  ],
  'classes and parameters': [
    'class A { x = o.a[0]; static y = o.a[1]; [o.a[2]] = 1; static { log(o.a[0]); } } log({ ...new A() }, A.y);',
    'function g(x = o.a[0], { [o.a[0]]: y } = a) { return o.a[x] + y; } log(g(), ((x = o.a[1]) => o.a[x])());',
    'const by = (p, q,) => p - q; function to(p, q) { return p - arguments.length; } log(by.length, by.name, by(2, 1, 0), to(1, 2));',
    'const $sc = 1, $sc_ = 2; log(a[$sc], a[$sc_]);',
    'log((($scT) => o.a[$scT])(1));',
  ],
  'functions that are run from their text': [
    'const page = { evaluate: (g) => new Function(`return (${g})([5])`)() }; const first = (b) => b[0]; log(page.evaluate((b) => b[0]), page.evaluate(first));',
    'function work(b) { return b[0]; } const job = (b) => b[0]; log(work.toString(), `${job}`);',
    'log((function (b) { return b[0]; }).toString(), "(" + function (b) { return b[0]; } + ")");',
  ],
  'very deep expressions': [
    `log(${Array(3000).fill('a[0]').join(' + ')});`,
    `const b = []; b[0] = b; log(b${'[0]'.repeat(2000)} === b, a${'.map(Number)'.repeat(1000)});`,
  ],
};

describe.each(Object.entries(PRESERVED))('behaviour is preserved: %s', (_, snippets) => {
  test.each(snippets.map((snippet) => [snippet.slice(0, 70), snippet]))('%j', async (_, code) => {
    await expectSilence(SETUP + code);
    // Pedantic mode may call a comparator more often, and forbids reading past the end.
    if (!code.includes('f.call = null'))
      await expectSilence(SETUP + code, { mode: 'pedantic', disable: ['index-out-of-range'] });
  });
});

test('a write reads nothing of a reactive array, which would subscribe the writer', async () => {
  await expectSilence(`const target = Object.assign([1, 2], { pop() {} });
    const a = new Proxy(target, { get: (array, key) => array[log(key)] });
    a[0] = 5; a.pop(); a.length = 0;`);
});

test.each([
  'a[0]!++; (a[1] as number) = 5; log(o?.a!.map<number>(f), o!.a![0]);',
  'enum E { A = [1][0] } namespace N { export const x = o.a[0]; } log(E.A, N.x);',
  'declare function g(): void\nfor (let i = 0; i < a.length; i++) f(a[i]);',
  'const d = [() => {}]; @(d[0]) class A { @(d[0]) m(p: number, q?: number) { return p - q!; } } log(new A().m(2, 1));',
])('TypeScript keeps its meaning: %j', (code) => expectSilence(SETUP + code, { extension: 'ts' }));

test.each([
  ['#!/usr/bin/env node\n', 'a[0];'],
  ['\uFEFF', 'a[0];'],
  ['"use client"\n\'use strict\';', 'a[0];'],
  ['', '@d export class A { x = a.b[0]; }'],
])('the runtime is bound after %j', (head, rest) => {
  const code = instrumented(head + rest);
  expect(code.slice(0, head.length)).toBe(head);
  expect(code.slice(head.length)).toMatch(/^ \/\*<sc\*\/;?var \$sc = runtime;/);
  expect(parseSync('file.js', code).errors).toEqual([]);
});

test('sites count lines and columns through CRLF and non-ASCII text', async () => {
  const { sites } = await expectReport(
    'index-out-of-range',
    '"😀";\r\n"é😀"; [][NaN] = 0; // @used',
  );
  expect(sites.used).toEqual({ file: '/project/snippet.js', line: 2, column: 8 });
});

test.each([
  'let x = 1;',
  instrumented('a[0];'),
  'function m() { "use asm"; function g() { h[0] = 1; } }',
  'Object.keys(_a).forEach(function (key) {\n  if (key === "default") return;\n  exports[key] = _a[key];\n});',
])('is left as it is: %j', (source) => expect(instrumented(source)).toBe(source));

test('a file that cannot be parsed is refused', () => {
  expect(() => instrumented('a[0')).toThrow(SyntaxError);
});
