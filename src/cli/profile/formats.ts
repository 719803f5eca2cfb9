import type { Site } from '../../../containers/violation-error.js';
import { showCount } from '../../../debug/profile/advice.js';
import { GROWTH_CODE, type Growth } from '../../../debug/reports/costs.js';
import { LABEL_WIDTH, showSource } from '../../../debug/reports/format.js';
import { counted } from '../../../debug/reports/user-text.js';
import { inertLine } from '../../host/node/report-text.js';
import { describeCommand } from '../formats/json.js';
import { andMore, caveatsOf, describeFiles, describeSkipped } from '../formats/parts.js';
import { excerpt } from '../html/excerpt.js';
import { markup, type Markup } from '../html/markup.js';
import { page } from '../html/page.js';
import { plot } from '../html/plot.js';
import type { Outcome } from '../result.js';
import type { Sources } from '../sources.js';
import { homeOf, pointsOf, type Advice, type GrowthAdvice } from './advise.js';

export interface Profile extends Outcome {
  readonly advice: readonly Advice[];
  readonly growth: readonly GrowthAdvice[];
}

const SHOWN = 10;

function placesOf({ used, created, caller }: Growth): { label: string; site: Site }[] {
  const isSameLine = created?.file === used.file && created.line === used.line;
  const places = { created, used: isSameLine ? undefined : used, 'called from': caller };
  return Object.entries(places).flatMap(([label, site]) => (site ? { label, site } : []));
}

function describeTotals(profile: Profile): string {
  const { advice, growth, complete } = profile;
  const verdicts = [
    advice.length > 0 && `${counted(advice.length, 'piece')} of advice`,
    growth.length > 0 && `${counted(growth.length, 'collection')} that only grew`,
    !complete && 'incomplete',
  ];
  return `${verdicts.filter(Boolean).join('; ') || 'no advice'}; ${describeFiles(profile, 'profiled')}`;
}

function describeItems(items: readonly (Advice | GrowthAdvice)[], sources: Sources): string[] {
  const lines = items.slice(0, SHOWN).flatMap((item, index) => {
    const places = placesOf(item);
    const width = Math.max(...places.map(({ site }) => sources.showSite(site).length));
    const rows = [
      ...places.map(({ label, site }) => [
        label,
        `${sources.showSite(site).padEnd(width)}  ${showSource(sources.linesOf(site.file)[site.line - 1] ?? '', site.column)}`,
      ]),
      ...('code' in item
        ? [['collection', `${item.collection}, up to ${showCount(item.largest)} elements`]]
        : []),
      ['fix', item.fix],
    ];
    const headline = `${index + 1}. ${item.summary} [${'code' in item ? item.code : GROWTH_CODE}]`;
    return [
      headline,
      ...rows.map(([label, text]) => `  ${label.padEnd(LABEL_WIDTH)}${text}`.trimEnd()),
      '',
    ].map((line) => inertLine(line));
  });
  return items.length > SHOWN ? [...lines, andMore(items.length - SHOWN), ''] : lines;
}

function text(profile: Profile): string {
  const { advice, growth, ending, warnings, sources } = profile;
  if (ending.failure) return `safe-containers: ${caveatsOf(profile)[0]}\n`;
  const notes = [
    ...describeSkipped(profile).slice(0, SHOWN),
    describeTotals(profile),
    ...warnings.map(({ message }) => `warning: ${message}`),
  ];
  return [
    '',
    ...(advice.length > 0
      ? ['safe-containers: advice, the largest saving first', '', ...describeItems(advice, sources)]
      : []),
    ...(growth.length > 0
      ? ['safe-containers: collections that only ever grew', '', ...describeItems(growth, sources)]
      : []),
    ...notes.map((note) => `safe-containers: ${note}`),
    '',
  ].join('\n');
}

/** Every name here is public. */
function json(profile: Profile): string {
  const { status, complete, advice, growth, files, warnings } = profile;
  const common = ({
    used,
    created,
    caller,
    collection,
    largest,
    summary,
    fix,
  }: GrowthAdvice): object => ({
    sites: { used, created },
    callers: caller ? [caller] : [],
    collection,
    largest,
    summary,
    fix,
  });
  const document = {
    status,
    command: describeCommand(profile),
    complete,
    advice: advice.map((item) => {
      const { code, calls, steps, stepsAfter } = item;
      return { code, ...common(item), calls, steps, stepsAfter, bySize: pointsOf(item) };
    }),
    growth: growth.map((item) => ({ code: GROWTH_CODE, ...common(item) })),
    files,
    warnings,
  };
  return `${JSON.stringify(document, null, 2)}\n`;
}

function showItem(item: Advice | GrowthAdvice, id: string, sources: Sources): Markup {
  const excerpts = placesOf(item).map(
    (mark, index) =>
      markup`<div class="place">${sources.showSite(mark.site)}</div>${excerpt(sources.linesOf(mark.site.file), [mark], index === 0 ? 1 : 0)}`,
  );
  const chart =
    'code' in item &&
    plot(
      pointsOf(item).map(({ size, stepsPerCall }) => [size, stepsPerCall]),
      'size of the collection',
      'steps per call',
    );
  return markup`<article id="${id}"><h3>${'code' in item ? item.code : GROWTH_CODE} <small>${item.summary}</small></h3>
<div class="beside"><div>${excerpts}<p><b>Fix:</b> ${item.fix}</p></div>${chart}</div></article>
`;
}

function html(profile: Profile): string {
  const { command, advice, growth, sources } = profile;
  const ranking = advice.map(
    (item, index) =>
      markup`<tr><td>${index + 1}</td><td><a href="#advice-${index + 1}">${sources.showSite(homeOf(item))}</a></td><td>${item.code}</td><td>${showCount(item.steps)} steps</td><td>${showCount(item.stepsAfter)} with the fix</td></tr>`,
  );
  return page(
    'safe-containers profile',
    markup`<p><code>${inertLine(command.join(' '), 300)}</code></p><p>${describeTotals(profile)}</p>
${[...describeSkipped(profile), ...caveatsOf(profile)].map((caveat) => markup`<p class="caveat">${caveat}</p>`)}
<nav><table>${ranking}</table></nav>
${advice.map((item, index) => showItem(item, `advice-${index + 1}`, sources))}
${growth.length > 0 && markup`<h2>Collections that only ever grew</h2>`}
${growth.map((item, index) => showItem(item, `growth-${index + 1}`, sources))}`,
  );
}

export const PROFILE_FORMATS = { text, json, html };

export type ProfileFormat = keyof typeof PROFILE_FORMATS;
