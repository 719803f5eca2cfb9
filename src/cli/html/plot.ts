import { showCount } from '../../../debug/profile/advice.js';
import { markup, type Markup } from './markup.js';

const [WIDTH, HEIGHT] = [280, 150];
const [LEFT, RIGHT, TOP, BOTTOM] = [8, 272, 22, 120];

/** A small chart whose axes start at 0, so that work which grows with the size is a rising line. */
export function plot(
  points: readonly (readonly [number, number])[],
  xName: string,
  yName: string,
): Markup {
  const [xMost, yMost] = [0, 1].map((axis) => Math.max(1, ...points.map((point) => point[axis])));
  const placed = points.map(([x, y]) =>
    [LEFT + ((RIGHT - LEFT) * x) / xMost, BOTTOM - ((BOTTOM - TOP) * y) / yMost].map(Math.round),
  );
  const dots = placed.map(
    ([x, y], index) =>
      markup`<circle cx="${x}" cy="${y}" r="3"><title>${showCount(points[index][1])} at ${showCount(points[index][0])}</title></circle>`,
  );
  return markup`<svg width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${yName} against ${xName}">
<path class="axes" d="M${LEFT} ${TOP}V${BOTTOM}H${RIGHT}"/><polyline points="${placed.join(' ')}"/>${dots}
<text x="${LEFT}" y="${TOP - 8}">${showCount(yMost)} ${yName}</text><text x="${LEFT}" y="${BOTTOM + 16}">${xName}</text>
<text x="${RIGHT}" y="${BOTTOM + 16}" text-anchor="end">${showCount(xMost)}</text></svg>`;
}
