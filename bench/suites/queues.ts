import Denque from 'denque';
import sdsl from 'js-sdsl';
import { Queue } from 'mnemonist';
import { Deque } from 'safe-containers';
import tstl from 'tstl';
import { workload, type Task } from '../harness/benchmark.js';

/** Grows to half the size, as a breadth-first search's frontier does, and then drains. */
function fillAndDrain<Q>(
  size: number,
  create: () => Q,
  push: (queue: Q, value: number) => unknown,
  shift: (queue: Q) => number | undefined,
): Task {
  return {
    run() {
      const queue = create();
      let sum = 0;
      for (let i = 0; i < size; i++) {
        push(queue, i);
        if (i & 1) sum = (sum + shift(queue)!) | 0;
      }
      for (let i = 0; i < size / 2; i++) sum = (sum + shift(queue)!) | 0;
      return sum;
    },
  };
}

const deque = workload({
  name: 'deque push, shift',
  size: 100_000,
  claims: [{ of: 'release', to: 'denque', atMost: 1.2 }],
  ours: (size) =>
    fillAndDrain(
      size,
      () => new Deque<number>(),
      (queue, value) => queue.pushBack(value),
      (queue) => queue.popFront(),
    ),
  peers: {
    denque: (size) =>
      fillAndDrain(
        size,
        () => new Denque<number>(),
        (queue, value) => queue.push(value),
        (queue) => queue.shift(),
      ),
    'js-sdsl': (size) =>
      fillAndDrain(
        size,
        () => new sdsl.Deque<number>(),
        (queue, value) => queue.pushBack(value),
        (queue) => queue.popFront(),
      ),
    tstl: (size) =>
      fillAndDrain(
        size,
        () => new tstl.Queue<number>(),
        (queue, value) => queue.push(value),
        (queue) => {
          const front = queue.front();
          queue.pop();
          return front;
        },
      ),
    mnemonist: (size) =>
      fillAndDrain(
        size,
        () => new Queue<number>(),
        (queue, value) => queue.enqueue(value),
        (queue) => queue.dequeue(),
      ),
  },
});

export const queues = [deque];
