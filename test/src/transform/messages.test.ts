import { describe, test } from 'vitest';
import { expectSilence } from '../../support/instrument.js';

const SETUP = `const f = (x) => log(x), i = 0, a = [1, 2], nested = [[], null, {}], none = undefined;
  const o = { a, plain: {}, count: 5, nothing() {}, self() { return this; } };`;

/** Each passes through a check, and is no function, no iterable, or nothing at all. */
const VALUES = [
  'a[i]',
  'a[5]',
  'o.a[i]',
  'nested[1]',
  'nested[i + 2]',
  'a.pop()',
  'a.find(f).missing',
  '[].find(f)',
  'o.a.splice(0, 1).length',
  'o.plain.map(f)',
  'o.count.sort()',
  'o.missing.pop()',
  'o.self().a.map(f).missing()',
  'o?.a.map(f).missing',
  'o.self?.().plain.pop()',
  'none?.a.pop()',
  '(a[i] = 7)',
  '(o.a[i] ||= 7)',
  '(a[5] || o.plain)',
  '[a[0], "x"].missing',
];

const USES = [
  '@();',
  '@.missing();',
  '@?.missing();',
  '@?.(f(1));',
  '@[i](f(1));',
  'new (@)();',
  '(@)`x`;',
  'for (const x of @) f(x);',
  'for (const x of @.keys()) f(x);',
  'for await (const x of @) f(x);',
  'f([...@]);',
  'f(...@);',
  'const [x] = @;',
  'const { x } = @;',
  'let x; ({ x } = @);',
  'const { x = 1 } = @;',
];

async function expectSameMessage(statement: string, mode: 'debug' | 'pedantic' = 'debug') {
  const source = `${SETUP} try { ${statement} } catch (error) { log(error.name, error.message); }`;
  await expectSilence(source, { mode, disable: ['index-out-of-range'] });
}

describe.each(USES)('the engine’s message is kept in %s', (use) => {
  test.each(VALUES)('%s', async (value) => {
    await expectSameMessage(use.replace('@', value));
    await expectSameMessage(use.replace('@', value), 'pedantic');
  });
});

test.each([
  'for (const x of o.items) f(x);',
  'for (const x of none) f(x);',
  'for (const x of o.plain) f(x);',
  'for (const x of o.nothing()) f(x);',
  'for (const x of o.missing()) f(x);',
  'for (const x of none()) f(x);',
  'for (const x of o.self().missing) f(x);',
  'for (const x of none?.items) f(x);',
  'for (const x of o.missing || o.count) f(x);',
  'for (const x of await o.missing) f(x);',
  'for (const x of 5) f(x);',
  'for (const [x] of a) f(x);',
  'for await (const x of o.plain) f(x);',
  'for await (const x of o.missing) f(x);',
  'for await (const x of o.missing()) f(x);',
  'for (let n = 0; n < a.length; n++) a[n]();',
  'for (let n = 0; n < a.length; n++) a[n]?.();',
  'for (let n = 0; n < o.a.length; n++) o.a[n].run(f(n));',
  'a.forEach(none);',
  'a.sort(5);',
  'a.map.call(null, f);',
  'a.splice.apply(a, 5);',
  'new Proxy(new Map(), {}).forEach(f);',
  'for (const x of new Proxy(new Set(), {})) f(x);',
  'Object.freeze(a)[0] = 5; a.splice(0, 1);',
  'Object.freeze(a).sort((p, q) => q - p);',
  ...['r[0] = 1', 'r[0]', 'r.length = 0', 'r.pop()', 'r.map(f)', 'for (const x of r) f(x)'].map(
    (use) => `const { proxy: r, revoke } = Proxy.revocable([], {}); revoke(); ${use};`,
  ),
])('the engine’s message is kept in %s', (statement) => expectSameMessage(statement));
