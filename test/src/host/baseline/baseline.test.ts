import { lstatSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { format } from 'prettier';
import { afterAll, expect, test } from 'vitest';
import { compare, openBaseline, update } from '../../../../src/cli/baseline.js';
import { Sources } from '../../../../src/cli/sources.js';
import { acceptorOf } from '../../../../src/host/baseline/acceptor.js';
import { formatBaseline, readBaseline } from '../../../../src/host/baseline/file.js';
import { temporaryFolder } from '../../../package/support/folder.js';

const SAMPLE = readFileSync(new URL('version-1.json', import.meta.url), 'utf8');
const CART = `class Cart {
  drop() {
    for (const item of this.items) {
      this.items.shift();
    }
  }
  median() {
    return this.prices.sort()[1];
  }
}
`;

const folder = temporaryFolder();
afterAll(() => rmSync(folder.root, { recursive: true }));
const path = folder.path('known.json');
const sources = () => new Sources(folder.root, () => true);

/** Writes the file, and takes each `for` and `sort` in it for a finding. */
function findingsIn(code: string) {
  folder.write({ 'src/cart.js': code });
  return [...code.matchAll(/\b(for|sort)\b/g)].map(({ 0: word, index }) => {
    const lines = code.slice(0, index).replace('\uFEFF', '').split(/\r?\n/);
    const used = {
      file: folder.path('src/cart.js'),
      line: lines.length,
      column: lines.at(-1)!.length + 1,
    };
    return {
      code: word === 'for' ? 'loop-skips' : 'numeric-default-sort',
      sites: { used },
      related: [],
      callers: [],
      report: '',
      count: 1,
    } as const;
  });
}

function against(code: string, baseline = SAMPLE) {
  folder.write({ 'known.json': baseline });
  return compare(openBaseline(path, false)!, findingsIn(code), sources());
}

const freshLines = (code: string) => against(code).fresh.map(({ sites }) => sites.used.line);

test('version 1 opens, matches its source, and is written back byte for byte', () => {
  expect(against(CART)).toMatchObject({ fresh: [], known: { length: 2 }, stale: [] });
  expect(formatBaseline(readBaseline(path)!.toReversed())).toBe(SAMPLE);
  update(against(CART, ''), true, sources());
  expect(folder.read('known.json')).toBe(SAMPLE);
});

test('an entry outlives moved lines, any layout, comments, CRLF and a BOM', async () => {
  const layouts = [{ printWidth: 1 }, { semi: false, useTabs: true }].map((options) =>
    format(CART, { parser: 'babel', ...options }),
  );
  for (const code of [
    `\n\n// new\n${CART}`,
    `\uFEFF${CART.replaceAll('\n', '\r\n')}`,
    CART.replaceAll(/\s+/g, ' '),
    CART.replace('.sort', ' // all\n /* of them */ .sort').replace('(const', '(\nlet'),
    ...(await Promise.all(layouts)),
  ])
    expect(against(code, `\uFEFF${SAMPLE.replaceAll('\n', '\r\n')}`), code).toMatchObject({
      fresh: [],
      stale: [],
    });
});

test('a second finding of the same code is new, and it is the one that is named', () => {
  expect(freshLines(`sizes.sort();\n${CART}`)).toEqual([1]);
  expect(freshLines(`log(this.prices.sort());\n${CART}`)).toEqual([1]);
  expect(freshLines(`${CART}return this.prices.sort()[1];`)).toEqual([11]);
});

test('a fixed finding leaves no room for another', () => {
  expect(against(CART.replace('this.prices', 'sizes'))).toMatchObject({
    fresh: { length: 1 },
    stale: [{ at: 'this.prices.sort' }],
  });
});

test('only a run that saw all drops an entry', () => {
  for (const [sawAll, count] of [
    [false, 3],
    [true, 1],
  ] as const) {
    update(against('sizes.sort();'), sawAll, sources());
    expect(readBaseline(path)).toHaveLength(count);
  }
});

test('an update goes through a link, and leaves no other file', () => {
  const comparison = against('');
  symlinkSync(path, folder.path('link.json'));
  update({ ...comparison, file: folder.path('link.json') }, true, sources());
  expect([readBaseline(path), lstatSync(folder.path('link.json')).isSymbolicLink()]).toEqual([
    [],
    true,
  ]);
  expect(readdirSync(folder.root).sort()).toEqual(['known.json', 'link.json', 'src']);
});

test.each([
  [
    SAMPLE.replace('    {', '<<<<<<< HEAD\n=======\n>>>>>>> main\n    {'),
    'merge conflict at line 4',
  ],
  [SAMPLE.replace('1,', '2,'), 'version 2, which is newer'],
  [SAMPLE.slice(0, 50), 'not valid JSON'],
  ['{ "name": "app" }', 'is no baseline'],
  ['null', 'is no baseline'],
  ['{ "version": 1, "findings": [null] }', 'has null for a finding'],
])('a file that cannot be used is refused, and left as it was (%#)', (text, message) => {
  const comparison = against(CART);
  folder.write({ 'known.json': text });
  expect(() => openBaseline(path, true)).toThrow(message);
  expect(() => update(comparison, true, sources())).toThrow(message);
  expect(folder.read('known.json')).toBe(text);
});

test('a missing file is refused, unless it is to be written', () => {
  expect(() => openBaseline(folder.path('none.json'), false)).toThrow('--update-baseline');
  expect(openBaseline(folder.path('new/none.json'), true)!.entries).toEqual([]);
  expect(() => openBaseline(undefined, true)).toThrow('needs a file');
});

test('under a watcher, a known finding stays known after each edit', () => {
  const accepts = acceptorOf(JSON.parse(SAMPLE).findings, folder.root);
  expect(findingsIn(CART).map(accepts)).toEqual([true, true]);
  const edited = findingsIn(`\n${CART}this.prices.sort();`);
  expect([...edited, ...edited].map(accepts)).toEqual([true, true, false, true, true, false]);
});
