import assert from 'node:assert/strict';
import * as debug from '../../src/entries/debug.js';
import * as release from '../../src/entries/release.js';

export const CONTAINERS = [
  'Vector',
  'BasicString',
  'Deque',
  'List',
  'ForwardList',
  'OrderedSet',
  'OrderedMultiSet',
  'OrderedMap',
  'OrderedMultiMap',
  'UnorderedSet',
  'UnorderedMultiSet',
  'UnorderedMap',
  'UnorderedMultiMap',
];
export const MODES = ['debug', 'release'] as const;
export const RECORDED_SET = new URL('traces.jsonl', import.meta.url);

type SlotState = null | 'dead' | [owner: number, element?: unknown];

interface Step {
  on: number;
  op: string;
  args: number[];
  out?: number;
  contents: unknown[][];
  capacity?: number[];
  slots: SlotState[];
}

export interface Trace {
  container: string;
  steps: Step[];
}

export function parseTraces(text: string): Trace[] {
  const lines = text.trim().split('\n');
  return lines.map((line) => JSON.parse(line));
}

function forward(iterator, count: number) {
  for (let i = 0; i < count; i++) iterator = iterator.next();
  return iterator;
}

function apply({ on, op, args }: Step, containers, slots, name: string) {
  const [self, other] = [containers[on], containers[1 - on]];
  const [first, second] = args;
  switch (op) {
    case 'nth':
      return forward(self.begin(), first);
    case 'insert':
    case 'insertAll':
    case 'insertAfter':
    case 'insertAllAfter':
      return self[op](slots[first], second);
    case 'erase':
    case 'eraseAfter':
      return self[op](slots[first]);
    case 'eraseRangeAfter':
      return self.eraseAfter(slots[first], forward(slots[first], second + 1));
    case 'spliceOneAfter':
      return self.spliceAfter(slots[first], other, slots[second]);
    case 'spliceRangeAfter':
      return self.spliceAfter(
        slots[first],
        other,
        slots[second],
        forward(slots[second], args[2] + 1),
      );
    case 'eraseRange':
      return self.erase(slots[first], forward(slots[first], second));
    case 'swap':
    case 'merge':
      return self[op](other);
    case 'splice':
    case 'spliceAfter':
      return self[op](slots[first], other);
    case 'spliceOne':
      return self.splice(slots[first], other, slots[second]);
    case 'moveNode':
      return other.insertNode(self.extract(slots[first]));
    case 'growBuckets':
      return self.rehash(2 * self.bucketCount + 1);
    case 'insertKeyed': {
      const result = self.insert(...[first].flat());
      return name.includes('Multi') ? result : result[0];
    }
    default:
      return self[op](...args);
  }
}

function compareContents({ contents, capacity }: Step, containers, name: string): void {
  const normal = (items) => (name.startsWith('Unordered') ? items.map(String).sort() : items);
  containers.forEach((container, c) => {
    assert.deepEqual(normal([...container]), normal(contents[c]), `contents of container ${c}`);
    assert.equal(container.size, contents[c].length, `size of container ${c}`);
    if (capacity) assert.equal(container.capacity, capacity[c], `capacity of container ${c}`);
  });
}

function compareSlots(step: Step, containers, slots, name: string, isChecked: boolean): void {
  step.slots.forEach((state, s) => {
    const iterator = slots[s];
    const reports = (code: string, use: () => unknown): void => {
      if (isChecked) assert.throws(use, { code }, `slot ${s} must report ${code}`);
    };
    if (state === null) return;
    if (state === 'dead') return reports('iterator-invalidated', () => iterator.value);
    const [owner, element] = state;
    const isEnd = element === undefined;
    assert.equal(iterator.equals(containers[owner].end()), isEnd, `slot ${s} against end()`);
    reports('iterator-foreign', () => iterator.equals(containers[1 - owner].end()));
    if (element === null)
      assert.ok(
        iterator.equals(containers[owner].beforeBegin()),
        `slot ${s} against beforeBegin()`,
      );
    if (isEnd || element === null) return reports('iterator-out-of-range', () => iterator.value);
    const actual = name.endsWith('Map') ? [iterator.key, iterator.value] : iterator.value;
    assert.deepEqual(actual, element, `element at slot ${s}`);
  });
}

function firstDifference({ container: name, steps }: Trace, library): string | undefined {
  const containers = [new library[name](), new library[name]()];
  if (name.startsWith('Unordered')) for (const container of containers) container.reserve(128);
  const slots: unknown[] = [];
  for (const [n, step] of steps.entries()) {
    try {
      const result = apply(step, containers, slots, name);
      if (step.out !== undefined) slots[step.out] = result;
      compareContents(step, containers, name);
      compareSlots(step, containers, slots, name, library === debug);
    } catch (error) {
      const reason = (error as Error).message.split('\n')[0];
      return `step ${n}, ${step.op}(${step.args}) on container ${step.on}: ${reason}`;
    }
  }
  return undefined;
}

/** Describes the first step at which this library differs from the trace, if there is one. */
export function replay(trace: Trace, mode: (typeof MODES)[number]): string | undefined {
  if (mode === 'release') return firstDifference(trace, release);
  return debug.withOptions({ mode, onViolation: 'throw', disable: [] }, () =>
    firstDifference(trace, debug),
  );
}
