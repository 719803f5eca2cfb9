import { test } from 'vitest';
import { expectReport, expectSilence } from '../../../support/instrument.js';

test.each([
  'const t = {}; t[k] = (t[k] || 0) + 1;',
  'const t = {}; if (!t[k]) t[k] = [];',
  'const t = {}; t[k.trim()] ??= [];',
  'const t = {}; log(k in t);',
  'const NAMES = { amp: "&" }, decode = (name) => NAMES[name] ?? name; decode(k);',
  'const add = (t) => { if (t[k] === undefined) t[k] = 0; }; add({});',
  'new (class { seen = {}; has() { return !!this.seen[k]; } })().has();',
])('%s is reported', async (code) => {
  for (const key of ['constructor', 'toString', '__proto__'])
    await expectReport('inherited-key', `const k = '${key}'; ${code}`);
  await expectSilence(`const k = 'word'; ${code}`);
});

test.each([
  'const t = Object.create(null); t[k] = (t[k] || 0) + 1;',
  'const t = { constructor: 1 }; log(t[k] || 0, k in t);',
  'const t = {}; log(t[k].name);',
  'const t = {}; log(t[k] === true);',
  'const t = {}; log(t[k] ? Object.hasOwn(t, k) : 0);',
  'const t = {}, entry = t[k]; log(typeof entry === "string");',
  'const fill = (to, from) => { if (!to[k]) to[k] = from[k]; }; fill({}, {});',
])('is legal: %s', (code) => expectSilence(`const k = 'constructor'; ${code}`));
