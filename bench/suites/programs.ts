// Whole programs, written as a user would write them: they hold iterators, and kill them all the time.
import sdsl from 'js-sdsl';
import {
  Deque,
  List,
  OrderedMap,
  UnorderedMap,
  UnorderedSet,
  Vector,
  type BidirectionalIterator,
} from 'safe-containers';
import tstl from 'tstl';
import { workload, type Claim, type Task } from '../harness/benchmark.js';
import { scattered } from './data.js';

const claims: Claim[] = [{ of: 'debug', to: 'release', atMost: 2.5 }];
const CACHED = 1000;

/** `touch` looks a key up, adds it if it is missing, and tells whether it was there. */
function caching(size: number, create: () => (key: number) => boolean): Task {
  const keys = scattered(size).map((bits) => bits % (2 * CACHED));
  return {
    run() {
      const touch = create();
      let hits = 0;
      for (let i = 0; i < size; i++) if (touch(keys[i])) hits++;
      return hits;
    },
  };
}

const lruCache = workload({
  name: 'LRU cache',
  size: 200_000,
  claims,
  ours: (size) =>
    caching(size, () => {
      const order = new List<number>();
      const places = new UnorderedMap<number, BidirectionalIterator<number>>();
      return (key) => {
        const place = places.get(key);
        if (place) order.erase(place);
        else if (order.size === CACHED) places.delete(order.popBack());
        places.set(key, order.insert(order.begin(), key));
        return !!place;
      };
    }),
  peers: {
    Map: (size) =>
      caching(size, () => {
        const cache = new Map<number, true>();
        return (key) => {
          const isHit = cache.delete(key);
          if (cache.size === CACHED) cache.delete(cache.keys().next().value!);
          cache.set(key, true);
          return isHit;
        };
      }),
    tstl: (size) =>
      caching(size, () => {
        const order = new tstl.List<number>();
        const places = new tstl.HashMap<number, tstl.List.Iterator<number>>();
        return (key) => {
          const isHit = places.has(key);
          if (isHit) order.erase(places.get(key));
          else if (order.size() === CACHED) {
            places.erase(order.back());
            order.pop_back();
          }
          places.set(key, order.insert(order.begin(), key));
          return isHit;
        };
      }),
  },
});

interface Order {
  quantity: number;
}

/** Sellers wait at their price, and each buyer takes from the cheapest. */
interface Book {
  sell(price: number, order: Order): void;
  buy(quantity: number): number;
}

function trading(size: number, create: () => Book): Task {
  const random = scattered(size);
  return {
    run() {
      const book = create();
      let paid = 0;
      for (let i = 0; i < size; i++) {
        const quantity = 1 + ((random[i] >> 12) % 20);
        if (i % 2) paid = (paid + book.buy(quantity)) | 0;
        else book.sell(random[i] % 200, { quantity });
      }
      return paid;
    },
  };
}

const orderBook = workload({
  name: 'order book',
  size: 200_000,
  claims,
  ours: (size) =>
    trading(size, () => {
      const levels = new OrderedMap<number, Deque<Order>>();
      return {
        sell: (price, order) =>
          levels.getOrInsertComputed(price, () => new Deque()).pushBack(order),
        buy(wanted) {
          let cost = 0;
          while (wanted > 0 && !levels.isEmpty) {
            const best = levels.begin();
            const order = best.value.front();
            const traded = Math.min(wanted, order.quantity);
            cost += traded * best.key;
            wanted -= traded;
            if ((order.quantity -= traded) === 0) best.value.popFront();
            if (best.value.isEmpty) levels.erase(best);
          }
          return cost;
        },
      };
    }),
  peers: {
    'js-sdsl': (size) =>
      trading(size, () => {
        const levels = new sdsl.OrderedMap<number, sdsl.Queue<Order>>();
        return {
          sell(price, order) {
            if (!levels.getElementByKey(price)) levels.setElement(price, new sdsl.Queue<Order>());
            levels.getElementByKey(price)!.push(order);
          },
          buy(wanted) {
            let cost = 0;
            while (wanted > 0 && !levels.empty()) {
              const [price, queue] = levels.front()!;
              const order = queue.front()!;
              const traded = Math.min(wanted, order.quantity);
              cost += traded * price;
              wanted -= traded;
              if ((order.quantity -= traded) === 0) queue.pop();
              if (queue.empty()) levels.eraseElementByPos(0);
            }
            return cost;
          },
        };
      }),
  },
});

/** For each record: a list of its six tags and a set of the distinct ones, which are then dropped. */
function tagging<L extends Iterable<number>, S>(
  size: number,
  tools: {
    list(): L;
    push(list: L, tag: number): unknown;
    set(): S;
    add(set: S, tag: number): unknown;
    count(set: S): number;
  },
): Task {
  const random = scattered(size);
  return {
    run() {
      let distinct = 0;
      for (let i = 0; i < size; i++) {
        const [list, set] = [tools.list(), tools.set()];
        for (let shift = 0; shift < 18; shift += 3) tools.push(list, (random[i] >> shift) & 7);
        for (const tag of list) tools.add(set, tag);
        distinct += tools.count(set);
      }
      return distinct;
    },
  };
}

const smallContainers = workload({
  name: 'many small containers',
  size: 30_000,
  claims,
  ours: (size) =>
    tagging(size, {
      list: () => new Vector<number>(),
      push: (list, tag) => list.pushBack(tag),
      set: () => new UnorderedSet<number>(),
      add: (set, tag) => set.add(tag),
      count: (set) => set.size,
    }),
  peers: {
    'Array and Set': (size) =>
      tagging(size, {
        list: (): number[] => [],
        push: (list, tag) => list.push(tag),
        set: () => new Set<number>(),
        add: (set, tag) => set.add(tag),
        count: (set) => set.size,
      }),
    'js-sdsl': (size) =>
      tagging(size, {
        list: () => new sdsl.Vector<number>(),
        push: (list, tag) => list.pushBack(tag),
        set: () => new sdsl.HashSet<number>(),
        add: (set, tag) => set.insert(tag),
        count: (set) => set.size(),
      }),
  },
});

export const programs = [lruCache, orderBook, smallContainers];
