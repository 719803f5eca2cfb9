import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stepsTo } from '../../../debug/profile/searches.js';
import { codesOf, profile } from './support.js';

const inLoop = (body: string, times = 1000) =>
  `const big = range(1000), db = { big }; let acc = [], n = 0; for (const i of range(${times})) { ${body} } return [acc, n];`;

test.each([
  ['linear-search', 'if (!acc.includes(i)) acc.push(i);'],
  ['linear-search', 'n += big.indexOf(i) + 0;'],
  ['linear-search', 'n += Array.prototype.lastIndexOf.call(big, i);'],
  ['linear-search', 'n += db?.big.includes(i);'],
  ['linear-search', 'n += db.big.find((x) => x === i);'],
  ['linear-search', 'n += big.some(function (x) { "use strict"; return x === i; });'],
  ['linear-search', 'const isIt = (x) => x === i; n += big.findIndex(isIt);'],
  ['linear-search', 'n += big.filter((x) => x === i).length;'],
  ['linear-search', 'n += big.map(String).includes(`${i}`);'],
  ['front-removal', 'acc.unshift(i);'],
  ['front-removal', 'big.push(...big.splice(100, 1));'],
  ['repeated-copy', 'acc = [...acc, i];'],
  ['repeated-copy', 'acc = [i].concat(acc);'],
  ['repeated-copy', 'acc = acc.slice(); acc.push(i);'],
  ['repeated-copy', 'acc.push(i); n += [...acc].length;'],
  ['repeated-copy', 'db.big = db.big.slice(1);'],
  ['repeated-copy', 'acc = { ...acc, [`k${i}`]: i };'],
  ['repeated-copy', 'acc = Object.assign({}, acc, { [`k${i}`]: i });'],
  ['repeated-copy', 'acc = new Set([...acc, i]);'],
  ['repeated-copy', 'acc = new Set(acc).add(i);'],
  [
    'repeated-copy',
    'n += (db.bytes = Buffer.concat([db.bytes ?? Buffer.alloc(0), Buffer.alloc(20)])).length;',
  ],
  ['repeated-sort', 'acc.push((i * 7919) % 1000); acc.sort((a, b) => a - b);'],
  ['repeated-sort', 'acc.push(`${(i * 7919) % 1000}`); acc.sort();'],
])('%s: %s', async (code, body) => {
  expect(await codesOf(inLoop(body))).toEqual([code]);
});

test.each([
  ['a short list', inLoop('n += [1, 2, 3, 4, 5].includes(i);', 20_000)],
  [
    'one pass',
    'const a = range(1e5); return [a.includes(-1), a.filter((x) => x < 0), [...a], a.sort((p, q) => p - q), a.shift()];',
  ],
  [
    'a few passes',
    'const a = range(1e5); for (const i of range(5)) { a.includes(-1); a.unshift(i); }',
  ],
  ['hits near the front', inLoop('n += big.indexOf(3);', 10_000)],
  ['a search that goes on from the last hit', inLoop('n += big.indexOf(i, i);')],
  ['another list each time', inLoop('n += range(500).map((x) => x + i).includes(-1);')],
  ['rows of zeros', inLoop('n += Array(500).fill(0).includes(1);')],
  ['a filter that keeps most', inLoop('n += big.filter((x) => x !== i).length;')],
  ['text', inLoop('n += "x".repeat(1000).includes("y") + "x".repeat(i).slice(1).length;')],
  [
    'shift on a queue that V8 shifts cheaply',
    'const q = range(10_000); while (q.length) q.shift();',
  ],
  ['a splice at the end', inLoop('big.push(...big.splice(-2, 1));')],
  ['a splice that replaces', inLoop('big.splice(0, 1, i);')],
  ['a defensive copy', inLoop('n += [...big].length + big.slice().length;')],
  ['copies of ever longer, other lists', inLoop('n += [...range(i)].length;')],
  ['pages of a list', inLoop('n += big.slice(i % 500, (i % 500) + 200 + (i % 2)).length;')],
  [
    'sorts of a shuffled list',
    inLoop(
      'big.sort((a, b) => ((a * (2 * i + 7919)) % 1009) - ((b * (2 * i + 7919)) % 1009));',
      30,
    ),
  ],
  ['sorts of other sorted lists', inLoop('range(500).map((x) => x + i).sort((a, b) => a - b);')],
  [
    'an ignored line',
    inLoop('\n// safe-containers-ignore linear-search -- cold\nn += big.includes(i);\n'),
  ],
])('no advice for %s', async (_, source) => {
  expect(await codesOf(source)).toEqual([]);
});

test('steps are the work that was done, and are bucketed by size', async () => {
  const { advice } = await profile(
    'const a = range(100);\nfor (const i of range(1000)) a.includes(i % 2 ? 3 : -1),\n  a.some((x) => x === 49);',
  );
  expect(advice).toMatchObject([
    { used: { line: 2 }, calls: 1000, largest: 100, steps: 500 * 4 + 500 * 100, stepsAfter: 1100 },
    { used: { line: 3 }, steps: 50_000 },
  ]);
  expect(advice[0].buckets[7]).toEqual([1000, 52_000, 100_000]);
  expect(advice[0].summary).toBe(
    'searched 1,000 times, 52,000 comparisons; a Set built once needs about 1,100',
  );
});

test('a search takes as many steps as the engine reads elements', () => {
  const cases = [
    fc.array(fc.nat(5), { maxLength: 9 }),
    fc.nat(6),
    fc.integer({ min: -12, max: 12 }),
    fc.boolean(),
  ] as const;
  const property = fc.property(...cases, (items, value, from, isBackward) => {
    let reads = 0;
    const counted = new Proxy(items, { has: (target, key) => (reads++, key in target) });
    const index = isBackward ? counted.lastIndexOf(value, from) : counted.indexOf(value, from);
    expect(stepsTo(index, items.length, from, isBackward)).toBe(reads);
  });
  fc.assert(property, { seed: 1 });
});

test('shift on a long queue counts from the size at which V8 starts to move it', async () => {
  const { advice } = await profile('const q = range(17_000); while (q.length) q.shift();');
  expect(advice).toMatchObject([{ code: 'front-removal', fix: expect.stringContaining('Deque') }]);
  expect(advice[0].steps).toBeLessThan(1002 * 17_000);
});

test('errors, holes, NaN and a function’s text are as without the counters', async () => {
  await profile(`const o = {}, test = (f) => { try { return f(); } catch (error) { return error.message; } };
    return [() => o.list.find((x) => x), () => o.find((x) => x), () => [...o.list], () => new Set(o),
      () => [NaN].includes(NaN), () => [, 1].includes(undefined), () => [1].some(1), () => ({ ...null }),
      () => [2, 1].sort(1), () => String(() => [1].some((x) => x))].map(test);`);
});

test('no collection is kept alive', async () => {
  const { advice } = await profile(`const refs = [];
    (() => {
      const o = { list: range(1000).map((id) => ({ id })) };
      for (const i of range(200)) o.list.includes(i), o.list.find((x) => !x), (o.list = [...o.list, {}]), o.list.push({}), o.list.sort(() => 0);
      refs.push(new WeakRef(o.list), new WeakRef(o.list[15]));
    })();
    await nextTurn(); gc();
    if (refs.some((ref) => ref.deref())) throw new Error('alive');`);
  expect(advice).not.toEqual([]);
});
