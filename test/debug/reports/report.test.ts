import { relative } from 'node:path';
import { expect, test } from 'vitest';
import { checked } from '../../support/modes.js';
import { catchViolation, expectViolation, markedLine } from '../../support/violations.js';

const { Vector, BasicString } = checked;
const headlineOf = (action) => catchViolation(action).message.split('\n')[0];

test('a report gives both lines with their source, the container, the callers and a fix', () => {
  const queue = new Vector([1, 2, 3, 4], { name: 'queue' });
  const next = queue.begin();
  const read = () => next.value; // @used
  queue.pushBack(5); // @kill
  const error = catchViolation(read); // @caller
  const at = ({ file, line }, column) => `${relative('.', file)}:${line}:${column}`;
  expect(String(error).split('\n')).toEqual([
    'ViolationError: iterator read after its Vector reallocated [iterator-invalidated]',
    `  used         ${at(markedLine('used'), 27)}  const read = () => next.value; // @used`,
    `  invalidated  ${at(markedLine('kill'), 9)}   queue.pushBack(5); // @kill   capacity grew from 4 to 8`,
    '  container    Vector "queue", size 5, capacity 8',
    expect.stringMatching(/^ {2}called from {2}test\/support\/violations\.ts:\d+:5 +action\(\);$/),
    `  called from  ${at(markedLine('caller'), 17)}  const error = catchViolation(read); // @caller`,
    '  test         a report gives both lines with their source, the container, the callers and a fix',
    '  fix          reserve() room first, or take the iterator after pushBack()',
  ]);
});

test("a user's text cannot add lines, send escapes or flood the report", () => {
  const text = `"\n  fix \x1b[2J\u2028\u202e\ud800${'x'.repeat(1e5)}`;
  const v = new Vector([1], { name: text });
  for (const value of [text, [text], { [text]: text }, Symbol(text)]) {
    const { message } = catchViolation(() => v.get(value));
    const labels = message
      .split('\n')
      .slice(1)
      .map((row) => row.slice(2, 15).trim());
    expect(labels).toEqual(['used', 'container', 'called from', 'test', 'fix']);
    expect(message.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cs}\u2028\u202e]/u);
    expect(message).toContain('Vector "\\"\\n  fix \\u001b[2J\\u2028\\u202e\\ud800xxx');
    expect(message.length).toBeLessThan(700);
  }
});

test("showing a value runs none of the user's code, and survives cycles", () => {
  const run = () => expect.unreachable();
  const value = Object.defineProperty({ toString: run }, 'x', { get: run, enumerable: true });
  const cycle = [];
  cycle.push(cycle);
  expect(headlineOf(() => new Vector().get(value))).toContain('{ toString: function run, x: … }');
  expect(headlineOf(() => new Vector().get(cycle))).toContain('[[[…]]]');
});

test('a container or iterator passed by mistake is named, without its bookkeeping', () => {
  const v = new Vector([1]);
  expect(headlineOf(() => v.get(v.begin()))).toBe(
    'get() got the index <iterator> [index-out-of-range]',
  );
  expect(headlineOf(() => v.swap(new BasicString()))).toBe(
    'swap() got <BasicString> as the other container [argument-invalid]',
  );
});

test("a subclass's override is the user's code, so its lines are named", () => {
  class Jobs extends Vector {
    pushBack(job) {
      super.pushBack(job); // @push
    }
    get(index) {
      return super.get(index); // @get
    }
  }
  const jobs = new Jobs([1]);
  const first = jobs.begin();
  jobs.pushBack(2);
  expectViolation('iterator-invalidated', () => first.value, { invalidated: 'push' });
  expectViolation('index-out-of-range', () => jobs.get(2), { used: 'get' });
});
