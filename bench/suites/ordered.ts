import sdsl from 'js-sdsl';
import { Heap } from 'mnemonist';
import { OrderedMap, PriorityQueue } from 'safe-containers';
import btree from 'sorted-btree';
import tstl from 'tstl';
import { workload, type Task } from '../harness/benchmark.js';
import { ascending, scattered } from './data.js';
import { fromSdsl, fromTstl, setGetDelete } from './maps.js';

const tree = workload({
  name: 'tree set, get, delete',
  size: 100_000,
  claims: [
    { of: 'release', to: 'js-sdsl', atMost: 1 },
    { of: 'release', to: 'sorted-btree', atMost: 1.2 },
  ],
  ours: (size) => setGetDelete(scattered(size), () => new OrderedMap<number, number>()),
  peers: {
    'js-sdsl': (size) =>
      setGetDelete(scattered(size), () => fromSdsl(new sdsl.OrderedMap<number, number>())),
    tstl: (size) =>
      setGetDelete(scattered(size), () => fromTstl(new tstl.TreeMap<number, number>())),
    'sorted-btree': (size) =>
      setGetDelete(scattered(size), () => new btree.default<number, number>(undefined, ascending)),
  },
});

function pushThenPop(
  size: number,
  create: () => { push(value: number): unknown; pop(): number | undefined },
): Task {
  const values = scattered(size);
  return {
    run() {
      const heap = create();
      let sum = 0;
      for (let i = 0; i < size; i++) heap.push(values[i]);
      for (let i = 0; i < size; i++) sum = (sum * 31 + heap.pop()!) | 0;
      return sum;
    },
  };
}

export const heap = workload({
  name: 'heap push, pop',
  size: 100_000,
  claims: [{ of: 'release', to: 'js-sdsl', atMost: 1 }],
  ours: (size) => pushThenPop(size, () => new PriorityQueue<number>([], { compare: ascending })),
  peers: {
    'js-sdsl': (size) => pushThenPop(size, () => new sdsl.PriorityQueue<number>([], ascending)),
    mnemonist: (size) => pushThenPop(size, () => new Heap<number>(ascending)),
    tstl: (size) =>
      pushThenPop(size, () => {
        const heap = new tstl.PriorityQueue<number>((a, b) => a > b);
        return {
          push: (value) => heap.push(value),
          pop() {
            const top = heap.top();
            heap.pop();
            return top;
          },
        };
      }),
  },
});

export const ordered = [tree, heap];
