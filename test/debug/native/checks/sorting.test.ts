import { expect, test } from 'vitest';
import { expectReport, expectSilence, run } from '../../../support/instrument.js';

test.each([
  '[3, 1, 2].sort((p, q) => p > q)',
  '[3, 1, 2].toSorted((p, q) => p - q > 0)',
  '[3, 1, 2].sort(function(p,q){return(log(p)<q)})',
  '[3, 1, 2].sort((p, q) => (log(p) >= log(q)))',
  '[3, 1, 2]?.["sort"]((p, q) => p > q)',
  '[].sort.call([3, 1, 2], (p, q) => p > q)',
  'Int8Array.of(3, 1, 2).sort((p, q) => p > q)',
  '[3, 1, 2].sort((p, q) => (p > q ? 1 : 0))',
  '[3, NaN, 1].sort((p, q) => p - q)',
  '[{ k: 3 }, {}, { k: 1 }].sort((p, q) => p.k - q.k)',
  '[0, 1, 2].sort((p, q) => (p === q ? 0 : (p + 1) % 3 === q ? -1 : 1))',
])('a wrong comparator is reported: %s', async (sort) => {
  await expectReport('comparator-invalid', `return ${sort};`);
});

test.each([
  '[9, 80, 100].sort()[1]',
  '[10, 9].toSorted()',
  '[10n, 9n].sort(undefined)',
  '[-1, -2].sort()',
  '[new Date(2020, 9, 5), new Date(2020, 9, 9)].sort()',
  '[, 10, undefined, 9].sort()',
  'Array.prototype.sort.apply([10, 9])',
])('numbers sorted as text are reported: %s', async (sort) => {
  await expectReport('numeric-default-sort', `return ${sort};`);
});

test.each([
  '[3, 1, 2].sort()',
  '[[].sort(), [1].sort((p, q) => p > q)]',
  '["10", "9"].sort()',
  '[10, 9, "a", null].sort()',
  'Float64Array.of(10, 9).sort()',
  '[Infinity, 1, Infinity, undefined, , 0].sort((p, q) => p - q)',
  '["b", "A", "a"].sort((p, q) => p.localeCompare(q))',
  '["b", "A", "a"].sort(new Intl.Collator().compare)',
  '[new Date(2), new Date(1)].sort((p, q) => p - q)',
  '[2n, 1n, 2n].sort((p, q) => Number(p - q))',
  '[1, 0, 1, 0].sort((p, q) => (p ? -1 : q ? 1 : 0))',
  '[1, 2, 3].sort(() => -1)',
  '[1, 1, 2].sort((p, q) => p - q || Math.random() - 0.5)',
  '[1, 2].sort(() => {})',
  '[1, 2].sort((p, q) => { if (p > 5) return p - q; })',
  '[1, 2].sort((p) => (p > 1 ? -10 : 10))',
  '[1, 2].sort(function (p) { return p - arguments[1]; })',
  '["a", "b", "c"].sort((p, q) => far(p) - far(q)); function far() { return Infinity; }',
  '[1, 2, 3, 4].sort((p, q) => cost(p) - cost(q)); function cost(x) { return x % 2 ? Infinity : x; }',
  '[{ n: 2 }, { n: 1 }, { n: 3, r: 1 }].sort((p, q) => log(p.r) - q.r || p.n - q.n)',
  '["10", "9"].sort((p, q) => log(p) - q)',
  '[3, 1].sort((p, q) => ({ valueOf: () => p - q }))',
  '[new Date(2020, 9, 5), new Date(2020, 9, 6)].sort()',
  '[1, 1, 0].sort((p, q) => log(p) !== q && p - q)',
  '[1, 1, 0].sort((p, q) => { if (log(p) < q) return -1; return p > q; })',
  '[1, 1, 0].sort((p, q) => by(p, q, log(1) === 1)); function by(p, q) { return p !== q && p - q; }',
  '[1, 1, 0].sort((p, q) => { const up = 1 > 0; return by(p, q, up); }); function by(p, q) { return p !== q && p - q; }',
  '({ sort: (f) => f(1, 2) }).sort((p, q) => p > q)',
])('is legal: %s', (sort) => expectSilence(`return ${sort};`));

test.each([
  'let n = 0; [3, 1, 2].sort((p, q) => (n++, p - q)); return n;',
  '[3, 1, 2].sort((p, q) => log(p) - q);',
  '[3, 1, 2].map((k) => ({ get k() { return log(k); } })).sort((p, q) => p.k - q.k);',
  '[3, 1, 2].map((k) => ({ o: { get k() { return log(k); } } })).sort((p, q) => p.o.k - q.o.k);',
  '[3, 1, 2].map((k) => [{ get k() { return log(k); } }]).sort((p, q) => p[0].k - q[0].k);',
  '[3, 1, 2].map((k) => ({ valueOf: () => log(k) })).sort((p, q) => p - q);',
  '[3, 1, 2].map((k) => ({ toString: () => log(k) })).sort((p, q) => p - q);',
  '[3, 1, 2].map((k) => ({ [Symbol.toPrimitive]: () => log(k) })).sort((p, q) => p - q);',
])('a comparator with side effects gets no extra call: %s', (source) => expectSilence(source));

test.each([
  ['(p, q) => { p.n - q.n; }', /returns nothing/],
  ['function (p, q) { p.n > q.n ? 1 : -1; }', /returns nothing/],
  ['(p, q) => p.name - q.name', /text cannot be subtracted/],
  ['(p, q) => (log(p.m) - q.m) * -1', /spelling/],
  ['(p, q) => (p.n > q.n ? p : q)', /never answers with a number/],
  ['(p, q) => (due(p) > due(q) ? 1 : 0)', /only 1 or 0/],
  ['(p) => p.n', /function of one element/],
  ['({ n }) => -n', /function of one element/],
  ['function (p) { return p.name; }', /function of one element/],
  ['() => random() - 0.5', /at random/],
  ['function (p, q) { return 0.5 - random(); }', /at random/],
  ['(p, q) => due(p) - due(q)', /ties with all the others/],
  ['(p, q) => { const d = due(p) - due(q); return d; }', /ties with all the others/],
])('the answers alone convict %s', async (compare, reason) => {
  const { message } = await expectReport(
    'comparator-invalid',
    `const random = () => 0.3, due = (x) => Number(x.due); return [{ n: 5, name: 'e', due: 5 }, { n: 4, name: 'd', due: 'soon' }, { n: 1, name: 'a', due: 1 }, { n: 3, name: 'c', due: 3 }].sort(${compare});`,
  );
  expect(message).toMatch(reason);
});

test('pedantic mode probes any comparator', async () => {
  const source = '[3, 1, 2].sort((p, q) => Math.max(0, log(p) - q));';
  await expectSilence(source);
  const { violations } = await run(source, { mode: 'pedantic' });
  expect(violations.map(({ code }) => code)).toEqual(['comparator-invalid']);
});

test('no valid comparator is reported, however it answers a tie', async () => {
  const ties = ['0', '1', '-1', 'false', 'undefined', 'NaN'];
  const comparators = ties.map((tie) => `(p, q) => (p.k < q.k ? -1 : p.k > q.k ? 1 : ${tie})`);
  const source = `let seed = 1; const random = (n) => (seed = (seed * 48271) % 2147483647) % n;
    for (const compare of [${comparators}, (p, q) => (p.k < q.k ? -1 : p.k > q.k)])
      for (let size = 0; size < 80; size++) {
        const range = 1 + random(20);
        log(Array.from({ length: size }, () => ({ k: random(range) })).sort(compare).map((x) => x.k).join());
      }`;
  await expectSilence(source);
  await expectSilence(source, { mode: 'pedantic' });
});

const EQUALITY = `const ids = [10, 9], others = () => [9, 10], deepEqual = () => {}, assert = { notDeepEqual() {} };
  const expect = () => ({ not: { toEqual() {} } });`;

test.each([
  'deepEqual(ids.sort(), others().sort());',
  'expect(ids.toSorted()).not.toEqual(others());',
  'const sorted = ids.sort(); assert.notDeepEqual(sorted, others(), "why");',
])('a default sort that only serves a comparison is legal: %s', (code) =>
  expectSilence(EQUALITY + code),
);

test.each([
  'deepEqual(ids.sort(), [10, 9]);',
  'deepEqual(ids.sort()[0], others());',
  'const sorted = ids.sort(); deepEqual(sorted, others()); log(sorted[0]);',
])('one whose order is used is reported: %s', async (code) => {
  await expectReport('numeric-default-sort', `${EQUALITY}${code} // @used`);
});

test.each([
  'const by = { get rank() { return log(ranks); } }, ranks = [2, 1, 0]; [0, 1, 2].sort((p, q) => by.rank[p] - by.rank[q]);',
  '[{ k: 3 }, { get k() { return log(1); } }, { k: 2 }].sort((p, q) => p.k - q.k);',
  '[3, 1, 2].map((k) => new Proxy({ k }, { get: (o) => log(o.k), ownKeys: log })).sort((p, q) => p.k - q.k);',
  '[3, 1, 2].map((k) => ({ getTime: () => log(k) })).sort((p, q) => p.getTime() - q.getTime());',
  'Object.defineProperty([3, 1, 2], 1, { get: () => log(1), set() {} }).sort((p, q) => p - q);',
  'Object.defineProperty([3, 1, 2], 1, { get: () => log(1), set() {} }).sort();',
  'class A extends Array { *[Symbol.iterator]() { log("iterated"); } } A.of(2, 1).sort(); A.of(2, undefined, 1).sort((p, q) => p - q);',
])('no getter, trap or method gets an extra call: %s', (source) => expectSilence(source));

test('a comparator that reads a table is probed once it has answered NaN', async () => {
  await expectReport(
    'comparator-invalid',
    'const rank = { a: 3, c: 1 }; ["a", "b", "c"].sort((p, q) => rank[p] - rank[q]);',
  );
});
