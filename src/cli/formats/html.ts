import { counted, plainText } from '../../../debug/reports/user-text.js';
import type { Violation } from '../findings.js';
import { excerpt, type Mark } from '../html/excerpt.js';
import { markup, type Markup } from '../html/markup.js';
import { page } from '../html/page.js';
import type { Result } from '../result.js';
import type { Sources } from '../sources.js';
import {
  byCode,
  caveatsOf,
  describeSkipped,
  describeTotals,
  partsOf,
  placesOf,
  timesOf,
} from './parts.js';

const CONTEXT_LINES = 2;

function showFile(marks: Mark[], sources: Sources): Markup {
  const { site } = marks[0];
  return markup`<div class="place">${sources.showSite(site)}</div>${excerpt(sources.linesOf(site.file), marks, CONTEXT_LINES)}`;
}

function showViolation(violation: Violation, sharedFix: string, sources: Sources): Markup {
  const { headline, rows, fix } = partsOf(violation);
  const { home, others } = placesOf(violation, sources.workspace);
  const isCaller = ({ label }: Mark): boolean => label === 'called from';
  const marks: Mark[] = [
    { site: home, label: home === violation.sites.used ? 'used' : 'your call' },
    ...others
      .filter((other) => !isCaller(other))
      .map(({ site, label, note }) => ({
        site,
        label: note ? `${label}: ${plainText(note, 200)}` : label,
      })),
  ].filter(({ site }) => sources.linesOf(site.file).length >= site.line && site.line > 0);
  const files = [...new Set(marks.map(({ site }) => site.file))];
  // What an excerpt shows is not said again.
  const rest = rows.filter(
    (row) =>
      isCaller({ site: home, ...row }) ||
      !marks.some(({ label }) => label.split(':')[0] === row.label),
  );
  if (fix !== sharedFix) rest.push({ label: 'fix', text: fix });
  return markup`<article><h3>${headline} <small>${counted(violation.count, 'time')}</small></h3>
${files.map((file) =>
  showFile(
    marks.filter(({ site }) => site.file === file),
    sources,
  ),
)}
<dl>${rest.map(({ label, text }) => markup`<dt>${label}</dt><dd>${text}</dd>`)}</dl></article>
`;
}

function showCode([code, violations]: [string, Violation[]], sources: Sources): Markup {
  const { fix } = partsOf(violations[0]);
  return markup`<section id="${code}"><h2>${code}</h2><p><b>Fix:</b> ${fix}</p>
${violations.map((violation) => showViolation(violation, fix, sources))}</section>
`;
}

export function formatHtml(result: Result): string {
  const { command, sources } = result;
  const groups = byCode(result.violations);
  const caveats = [...describeSkipped(result), ...caveatsOf(result)];
  const tally = groups.map(
    ([code, all]) =>
      markup`<tr><td><a href="#${code}">${code}</a></td><td>${counted(all.length, 'site')}</td><td>${counted(timesOf(all), 'time')}</td></tr>`,
  );
  return page(
    'safe-containers',
    markup`<p><code>${plainText(command.join(' '), 300)}</code></p><p>${describeTotals(result)}</p>
${caveats.map((text) => markup`<p class="caveat">${text}</p>`)}
<nav><table>${tally}</table></nav>
${groups.map((group) => showCode(group, sources))}`,
  );
}
