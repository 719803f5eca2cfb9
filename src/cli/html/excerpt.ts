import type { Site } from '../../../containers/violation-error.js';
import { plainText } from '../../../debug/reports/user-text.js';
import { markup, type Markup } from './markup.js';

const WIDTH = 140;

export interface Mark {
  readonly site: Site;
  readonly label: string;
}

function showLine(line: string, column = 0): string {
  // A minified line is shown from just before the column.
  const start = column > WIDTH - 30 ? column - 30 : 0;
  return (
    (start > 0 ? '…' : '') +
    plainText(line.slice(start, start + WIDTH + 1).replaceAll('\t', '  '), WIDTH)
  );
}

/** The marked lines of one file, with `context` lines around each. */
export function excerpt(lines: readonly string[], marks: readonly Mark[], context: number): Markup {
  const around = marks.flatMap(({ site }) =>
    Array.from({ length: 2 * context + 1 }, (_, step) => site.line - context + step),
  );
  const numbers = [...new Set(around)]
    .filter((number) => number >= 1 && number <= lines.length)
    .sort((a, b) => a - b);
  const rows = numbers.map((number, index) => {
    const here = marks.filter(({ site }) => site.line === number);
    const text = showLine(lines[number - 1], here[0]?.site.column);
    const isAfterGap = index > 0 && number > numbers[index - 1] + 1;
    return markup`<tr class="${here.length > 0 && 'marked '}${isAfterGap && 'gap'}"><th>${number}</th><td><code>${
      here.length > 0 ? markup`<mark>${text}</mark>` : text
    }</code></td><td class="role">${here.map(({ label }) => label).join('; ')}</td></tr>`;
  });
  return markup`<table class="source">${rows}</table>`;
}
