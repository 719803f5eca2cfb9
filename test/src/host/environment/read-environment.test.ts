import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { readEnvironment } from '../../../../src/host/environment/read-environment.js';
import { readBoolean } from '../../../../src/host/environment/variable.js';

beforeEach(() => {
  for (const name of Object.keys(process.env)) {
    if (/^SAFE.?CONTAINER/i.test(name)) vi.stubEnv(name, undefined);
  }
});

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

function read(name: string, value: string) {
  vi.stubEnv(`SAFE_CONTAINERS_${name}`, value);
  return readEnvironment();
}

function spellings(value: string) {
  const upper = value.toUpperCase();
  return [
    value,
    upper,
    `  ${value}\t`,
    `"${value}"`,
    `' ${value} '`,
    `${value}\r`,
    ` "${upper}"\r`,
  ];
}

test.each([
  ['MODE', 'release', { mode: 'release' }],
  ['MODE', 'assertions', { mode: 'assertions' }],
  ['MODE', 'debug', { mode: 'debug' }],
  ['MODE', 'pedantic', { mode: 'pedantic' }],
  ['ON_VIOLATION', 'throw', { onViolation: 'throw' }],
  ['ON_VIOLATION', 'log', { onViolation: 'log' }],
  ['ON_VIOLATION', 'abort', { onViolation: 'abort' }],
  ['TRACE', 'mutations', { trace: 'mutations' }],
  ['TRACE', 'full', { trace: 'full' }],
  ['TRACE', 'off', { trace: 'off' }],
  ['TRACE', 'yes', { trace: 'mutations' }],
  ['TRACE', '0', { trace: 'off' }],
  ['DISABLE', 'double-free', { disable: ['double-free'] }],
  ['DISABLE', 'double-free , array-hole,', { disable: ['double-free', 'array-hole'] }],
  ['DISABLE', '"double-free","array-hole"', { disable: ['double-free', 'array-hole'] }],
  ['SEED', '0', { seed: 0 }],
  ['SEED', '4294967295', { seed: 4294967295 }],
])('%s=%s is read in any case, with spaces, quotes or a CR', (name, value, expected) => {
  for (const typed of spellings(value)) expect(read(name, typed), typed).toEqual(expected);
});

test.each(['MODE', 'ON_VIOLATION', 'TRACE', 'DISABLE', 'SEED'])('an empty %s is unset', (name) => {
  for (const typed of spellings('')) expect(read(name, typed), typed).toEqual({});
});

test.each([
  ['MODE', 'debgu', 'release, assertions, debug, pedantic'],
  ['MODE', '1', 'release, assertions, debug, pedantic'],
  ['ON_VIOLATION', 'warn', 'throw, log, abort'],
  ['TRACE', 'all', 'mutations, auto, full, off'],
  ['DISABLE', 'double-free,everything', 'iterator-invalidated'],
  ...['-1', '1.5', '4294967296', 'random'].map((seed) => ['SEED', seed, '0 to 4294967295']),
])('%s=%s is an error that names the variable and its choices', (name, value, choices) => {
  expect(() => read(name, value)).toThrow(new RegExp(`^SAFE_CONTAINERS_${name} is .*${choices}`));
});

test('a refused value is shown as bounded text', () => {
  expect(() => read('MODE', `\u001b[2J\n${'x'.repeat(10_000)}`)).toThrow(/^\P{Cc}{1,300}$/u);
});

test('a boolean has four ways to say yes and four to say no', () => {
  const flag = (typed: string) => {
    vi.stubEnv('SAFE_CONTAINERS_FLAG', typed);
    return readBoolean('FLAG');
  };
  for (const yes of ['1', 'true', 'yes', 'on'].flatMap(spellings)) expect(flag(yes)).toBe(true);
  for (const no of ['0', 'false', 'no', 'off'].flatMap(spellings)) expect(flag(no)).toBe(false);
  expect(flag('')).toBeUndefined();
  expect(() => flag('maybe')).toThrow(/SAFE_CONTAINERS_FLAG.*1, true, yes, on, 0, false, no, off/);
});

test.each([
  ['SAFE_CONTAINERS_MOED', 1],
  ['SAFE_CONTAINER_MODE', 1],
  ['SAFECONTAINERS_MODE', 1],
  ['SAFE_CONTAINERS_ONVIOLATION', 1],
  ['SAFE_CONTAINERS_MODE', 0],
  ['SAFE_MODE', 0],
])('the name %s gets %i warnings, however often it is read', (name, count) => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  vi.stubEnv(name, 'debug');
  readEnvironment();
  readEnvironment();
  const warnings = warn.mock.calls.map(([message]) => message);
  expect(warnings).toEqual(Array(count).fill(expect.stringContaining(`${name} is ignored`)));
});
