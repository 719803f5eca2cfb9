import sdsl from 'js-sdsl';
import { BasicString, Vector } from 'safe-containers';
import tstl from 'tstl';
import { workload, type Task } from '../harness/benchmark.js';
import { scattered } from './data.js';

function pushing<C>(
  size: number,
  create: () => C,
  push: (container: C, value: number) => unknown,
  last: (container: C) => number | undefined,
): Task {
  return {
    run() {
      const container = create();
      for (let i = 0; i < size; i++) push(container, i);
      return last(container)!;
    },
  };
}

export const push = workload({
  name: 'push',
  size: 100_000,
  ours: (size) =>
    pushing(
      size,
      () => new Vector<number>(),
      (vector, value) => vector.pushBack(value),
      (vector) => vector.back(),
    ),
  peers: {
    Array: (size) =>
      pushing(
        size,
        (): number[] => [],
        (array, value) => array.push(value),
        (array) => array.at(-1),
      ),
    'js-sdsl': (size) =>
      pushing(
        size,
        () => new sdsl.Vector<number>(),
        (vector, value) => vector.pushBack(value),
        (vector) => vector.back(),
      ),
    tstl: (size) =>
      pushing(
        size,
        () => new tstl.Vector<number>(),
        (vector, value) => vector.push_back(value),
        (vector) => vector.back(),
      ),
  },
});

// These two fold with `^`. A sum that overflows would time V8's conversion to double, not the read.

function indexing<C>(
  size: number,
  container: C,
  get: (container: C, index: number) => number,
): Task {
  return {
    run() {
      let sum = 0;
      for (let i = 0; i < size; i++) sum ^= get(container, i);
      return sum;
    },
  };
}

const index = workload({
  name: 'index',
  size: 100_000,
  ours: (size) => indexing(size, new Vector(scattered(size)), (vector, i) => vector.get(i)),
  peers: {
    Array: (size) => indexing(size, scattered(size), (array, i) => array[i]),
    'js-sdsl': (size) =>
      indexing(size, new sdsl.Vector(scattered(size)), (vector, i) => vector.getElementByPos(i)),
    tstl: (size) => indexing(size, new tstl.Vector(scattered(size)), (vector, i) => vector.at(i)),
  },
});

function looping(values: Iterable<number>): Task {
  return {
    run() {
      let sum = 0;
      for (const value of values) sum ^= value;
      return sum;
    },
  };
}

const forOf = workload({
  name: 'for…of',
  size: 100_000,
  ours: (size) => looping(new Vector(scattered(size))),
  peers: {
    Array: (size) => looping(scattered(size)),
    'js-sdsl': (size) => looping(new sdsl.Vector(scattered(size))),
    tstl: (size) => looping(new tstl.Vector(scattered(size))),
  },
});

/** Each variant erases the odd values one at a time, and returns how many are left. */
function erasing<C>(
  size: number,
  create: (values: number[]) => C,
  eraseOdd: (container: C) => number,
): Task {
  const values = scattered(size);
  let container: C;
  return { prepare: () => void (container = create(values)), run: () => eraseOdd(container) };
}

const eraseInLoop = workload({
  name: 'erase in a loop',
  size: 1000,
  ours: (size) =>
    erasing(
      size,
      (values) => new Vector(values),
      (vector) => {
        for (let it = vector.begin(); !it.equals(vector.end());)
          it = it.value & 1 ? vector.erase(it) : it.next();
        return vector.size;
      },
    ),
  peers: {
    Array: (size) =>
      erasing(
        size,
        (values) => [...values],
        (array) => {
          for (let i = 0; i < array.length;)
            if (array[i] & 1) array.splice(i, 1);
            else i++;
          return array.length;
        },
      ),
    'js-sdsl': (size) =>
      erasing(
        size,
        (values) => new sdsl.Vector(values),
        (vector) => {
          for (let i = 0; i < vector.size();)
            if (vector.getElementByPos(i) & 1) vector.eraseElementByPos(i);
            else i++;
          return vector.size();
        },
      ),
    tstl: (size) =>
      erasing(
        size,
        (values) => new tstl.Vector(values),
        (vector) => {
          for (let it = vector.begin(); !it.equals(vector.end());)
            it = it.value & 1 ? vector.erase(it) : it.next();
          return vector.size();
        },
      ),
  },
});

const PIECES = ['id=', '4711', ', ', 'name=', 'safe', ';\n'];

/** The text is read at the end, since until then a native string is only a rope. */
function appending<S>(
  size: number,
  create: () => S,
  append: (text: S, piece: string) => S,
  finish: (text: S) => string,
): Task {
  return {
    run() {
      let text = create();
      for (let i = 0; i < size; i++) text = append(text, PIECES[i % PIECES.length]);
      return finish(text).charCodeAt(size);
    },
  };
}

const stringAppend = workload({
  name: 'string append',
  size: 100_000,
  ours: (size) =>
    appending(
      size,
      () => new BasicString(),
      (text, piece) => text.append(piece),
      String,
    ),
  peers: {
    String: (size) =>
      appending(
        size,
        () => '',
        (text, piece) => text + piece,
        String,
      ),
  },
});

export const sequences = [push, index, forOf, eraseInLoop, stringAppend];
