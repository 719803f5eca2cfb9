import * as mobx from 'mobx';
import { describe, test } from 'vitest';
import * as vue from 'vue';
import { expectReport, expectSilence, outside } from '../../../support/instrument.js';

mobx.configure({ enforceActions: 'never' });
Object.assign(outside, { vue, mobx });

describe.each([
  ['outside.vue.reactive', 'outside.vue.effect'],
  ['outside.mobx.observable', 'outside.mobx.autorun'],
])('%s', (reactive, effect) => {
  const program = (code: string) =>
    `const a = ${reactive}([{ n: 9 }, { n: 80 }, { n: 100 }]);\n${code}`;

  describe.each([
    'a.forEach((x) => { EDIT; });',
    'for (const x of a) { EDIT; }',
    'for (const [, x] of a.entries()) { EDIT; }',
    'for (let i = 0; i < a.length; i++) { const x = a[i]; EDIT; }',
    'let i = 0; while (i < a.length) { const x = a[i++]; EDIT; }',
  ])('%s', (loop) => {
    const editing = (edit: string) => program(loop.replace('EDIT', `log(x.n) === 9 && ${edit}`));

    test('removing the current element is a skip', async () => {
      await expectReport(
        'loop-skips',
        `${editing('a.splice(a.indexOf(x), 1)')} // @used @invalidated`,
      );
      await expectReport('loop-skips', `${editing('outside.splice(a, 0, 1)')} // @used`);
    });

    test('an edit ahead is legal', async () => {
      for (const edit of ['a.splice(1, 1)', 'outside.splice(a, 1, 1)', 'a.push({ n: 1 })'])
        await expectSilence(editing(edit));
    });
  });

  test.each([
    ['splice-not-found', 'a.splice(a.indexOf(1), 1)'],
    ['index-out-of-range', 'a[a.findIndex((x) => x.n === 1)] = { n: 1 }'],
    ['comparator-invalid', 'a.sort((p, q) => p.n > q.n)'],
    ['async-callback', 'log(a.filter(async (x) => x.n > 10).length)'],
    ['numeric-default-sort', `${reactive}([10, 9]).sort()`],
  ] as const)('%s is reported', async (code, misuse) => {
    await expectReport(code, program(`try { ${misuse}; } catch {} // @used`));
  });

  test('an effect that only writes is not subscribed', async () => {
    await expectSilence(
      program(`let runs = 0, at = 0;
        ${effect}(() => { if (runs++ < 3) { a.splice(at, 1); a.unshift({ n: 1 }); } });
        a.push({ n: 2 }); a[0] = { n: 3 }; log(runs);`),
    );
  });
});

test('MobX’s remove() in a loop is a skip', async () => {
  await expectReport(
    'loop-skips',
    'const a = outside.mobx.observable([1, 2]); a.forEach((x) => a.remove(x)); // @invalidated',
  );
});
