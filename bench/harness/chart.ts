import type { Row } from './summary.js';

const [WIDTH, LEFT, TOP, ROW] = [760, 230, 56, 22];
const TICKS = [0.125, 0.25, 0.5, 1, 2, 4, 8, 16, 32, 64];
const BOUNDS = new Map([
  [TICKS[0], '≤'],
  [TICKS.at(-1), '≥'],
]);
const [RELEASE, DEBUG, INK] = ['#0072b2', '#d55e00', '#333'];

function x(ratio: number): number {
  const share =
    (Math.log2(Math.max(TICKS[0], Math.min(ratio, TICKS.at(-1)!))) + 3) / (TICKS.length - 1);
  return Math.round(LEFT + share * (WIDTH - LEFT - 24));
}

const text = (left: number, top: number, anchor: string, words: string): string =>
  `<text x="${left}" y="${top + 4}" text-anchor="${anchor}" fill="${INK}">${words}</text>`;
const dot = (left: number, top: number): string =>
  `<circle cx="${left}" cy="${top}" r="4.5" fill="${RELEASE}"/>`;
const ring = (left: number, top: number): string =>
  `<circle cx="${left}" cy="${top}" r="5.5" fill="none" stroke="${DEBUG}" stroke-width="2"/>`;
const rule = (x1: number, y1: number, x2: number, y2: number, colour: string): string =>
  `<path d="M${x1} ${y1}L${x2} ${y2}" stroke="${colour}"/>`;

/** Each workload's time in release and in debug, as a multiple of its fastest peer's. */
export function drawChart(rows: Row[]): string {
  const bottom = TOP + rows.length * ROW;
  const shapes = [
    `<rect width="100%" height="100%" fill="#fff"/>`,
    text(12, 18, 'start', 'Time as a multiple of the fastest peer (left is faster)'),
    dot(470, 18),
    text(480, 18, 'start', 'release'),
    ring(550, 18),
    text(562, 18, 'start', 'debug'),
    ...TICKS.flatMap((tick) => [
      rule(x(tick), TOP - 12, x(tick), bottom - 8, tick === 1 ? INK : '#ddd'),
      text(x(tick), bottom + 4, 'middle', `${BOUNDS.get(tick) ?? ''}${tick}×`),
    ]),
    ...rows.flatMap(({ name, toPeer, debug }, index) => {
      const [y, from, to] = [TOP + index * ROW, x(toPeer.median), x(toPeer.median * debug.median)];
      return [
        text(LEFT - 12, y, 'end', name),
        rule(from, y, to, y, '#999'),
        dot(from, y),
        ring(to, y),
      ];
    }),
  ];
  const attributes = `width="${WIDTH}" height="${bottom + 22}" font-family="sans-serif" font-size="12"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>\n${shapes.join('\n')}\n</svg>\n`;
}
