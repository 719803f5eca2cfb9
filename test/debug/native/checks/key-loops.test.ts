import { describe, expect, test } from 'vitest';
import { expectReport, expectSilence } from '../../../support/instrument.js';

const MAP = 'const c = new Map([[1, 1], [2, 2], [3, 3]]), add = (k) => c.set(k, k);';
const SET = 'const c = new Set([1, 2, 3]), add = (k) => c.add(k);';
const VIEWS = [
  'for (const k of c.keys()) visit(k);',
  'for (const k of c.values()) visit(k);',
  'for (const [k] of c.entries()) visit(k);',
  'for await (const k of c.keys()) visit(k);',
  'c.forEach((_, k) => visit(k));',
];

describe.each([
  ...[...VIEWS, 'for (const [k] of c) visit(k);'].map((loop) => ['Map', loop, MAP]),
  ...[...VIEWS, 'for (const k of c) visit(k);'].map((loop) => ['Set', loop, SET]),
])('%s: %s', (kind, loop, setup) => {
  const program = (body: string) => `${setup} let steps = 0;
    function visit(k) { log(k); if (++steps > 6) return; ${body} } // @invalidated
    ${loop} // @used
    log([...c]);`;

  test('a key that is deleted and added back, as by an LRU, is a repeat', async () => {
    const { message } = await expectReport('loop-repeats', program('c.delete(k); add(k);'));
    expect(message).toContain(`key of its ${kind}`);
    await expectReport('loop-repeats', program('if (k === 2) { c.clear(); add(1); add(2); }'));
  });

  test('deleting, adding and updating are legal', async () => {
    for (const body of [
      'c.delete(k);',
      'c.delete(k + 1);',
      'c.clear();',
      'add(k);',
      'add(k + 3);',
      'c.delete(k); add(k + 3);',
      'if (k === 1) { c.delete(2); add(2); }',
      'c.forEach((x) => log(x));',
    ])
      await expectSilence(program(body));
  });

  test('a worklist may meet a key again, except in pedantic mode', async () => {
    const worklist = program('c.delete(k); if (k === 3) add(1);');
    await expectSilence(worklist);
    await expectReport('loop-repeats', worklist, { mode: 'pedantic' });
  });
});

test('a key that comes back through code that is not instrumented is found', async () => {
  await expectReport(
    'loop-repeats',
    `${SET} let n = 0; for (const k of c) if (n++ < 1) outside.touch(c, k);`,
  );
});

test.each([
  'for (const k of c) { c.delete(k); add(k); break; }',
  'for (const k of [...c]) { c.delete(k); add(k); }',
  'for (const k of c) log(k); c.delete(1); add(1); for (const k of c) log(k);',
  'c.delete(3); let tries = 0; for (const k of c) { c.delete(k); if (!tries++) add(k); }',
])('is legal: %s', (idiom) => expectSilence(`${SET} ${idiom} return [...c];`));

test.each(['super.delete(key)', 'super.clear(); super.set(0, 0)'])(
  'a subclass’s %s is named as the deletion',
  async (removal) => {
    await expectReport(
      'loop-repeats',
      `class Recent extends Map { touch(key) {
      ${removal}; // @invalidated
      super.set(key, 1);
    } }
    const c = new Recent([[1, 1], [2, 2]]); let n = 0;
    for (const k of c.keys()) if (n++ < 1) c.touch(k); // @used`,
    );
  },
);
