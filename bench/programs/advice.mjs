// node advice.mjs CODE slow|fixed [times]: does one example's work, and prints its quickest time in ms.
import { hashCombine, List, OrderedMap, UnorderedSet, Vector } from 'safe-containers';

const range = (length) => Array.from({ length }, (_, index) => (index * 7919) % length);
const [few, many] = [range(5000), range(200_000)];

function fillVector(room, values) {
  const vector = new Vector();
  vector.reserve(room);
  for (let index = 0; index < values.length; index++) vector.pushBack(values[index]);
  return vector.size;
}

function fillSet(room, values) {
  const set = new UnorderedSet();
  set.reserve(room);
  for (let index = 0; index < values.length; index++) set.add(values[index]);
  return set.size;
}

function refill(fill, room) {
  let total = 0;
  for (let round = 0; round < 200; round++) total += fill(room, few.slice(0, 20));
  return total;
}

function distinctCells(hash) {
  const cells = new UnorderedSet(null, { hash, equals: (a, b) => a.x === b.x && a.y === b.y });
  for (const value of few) cells.add({ x: value % 10, y: Math.floor(value / 10) });
  return cells.size;
}

function countIn(map) {
  for (const value of many) map.set(value % 5000, (map.get(value % 5000) ?? 0) + 1);
  return map.size;
}

function sumThrough(sequence) {
  let sum = 0;
  for (const value of many) sequence.push(value);
  for (const value of sequence) sum += value;
  return sum;
}

const EXAMPLES = {
  'linear-search': {
    slow: () => many.slice(0, 6000).filter((value) => few.includes(value)).length,
    fixed() {
      const known = new Set(few);
      return many.slice(0, 6000).filter((value) => known.has(value)).length;
    },
  },
  'front-removal': {
    slow() {
      let sum = 0;
      for (const queue = many.slice(0, 40_000); queue.length > 0;) sum += queue.shift();
      return sum;
    },
    fixed() {
      let sum = 0;
      for (let queue = many.slice(0, 40_000), head = 0; head < queue.length;) sum += queue[head++];
      return sum;
    },
  },
  'repeated-copy': {
    slow: () => few.reduce((all, value) => [...all, value], []).length,
    fixed: () => few.reduce((all, value) => (all.push(value), all), []).length,
  },
  'repeated-sort': {
    slow: () => few.reduce((all, value) => (all.push(value), all.sort((a, b) => a - b)), [])[100],
    fixed: () => few.reduce((all, value) => (all.push(value), all), []).sort((a, b) => a - b)[100],
  },
  'vector-too-small': {
    slow: () => fillVector(0, many),
    fixed: () => fillVector(many.length, many),
  },
  'vector-too-large': {
    slow: () => refill(fillVector, 50_000),
    fixed: () => refill(fillVector, 20),
  },
  'hash-table-too-small': {
    slow: () => fillSet(0, many),
    fixed: () => fillSet(many.length, many),
  },
  'hash-table-too-large': {
    slow: () => refill(fillSet, 50_000),
    fixed: () => refill(fillSet, 20),
  },
  'poor-hash': {
    slow: () => distinctCells(({ x }) => x),
    fixed: () => distinctCells(({ x, y }) => hashCombine(x, y)),
  },
  'order-unused': { slow: () => countIn(new OrderedMap()), fixed: () => countIn(new Map()) },
  'list-for-vector': { slow: () => sumThrough(new List()), fixed: () => sumThrough([]) },
};

const [code, form, times = 1] = process.argv.slice(2);
let [value, checksum] = [Infinity, 0];
for (let round = 0; round < times; round++) {
  const began = performance.now();
  checksum = EXAMPLES[code][form]();
  value = Math.min(value, performance.now() - began);
}
console.log(JSON.stringify({ value, checksum }));
