import { expect, test } from 'vitest';
import { profile } from './support.js';

const server = (handle: string, pause = 'await nextTurn();') =>
  `const map = new Map(), set = new Set(), list = [], ours = new Deque();
  const handle = (i) => { ${handle} };
  for (const i of range(${pause ? 300 : 5000})) { handle(i); ${pause} }`;

const grown = async (source: string) =>
  (await profile(source)).growth.map(({ collection, used }) => `${collection} ${used.line}`);

test.each([
  ['Map', 'if (!map.has(i)) map.set(i, i);'],
  ['Set', 'set.add(i);'],
  ['Array', 'list.push(i, i);'],
  ['Deque', 'ours.pushBack(i);'],
])('a %s that only grows is listed with the line that adds to it', async (collection, handle) => {
  expect(await grown(server(handle))).toEqual([`${collection} 2`]);
  expect(await grown(server(handle, ''))).toEqual([`${collection} 2`]);
});

test.each([
  'map.set(i, i); if (i % 50 === 0) map.delete(i);',
  'list.push(i); if (list.length > 150) list.shift();',
  'list.push(i); if (list.length > 150) list.length = 140;',
  'ours.pushBack(i); if (i % 3 === 0) ours.popFront();',
  'map.set(i % 120, i);',
  'if (i === 0) range(500).forEach((x) => map.set(x, x)); for (const x of range(20)) map.get(x);',
  'const own = []; range(150).forEach((x) => own.push(x));',
])('is not listed: %s', async (handle) => {
  expect([await grown(server(handle)), await grown(server(handle, ''))]).toEqual([[], []]);
});

test('a list that one loop fills is not listed', async () => {
  expect(await grown('const all = []; for (const i of range(5000)) all.push(i);')).toEqual([]);
});
