// One whole program. It uses several containers and element types at once, since call sites that
// see just one flatter a library. Each variant supplies the same five tools.
import sdsl from 'js-sdsl';
import { Heap } from 'mnemonist';
import { Deque, PriorityQueue, UnorderedMap, Vector } from 'safe-containers';
import { workload, type Task } from '../harness/benchmark.js';
import { scattered } from './data.js';
import { fromSdsl, type MapLike } from './maps.js';

interface Visit {
  cell: number;
  cost: number;
}

interface List<T> extends Iterable<T> {
  get(index: number): T;
  set(index: number, value: T): unknown;
}

interface Tools {
  list<T>(items: T[]): List<T>;
  floats(items: number[]): List<number>;
  map(): MapLike<number>;
  heap(compare: (a: Visit, b: Visit) => number): {
    push(visit: Visit): unknown;
    pop(): Visit | undefined;
  };
  path(): Iterable<string> & { pushFront(step: string): unknown };
}

function shortestPath(size: number, tools: Tools): Task {
  const width = Math.round(Math.sqrt(size));
  const weights = tools.floats(scattered(width * width).map((random) => 1 + (random % 64) / 8));
  const moves = tools.list([
    { x: 1, y: 0 },
    { x: 0, y: 1 },
    { x: -1, y: 0 },
    { x: 0, y: -1 },
  ]);
  const goal = width * width - 1;
  return {
    run() {
      const costs = tools.floats(new Array<number>(goal + 1).fill(Infinity));
      const cameFrom = tools.map();
      const frontier = tools.heap((a, b) => a.cost - b.cost || a.cell - b.cell);
      costs.set(0, 0);
      for (let visit: Visit = { cell: 0, cost: 0 }; visit.cell !== goal; visit = frontier.pop()!) {
        if (visit.cost > costs.get(visit.cell)) continue;
        for (const move of moves) {
          const x = (visit.cell % width) + move.x;
          const cell = visit.cell + move.x + move.y * width;
          if (x < 0 || x >= width || cell < 0 || cell > goal) continue;
          const cost = visit.cost + weights.get(cell);
          if (cost >= costs.get(cell)) continue;
          costs.set(cell, cost);
          cameFrom.set(cell, visit.cell);
          frontier.push({ cell, cost });
        }
      }
      const path = tools.path();
      for (let cell = goal; cell !== 0; cell = cameFrom.get(cell)!) path.pushFront(`cell ${cell}`);
      return costs.get(goal) + [...path].join().length;
    },
  };
}

function nativeList<T>(items: { [index: number]: T } & Iterable<T>): List<T> {
  return {
    get: (index) => items[index],
    set: (index, value) => (items[index] = value),
    [Symbol.iterator]: () => items[Symbol.iterator](),
  };
}

function sdslList<T>(items: T[]): List<T> {
  const vector = new sdsl.Vector(items);
  return {
    get: (index) => vector.getElementByPos(index),
    set: (index, value) => vector.setElementByPos(index, value),
    [Symbol.iterator]: () => vector[Symbol.iterator](),
  };
}

export const dijkstra = workload({
  name: 'Dijkstra on a grid',
  size: 100_000,
  ours: (size) =>
    shortestPath(size, {
      list: (items) => new Vector(items),
      floats: (items) => new Vector(items, { storage: Float64Array }),
      map: () => new UnorderedMap(),
      heap: (compare) => new PriorityQueue([], { compare }),
      path: () => new Deque<string>(),
    }),
  peers: {
    'native and mnemonist': (size) =>
      shortestPath(size, {
        list: nativeList,
        floats: (items) => nativeList(new Float64Array(items)),
        map: () => new Map(),
        heap: (compare) => new Heap(compare),
        path: () => Object.assign([] as string[], { pushFront: Array.prototype.unshift }),
      }),
    'js-sdsl': (size) =>
      shortestPath(size, {
        list: sdslList,
        floats: sdslList,
        map: () => fromSdsl(new sdsl.HashMap<number, number>()),
        heap: (compare) => new sdsl.PriorityQueue([], compare),
        path: () => new sdsl.Deque<string>(),
      }),
  },
});
