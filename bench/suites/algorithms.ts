import sdsl from 'js-sdsl';
import { lowerBound, sort, Vector } from 'safe-containers';
import tstl from 'tstl';
import { workload, type Task } from '../harness/benchmark.js';
import { ascending, scattered } from './data.js';

function sorting<C>(
  size: number,
  create: (values: number[]) => C,
  sortAndPick: (container: C) => number,
): Task {
  const values = scattered(size);
  let container: C;
  return { prepare: () => void (container = create(values)), run: () => sortAndPick(container) };
}

const sortNumbers = workload({
  name: 'sort',
  size: 100_000,
  claims: [{ of: 'debug', to: 'release', atMost: 1.5 }],
  ours: (size) =>
    sorting(
      size,
      (values) => new Vector(values),
      (vector) => (sort(vector, ascending), vector.get(1000)),
    ),
  peers: {
    Array: (size) =>
      sorting(
        size,
        (values) => [...values],
        (array) => array.sort(ascending)[1000],
      ),
    'js-sdsl': (size) =>
      sorting(
        size,
        (values) => new sdsl.Vector(values),
        (vector) => (vector.sort(ascending), vector.getElementByPos(1000)),
      ),
    tstl: (size) =>
      sorting(
        size,
        (values) => new tstl.Vector(values),
        (vector) => (tstl.sort(vector.begin(), vector.end(), (a, b) => a < b), vector.at(1000)),
      ),
  },
});

function searching(size: number, create: (sorted: number[]) => (value: number) => number): Task {
  const values = scattered(size);
  const search = create(values.toSorted(ascending));
  return {
    run() {
      let sum = 0;
      for (let i = 0; i < size; i++) sum = (sum + search(values[i])) | 0;
      return sum;
    },
  };
}

/** What a program would write for itself, since `Array` has no binary search. */
function searchArray(sorted: number[], value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const binarySearch = workload({
  name: 'binary search',
  size: 100_000,
  claims: [{ of: 'debug', to: 'release', atMost: 3 }],
  ours: (size) =>
    searching(size, (sorted) => {
      const vector = new Vector(sorted);
      return (value) => lowerBound(vector, value, (a, b) => a - b).index;
    }),
  peers: {
    Array: (size) => searching(size, (sorted) => (value) => searchArray(sorted, value)),
    tstl: (size) =>
      searching(size, (sorted) => {
        const vector = new tstl.Vector(sorted);
        return (value) =>
          tstl.lower_bound(vector.begin(), vector.end(), value, (a, b) => a < b).index();
      }),
  },
});

export const algorithms = [sortNumbers, binarySearch];
