import { expect } from 'vitest';
import type { Library } from './modes.js';

const same = (n) => n;
const letter = (n) => String.fromCharCode(97 + n);

class Scores extends Array {
  constructor(items) {
    super();
    this.push(...items);
  }
}

function wrappedDeque({ Deque }, items) {
  const deque = new Deque(items.slice(1));
  if (items.length > 0) deque.pushFront(items[0]);
  return deque;
}

function poppedDeque({ Deque }, items) {
  const deque = new Deque([0, 0, 0, ...items]);
  for (let n = 0; n < 3; n++) deque.popFront();
  return deque;
}

/** `element` turns a small integer into something that the kind can hold, keeping the order. */
const SEQUENCES = [
  ['Array', (_, items) => [...items]],
  ['a subclass of Array', (_, items) => new Scores(items)],
  ['Float64Array', (_, items) => Float64Array.from([0, ...items]).subarray(1)],
  ['BigInt64Array', (_, items) => BigInt64Array.from(items), BigInt],
  ['Buffer', (_, items) => Buffer.from(items)],
  ['Vector', ({ Vector }, items) => new Vector(items)],
  ['Int32 Vector', ({ Vector }, items) => new Vector(items, { storage: Int32Array })],
  ['BasicString', ({ BasicString }, items) => new BasicString(items), letter],
  ['wrapped Deque', wrappedDeque],
  ['Deque after popFront', poppedDeque],
  ['List', ({ List }, items) => new List(items)],
];

export function stepped(position, steps: number) {
  for (let n = 0; n < steps; n++) position = position.next();
  return position;
}

/** An array has no `begin()`, so an algorithm must give its first iterator. */
export const beginOf = (library: Library, source) =>
  source.first ?? source.begin?.() ?? library.findIf(source, () => true);

/** `indexOf` counts the steps to an iterator, and `contents` checks that a range's neighbours stay. */
function subject(library: Library, source, checkNeighbours = () => {}) {
  const at = (index) => stepped(beginOf(library, source), index);
  const indexOf = (position) => {
    let index = 0;
    for (let it = at(0); !it.equals(position); it = it.next()) index++;
    return index;
  };
  const contents = () => {
    checkNeighbours();
    return [...source];
  };
  return { source, at, indexOf, contents };
}

/** Every kind of sequence, whole and as a range from its middle. */
export function sequenceKinds(library: Library) {
  return SEQUENCES.flatMap(([label, build, element = same]) => {
    const whole = (items) => subject(library, build(library, items));
    const middle = (items) => {
      const [before, after] = [element(50), element(0)];
      const owner = build(library, [before, ...items, after]);
      const first = beginOf(library, owner).next();
      return subject(library, library.range(first, stepped(first, items.length)), () => {
        const all = [...owner];
        expect([all[0], all.at(-1), all.length]).toEqual([before, after, items.length + 2]);
      });
    };
    return [
      { label, element, make: whole },
      { label: `a range of ${label}`, element, make: middle },
    ];
  });
}

/** Sets and maps of `keys`, whole and as ranges. Each has its own order, which `contents` tells. */
export function keyedSubjects(library: Library, keys: number[]) {
  const entries = keys.map((key) => [key, -key]);
  return ['Ordered', 'OrderedMulti', 'Unordered', 'UnorderedMulti']
    .flatMap((family) => [new library[`${family}Set`](keys), new library[`${family}Map`](entries)])
    .flatMap((keyed) => [
      keyed,
      library.range(stepped(keyed.begin(), Math.min(1, keyed.size)), keyed.end()),
    ])
    .map((source) => subject(library, source));
}
