// Breadth-first search through a maze, with points as keys: equal coordinates are the same key.
import { hashCombine, UnorderedMap, Vector } from 'safe-containers';

interface Point {
  readonly x: number;
  readonly y: number;
}

const maze = ['S..#....', '.#.#.##.', '.#...#..', '.####.#.', '.......G'];

function neighbours({ x, y }: Point): Point[] {
  const around = [
    { x: x + 1, y },
    { x: x - 1, y },
    { x, y: y + 1 },
    { x, y: y - 1 },
  ];
  return around.filter((point) => (maze[point.y]?.[point.x] ?? '#') !== '#');
}

const start: Point = { x: 0, y: 0 };
const steps = new UnorderedMap<Point, number>([[start, 0]], {
  hash: (point) => hashCombine(point.x, point.y),
  equals: (a, b) => a.x === b.x && a.y === b.y,
});

// An index, unlike an iterator, stays good while the frontier grows.
const frontier = new Vector([start]);
for (let index = 0; index < frontier.size; index++) {
  const point = frontier.get(index);
  for (const next of neighbours(point)) {
    if (steps.has(next)) continue;
    steps.set(next, steps.at(point) + 1);
    frontier.pushBack(next);
  }
}

console.log(`The goal is ${steps.get({ x: 7, y: 4 })} steps away`);
