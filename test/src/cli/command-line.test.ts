import { expect, test } from 'vitest';
import { FLAGS, parseCommandLine, USAGE } from '../../../src/cli/command-line.js';
import { withOption } from '../../../src/host/node/preloading.js';

const parse = (line: string) => parseCommandLine(line.split(' ').filter(Boolean));

test('the command keeps its own flags, with or without --', () => {
  for (const line of ['run -- npm test -- --json -h', 'run npm test -- --json -h']) {
    expect(parse(line)).toMatchObject({
      command: ['npm', 'test', '--', '--json', '-h'],
      json: false,
      strict: false,
    });
  }
});

test('globs add up, and a mode may be in any letter case', () => {
  expect(parse('run --include a --include=b --exclude c --mode Pedantic --json -- x')).toEqual({
    command: ['x'],
    include: ['a', 'b'],
    exclude: ['c'],
    mode: 'pedantic',
    json: true,
    strict: false,
  });
});

test.each([
  ['', 'say what to run'],
  ['run --', 'say what to run'],
  ['-- x', 'say what to run'],
  ['npm test', 'unknown command "npm"'],
  ['run --toString x', 'unknown option "--toString"'],
  ['run --mode fast x', 'one of assertions, debug, pedantic, release'],
  ['run --include -- x', '--include needs a value'],
  ['run --mode= x', '--mode needs a value'],
  ['run --json=no x', 'does not take an argument'],
])('%j is refused: %s', (line, message) => {
  expect(() => parse(line)).toThrow(message);
});

test('the help is given after run too, and names every flag', () => {
  expect(parse('run -h')).toBe('help');
  for (const name of Object.keys(FLAGS)) expect(USAGE).toContain(`--${name}`);
});

test("an option is added once, after the user's", () => {
  const options = withOption('--no-warnings', '--require "a b"');
  expect(options).toBe('--no-warnings --require "a b"');
  expect(withOption(options, '--require "a b"')).toBe(options);
});
