import { expect, test } from 'vitest';
import { formatText } from '../../../src/cli/formats/text.js';
import { line, resultOf as read } from './support/results.js';

const checked = line({ type: 'checked', file: 'a.js' });
const seen = (tool: string) => line({ type: 'seen', tool });
const covered = (tool: string) => line({ type: 'covered', tool });
const violation = (code: string, at: number, count = 1, file = 'a.js', report = 'r') =>
  line({ type: 'violation', code, sites: { used: { file, line: at, column: 1 } }, report, count });
const warnings = (text?: string) => read(text).warnings.map(({ code }) => code);

test('violations are added up by code and site, in source order', () => {
  const { violations } = read(
    violation('b', 10) + violation('b', 9) + violation('a', 10) + violation('b', 10, 4),
  );
  expect(violations.map(({ code, sites, count }) => [code, sites.used.line, count])).toEqual([
    ['b', 9, 1],
    ['a', 10, 1],
    ['b', 10, 5],
  ]);
});

test('an entry torn at any point costs no other entry, and is warned of', () => {
  const whole = violation('a', 1, 1, 'a.js', 'const x = {"type":"y"}');
  for (let length = 1; length < whole.length - 1; length++) {
    const text = checked + whole.slice(0, length) + whole;
    expect(read(text).violations).toMatchObject([{ count: 1 }]);
    expect(warnings(text)).toEqual(['records-lost']);
  }
  expect(warnings(checked + whole)).toEqual([]);
  expect(warnings(undefined)).toEqual(['nothing-checked', 'records-lost']);
});

test('an adapter answers for its own tool only', () => {
  expect(warnings(checked + seen('vitest'))).toEqual(['vitest-unchecked']);
  expect(warnings(checked + seen('vitest') + covered('vitest'))).toEqual([]);
  expect(warnings(checked + seen('jest') + covered('vitest'))).toEqual(['jest-unchecked']);
});

test('release mode is named as the reason that nothing was checked', () => {
  expect(formatText(read('', 'release'))).toContain('mode is release');
});

test("users' text stays text, and the list of skipped files is bounded", () => {
  const skipped = Array.from({ length: 12 }, (_, n) =>
    line({ type: 'skipped', file: `\u001b[2J${n}`, reason: 'a\rb' }),
  );
  const summary = formatText(read(skipped.join('') + violation('a', 1, 1, 'a\nb', '\u202e')));
  expect(summary.replaceAll('\n', '')).toMatch(/^[ -~]+$/);
  expect(summary).toContain('a\\nb:1:1');
  expect(summary).toContain('and 2 more');
});
