import { describe, expect, test } from 'vitest';
import * as debug from '../../../src/entries/debug.js';
import * as release from '../../../src/entries/release.js';
import { codesOf, profile } from './support.js';

const each = (times: number, body: string) => `for (const i of range(${times})) { ${body} }`;
const POINTS = (hash: string) =>
  `const c = new UnorderedSet(null, { hash: (p) => ${hash}, equals: (a, b) => a.x === b.x });`;

describe.each(Object.entries({ release, debug }))('in the %s build', (_, library) => {
  test.each([
    [
      'vector-too-small',
      `const c = new Vector(); ${each(20_000, 'c.pushBack(i)')}`,
      `const c = new Vector(); c.reserve(20_000); ${each(20_000, 'c.pushBack(i)')}`,
    ],
    [
      'vector-too-large',
      each(20, 'const c = new Vector(); c.reserve(5000); c.push(i)'),
      each(20, 'const c = new Vector(); c.reserve(5000); c.resize(4000, 0)'),
    ],
    [
      'hash-table-too-small',
      `const c = new UnorderedMap(); ${each(20_000, 'c.set(i, i)')}`,
      `const c = new UnorderedMap(); c.reserve(20_000); ${each(20_000, 'c.set(i, i)')}`,
    ],
    [
      'hash-table-too-large',
      'const c = new UnorderedSet(); c.reserve(50_000); c.add(1);',
      'const c = new UnorderedSet(); c.reserve(500); c.add(1);',
    ],
    [
      'poor-hash',
      POINTS('p.x % 3') + each(600, 'c.add({ x: i })'),
      POINTS('p.x') + each(600, 'c.add({ x: i })'),
    ],
    [
      'front-removal',
      `const c = new Vector(range(1000)); ${each(900, 'c.erase(c.begin())')}`,
      `const c = new Vector(range(1000)); ${each(900, 'c.erase(c.end().prev())')}`,
    ],
    [
      'front-removal',
      `const c = new Vector(); ${each(900, 'c.insert(c.begin(), i)')}`,
      `const c = new Deque(); ${each(900, 'c.insert(c.begin(), i)')}`,
    ],
    [
      'linear-search',
      `const c = new Deque(range(500)); ${each(500, 'c.includes(i)')}`,
      `const c = new Deque(range(500)); ${each(500, 'c.includes(1)')}`,
    ],
    [
      'repeated-sort',
      `const c = new Vector(); ${each(400, 'c.push(i % 7); c.sort((a, b) => a - b)')}`,
      `const c = new Vector(); ${each(400, 'c.push(i % 7)')} c.sort();`,
    ],
  ])('%s is advised for the slow form, and not for its fix (%#)', async (code, slow, fixed) => {
    expect([await codesOf(slow, library), await codesOf(fixed, library)]).toEqual([[code], []]);
  });

  test('order-unused is ruled out by any use of the order', async () => {
    const program = (use: string) =>
      `const c = new OrderedMap(); ${each(2000, 'c.set(i, c.get(i - 1)); c.delete(-1)')} ${use}`;
    expect(await codesOf(program('c.clear()'), library)).toEqual(['order-unused']);
    for (const use of [
      '[...c]',
      'c.front()',
      'c.lowerBound(3)',
      'c.find(3).next()',
      'c.rank(3)',
      'JSON.stringify(c)',
      'c.reversed().next()',
    ])
      expect(await codesOf(program(use), library), use).toEqual([]);
  });

  test('list-for-vector is ruled out by what only a list does well', async () => {
    const program = (use: string) =>
      `const c = new List(); ${each(5000, 'c.pushBack(i)')} [...c]; ${use}`;
    expect(await codesOf(program('c.popBack(); c.clear()'), library)).toEqual(['list-for-vector']);
    for (const use of [
      'c.popFront()',
      'c.pushFront(1)',
      'c.insert(c.begin().next(), 1)',
      'const d = new List(); d.splice(d.end(), c)',
      'for (const x of c) if (x === 1) c.pushBack(0)',
    ])
      expect(await codesOf(program(use), library), use).toEqual([]);
  });

  test('advice goes to the constructing line, also of a subclass, and the container stays what it was', async () => {
    const { advice } = await profile(
      `// from safe-containers
      class Samples extends Vector {}
      const c = new Samples(), plain = Reflect.construct(Samples, []);
      ${each(20_000, 'c.pushBack(i)')}
      return [Object.keys(c), Object.getPrototypeOf(c) === Samples.prototype, c.clone().equals(c), plain.includes(1)];`,
      library,
    );
    expect(advice).toMatchObject([{ created: { line: 3 }, collection: 'Vector', largest: 20_000 }]);
  });
});
