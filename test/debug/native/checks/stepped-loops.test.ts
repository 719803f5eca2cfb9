import fc from 'fast-check';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { expectReport, expectSilence, runBothWays } from '../../../support/instrument.js';

const CLOSURE = `function stepper(list) { var at = 0;
  return function () { return at >= list.length ? { done: true } : { done: false, value: list[at++] }; }; }`;

/** Each gives the elements of `a` to `visit`, from the front. */
const LOOPS = [
  'let i = 0; while (i < a.length) { visit(a[i]); i++; }',
  'let i = 0; while (a.length > i) visit(a[i++]);',
  'var i = -1, n = a == null ? 0 : a.length; while (++i < n) if (visit(a[i]) === false) break;',
  'var i = -1, n = a.length, all = Object(a); while (log(0) ? i-- : ++i < n) visit(all[i]);',
  'for (var t = 0, e; (e = a[t++]); ) visit(e);',
  'let i = 0; do visit(a.at(i)); while (++i < a.length);',
  'for (var i = 0; ; ) { if (i >= a.length) break; visit(a[i++]); }',
  'const it = a.values(); for (const x of it) visit(x);',
  'const it = a.entries(); for (const [, x] of it) visit(x);',
  'const it = a[Symbol.iterator](); for (let s = it.next(); !s.done; s = it.next()) visit(s.value);',
  'const it = a.keys(); for (;;) { const { done, value } = it.next(); if (done) break; visit(a[value]); }',
  'for (var n = !0, it = a[Symbol.iterator](), s; !(n = (s = it.next()).done); n = !0) visit(s.value);',
  'for (var it = outside.iterate(a), s = it.next(); !s.done; s = it.next()) visit(s.value);',
  'var it = ((r) => ({ n: () => r.next() }))(a.values()), s; for (; !(s = it.n()).done; ) visit(s.value);',
  'for (var it = ((bag) => bag.items.values())({ items: a }), s = it.next(); !s.done; s = it.next()) visit(s.value);',
  'let i = 0; const next = () => { if (i < a.length) { visit(a[i++]); next(); } }; next();',
];

const program = (loop: string, edit: string, at = 'b') => `
  const a = ['a', 'b', 'c', 'd']; let isDone = false;
  function visit(x) { log(x); if (x !== '${at}' || isDone) return; isDone = true;
    ${edit} ${edit.startsWith('outside') ? '' : '// @invalidated'}
  }
  ${loop} // @used
  log(a);`;

describe.each(LOOPS)('%s', (loop) => {
  test('a removal at or before the cursor is a skip, also of the last element', async () => {
    for (const edit of ['a.splice(1, 1)', 'a.shift()', 'outside.splice(a, 1, 1)'])
      expect((await expectReport('loop-skips', program(loop, edit))).message).toContain('"c"');
    await expectReport('loop-skips', program(loop, 'a.splice(2, 1)', 'c'));
  });

  test('an insertion before the cursor is a repeat', async () => {
    await expectReport('loop-repeats', program(loop, 'a.unshift("x")'));
  });

  test('an edit that makes the loop miss and repeat nothing is legal', async () => {
    for (const edit of [
      'a.push("x")',
      'a.pop()',
      'a.length = 0',
      'a.splice(0)',
      'a.splice(2, 1)',
      'a[1] = "x"',
    ])
      await expectSilence(program(loop, edit));
    await expectSilence(program(loop, 'a.splice(3, 1)', 'd'));
  });
});

test('a compiled loop whose index is in a closure is reported', async () => {
  const loop = 'for (var next = stepper(a), s; !(s = next()).done; ) visit(s.value);';
  const violations = await runBothWays(CLOSURE + program(loop, 'a.shift()'));
  expect(violations.map(({ code, sites }) => [code, sites.used.line])).toEqual([['loop-skips', 7]]);
});

test.each([{}, { downlevelIteration: true }])(
  'a loop in an async function that is compiled to ES5 with %j is reported',
  async (options) => {
    const compiled = (edit: string) =>
      ts.transpile(
        `async function run() { const a = [1, 2, 3]; for (const x of a) { await log(x); if (x === 1) ${edit}; } }`,
        { target: ts.ScriptTarget.ES5, ...options },
      ) + 'await run();';
    const violations = await runBothWays(compiled('a.shift()'));
    expect(violations.map(({ code }) => code)).toEqual(['loop-skips']);
    await expectSilence(compiled('a.pop()'));
  },
);

test('a compiled loop over a Map that meets a key again is reported', async () => {
  await expectReport(
    'loop-repeats',
    `const m = new Map([[1, 1], [2, 2]]); let fuel = 3;
    for (var it = outside.iterate(m), s = it.next(); !s.done; s = it.next()) if (fuel-- > 0) { // @used
      m.delete(s.value[0]); m.set(s.value[0], 0); // @invalidated
    }`,
  );
});

test.each([
  'let i = 0; while (i < a.length) if (a[i] % 2) a.splice(i, 1); else i++;',
  'let i = 0; while (i < a.length) { if (a[i] % 2) a.splice(i--, 1); i++; }',
  'let i = 0; while (i < a.length) { if (a[i] === 2) { a.splice(i, 0, 0); i++; } i++; }',
  'let i = 0, n = 1; while (i < a.length) if (a[i] === 3 && n-- > 0) a.splice(i, 0, 0); else i++;',
  'let i = 0; while (i < a.length) { if (a[i++] === 2) { a.shift(); break; } }',
  'let i = 0, found = false; while (i < a.length && !found) if (a[i++] === 3) found = a.splice(2, 1);',
  'let i = 0; const next = () => { if (i >= a.length) i = 0; return log(a[i++]); }; next(); a.shift(); next();',
  'function* copy(l) { yield* [...l]; } for (var it = copy(a), s; !(s = it.next()).done; ) a.shift();',
  'a.fill(1); for (var it = ((l) => [...l].values())(a), s; !(s = it.next()).done; ) a.shift();',
  'const it = a.values(); it.next(); a.shift();',
  'var it = outside.iterate(a), s = it.next(), n = 3; while (!s.done) { if (n-- > 0) continue; if (s.value === 2) a.pop(); s = it.next(); }',
  'let n = 1; for (const x of a) if (n--) { a.splice(0); a.push(5, 6); }',
  'const lazy = (l) => ({ next: () => ({ get done() { log("done"); return !l.length; }, get value() { log("value"); return l.pop(); } }) }); for (var it = lazy(a), s; !(s = it.next()).done; ) log(s.value);',
  'const { proxy, revoke } = Proxy.revocable({}, {}); revoke(); try { for (var it = ((_) => proxy)(a), s; !(s = it.next()).done; ) log(s); } catch (error) { log(error.message); }',
  'const it = a.values(); it.next(); const [x] = it; a.splice(3, 1); log(it.next());',
])('is legal: %s', (code) => expectSilence(`const a = [1, 2, 3, 4]; ${code} log(a);`));

describe('a counted loop that takes from the list that bounds it', () => {
  const drain = (loop: string) => `const q = [1, 2, 3], out = [];\n${loop}`;

  test.each([
    'for (let i = 0; i < q.length; i++) out[i] = q.shift(); // @used @invalidated',
    'for (let i = 0; i < q.length; i++) q.splice(i, 1); // @used @invalidated',
    'for (let i = 0; i < q.length; i++) log(q.pop()); // @used',
    'for (let i = 0; i < q.length; i++) outside.splice(q, 0, 1); // @used',
  ])('ends early: %s', async (loop) => {
    expect((await expectReport('loop-skips', drain(loop))).message).toContain('1 element left');
  });

  test.each([
    'for (let i = 0, n = q.length; i < n; i++) log(q.shift());',
    'for (let i = 0; i < q.length; i++) q.push(q.shift());',
    'for (let i = 0; i < q.length; i++) log(q.slice(i)[0] === q.pop());',
    'for (let i = 0; i < q.length; i++) { log(q.shift()); i--; }',
    'while (q.length) for (let i = 0; i < q.length; i++) log(q.shift());',
    'let s = "abc"; for (let i = 0; i < s.length; i++) s = s.slice(1);',
  ])('is legal: %s', (loop) => expectSilence(drain(loop)));
});

test('a while loop is reported exactly when it leaves an element unvisited', async () => {
  const removals = fc.array(fc.option(fc.nat(7), { freq: 2 }), { maxLength: 8 });
  const property = fc.asyncProperty(removals, async (plan) => {
    const [list, seen] = [[...Array(8).keys()], new Set()];
    let isHarmed = false;
    for (let i = 0; i < list.length; i++) {
      seen.add(list[i]);
      if (typeof plan[i] === 'number') list.splice(plan[i], 1);
      isHarmed ||= list.slice(0, i + 1).some((x) => !seen.has(x));
    }
    const violations =
      await runBothWays(`const a = [0, 1, 2, 3, 4, 5, 6, 7], plan = ${JSON.stringify(plan)};
      let i = 0; while (i < a.length) { log(a[i]); if (typeof plan[i] === 'number') a.splice(plan[i], 1); i++; }`);
    expect(violations.length > 0).toBe(isHarmed);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});
