import { expect, test } from 'vitest';
import { expectReport, expectSilence } from '../../support/instrument.js';
import { checked } from '../../support/modes.js';
import { catchViolation, markedLine } from '../../support/violations.js';

test.each([
  'const f = (a, b) => a.n > b.n;',
  'function f(a, b) { log(0); a.n - b.n; }',
  'const f = x => x.n;',
  'const f = () => rand() - 0.5;',
  'const { f } = { f({ n }, other) { return n > other.n; } };',
  'const make = (key) => function (a, b) { return a[key] - b[key]; }, f = make("m");',
])('a native sort names the line of %s', async (definition) => {
  const { message } = await expectReport(
    'comparator-invalid',
    `const rand = () => 0.1;\n${definition}\n[{ n: 2 }, { n: 1 }, { n: 3 }].sort(f); // @used`,
  );
  expect(message).toMatch(/^ {2}comparator +\/project\/snippet\.js:2:\d+/m);
});

test('a function inside a comparator is not taken for it, and the mark never shows', async () => {
  const { message } = await expectReport(
    'comparator-invalid',
    'const all = [x => [(a, b) => a - b]];\nreturn [2, 1].sort(all[0]); // @used',
  );
  expect(message).not.toMatch(/^ {2}comparator/m);
  await expectSilence(
    'const byName = x => x, f = (a, b) => a - b; log(String(byName), String(f));',
  );
});

test('a container names its comparator without the transform, and not the helper that it calls', () => {
  const price = (item) => item.price;
  const compare = (a, b) => price(a) > price(b); // @comparator
  const items = [{ price: 2 }, { price: 1 }];
  const actions = [
    () => new checked.OrderedSet(items, { compare }),
    () => checked.sort(items, compare),
  ];
  for (const action of actions)
    expect(catchViolation(action).message).toMatch(
      new RegExp(`^  comparator +\\S+:${markedLine('comparator').line}:`, 'm'),
    );
});
