import { expect, test } from 'vitest';
import { instrumented } from '../../support/instrument.js';

const SHAPES: Record<string, [within: number, past: number, (n: number) => string]> = {
  brackets: [450, 10_000, (n) => `${'['.repeat(n)}${']'.repeat(n)}`],
  functions: [450, 10_000, (n) => `${'function f() {'.repeat(n)}${'}'.repeat(n)}`],
  templates: [450, 10_000, (n) => `${'`${'.repeat(n)}1${'}`'.repeat(n)}`],
  elements: [450, 20_000, (n) => `${'<a>'.repeat(n)}${'</a>'.repeat(n)}`],
  sums: [9000, 50_000, (n) => `${'a +\n'.repeat(n)}a`],
  calls: [9000, 50_000, (n) => `a${'()'.repeat(n)}`],
  assignments: [1900, 10_000, (n) => `${'a = '.repeat(n)}a`],
  conditions: [1500, 10_000, (n) => `${'a ? b : '.repeat(n)}a`],
  arrows: [1900, 10_000, (n) => `${'a => '.repeat(n)}a`],
  'else-ifs': [1500, 10_000, (n) => `${'if (a) b;\nelse '.repeat(n)}c`],
};

test.each(Object.entries(SHAPES))(
  'nested %s are refused only past the limit',
  (_, [within, past, make]) => {
    expect(instrumented(`a[0];\n${make(within)}`)).toContain('checkRead');
    expect(() => instrumented(make(past))).toThrow(/nests deeper/);
  },
);

test.each([
  ['statements with no semicolons', 'a = b + c\n'],
  ['if statements', 'if (a) { b } else { c }\n'],
  ['cases', 'switch (a) { case 1: b }'],
  ['brackets in strings, comments and patterns', 'a("([{", /[([]/) // (((\n'],
  ['elements', 'a = <ul>{b.map((c) => <li>{c}</li>)}</ul>\n'],
])('a long file of %s is not taken for a deep one', (_, statement) => {
  expect(instrumented(`a[0];\n${statement.repeat(5000)}`)).toContain('checkRead');
});
