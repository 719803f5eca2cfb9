import { expect, test } from 'vitest';
import { expectReport, expectSilence, outside } from '../../../support/instrument.js';
import { checked } from '../../../support/modes.js';

Object.assign(outside, { checked });

const program = (code: string) =>
  `const map = new Map([['k', 1]]), set = new Set(['k']), list = ['k', 3], k = 'k', v = new outside.checked.Vector([1]), m = new outside.checked.UnorderedMap(map); ${code}`;

test.each([
  ['map[k] = 2', 'set(key, value)'],
  ['map["other"] = 2', 'set(key, value)'],
  ['map[`${k}2`] = 2', 'set(key, value)'],
  ['set[k] = true', 'add(key)'],
  ['new WeakMap()[list] = 1', 'set(key, value)'],
  ['log(map[k])', 'get(key)'],
  ['log(map["k"]?.size)', 'get(key)'],
  ['log(set[0])', 'has(key)'],
  ['log(k in map)', 'has(key)'],
  ['log(k in { set }.set)', 'has(key)'],
  ['log("k" in list)', 'includes'],
  ['log(3 in [1, 3])', 'includes'],
  ['for (const key in map) log(key);', 'for…of'],
  ['log(set.length > 0)', 'size'],
  ['log(v[0])', 'at(index)'],
  ['log(m[k])', 'get(key)'],
  ['m[k] = 2', 'set(key, value)'],
  ['for (let i = 0; i < v.length; i++);', 'size'],
])('%s is reported', async (code, fix) => {
  expect((await expectReport('collection-as-object', program(code))).message).toContain(fix);
});

test.each([
  'map.label = 1; map[Symbol.for("x")] = 1; map["_id"] = 1;',
  'const name = "get"; log(map[name](k), map["size"], "size" in map, "other" in map);',
  'const tally = new Map(); tally[k] = 1; log(tally[k]);',
  'const name = "concat"; set[name] = log;',
  'const name = "note"; new (class extends Map {})()[name] = 1;',
  'const pick = (from, key) => from[key] ?? from.get(key); log(pick(map, k));',
  'log(3 in list, 0 in list, "length" in list, "then" in list);',
  'const kind = (x) => "k" in x && x.k; log(kind(list));',
  'const count = (x) => x.length ?? x.size; log(count(v), typeof v.length);',
])('is legal: %s', (code) => expectSilence(program(code)));

test('a package’s generic code may probe a container', async () => {
  await expectSilence(program('log(v[0], v.length);'), { isDependency: true });
});
