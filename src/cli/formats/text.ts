import type { Finding } from '../../../debug/reports/finding.js';
import { LABEL_WIDTH, showSource } from '../../../debug/reports/format.js';
import { counted, plainText } from '../../../debug/reports/user-text.js';
import { forTerminal, inertLine, linesOfReport } from '../../host/node/report-text.js';
import { homeOf } from '../../host/project/paths.js';
import type { Violation } from '../findings.js';
import type { Result } from '../result.js';
import type { Sources } from '../sources.js';
import {
  andMore,
  byCode,
  caveatsOf,
  describeSkipped,
  describeTotals,
  partsOf,
  placesOf,
  timesOf,
} from './parts.js';

/** With more sites than this, only the first of each code is shown in full. */
const FULL_REPORTS = 8;
const SITES_OF_A_CODE = 100;
const FILES_SHOWN = 10;

export function describeFully({ report }: Finding, withFix = true): string {
  return forTerminal(linesOfReport(report).filter((line) => withFix || !line.startsWith('  fix ')));
}

/** One line, which still names both guilty sites. */
export function describeBriefly(finding: Finding, remark: string, sources: Sources): string {
  const {
    home,
    others: [other],
  } = placesOf(finding, sources.workspace);
  const source = plainText(
    showSource(sources.linesOf(home.file)[home.line - 1] ?? '', home.column),
    60,
  );
  const parts = [
    sources.showSite(home),
    remark,
    source,
    other && `(${other.label} ${sources.showSite(other.site)})`,
  ];
  return inertLine(parts.filter(Boolean).join('  '));
}

function describeTally(groups: [string, Violation[]][]): string[] {
  const width = Math.max(...groups.map(([code]) => code.length));
  const rows = groups.map(
    ([code, all]) =>
      `  ${code.padEnd(width)}  ${counted(all.length, 'site')}, ${counted(timesOf(all), 'time')}`,
  );
  return rows.length > 0 ? ['safe-containers: found', ...rows, ''] : [];
}

function describeCode(violations: Violation[], isCrowded: boolean, sources: Sources): string[] {
  const fixes = new Set<string>();
  const lines = violations.slice(0, SITES_OF_A_CODE).flatMap((violation, index) => {
    const { fix } = partsOf(violation);
    const isNewFix = !fixes.has(fix);
    fixes.add(fix);
    const remark = `${violation.code}, ${counted(violation.count, 'time')}`;
    if (isCrowded && index > 0)
      return [
        describeBriefly(violation, remark, sources),
        ...(isNewFix ? [`  ${'fix'.padEnd(LABEL_WIDTH)}${fix}`] : []),
      ];
    return [
      `${sources.showSite(homeOf(violation, sources.workspace))}  ${remark}`,
      describeFully(violation, isNewFix),
      '',
    ];
  });
  const rest = violations.length - SITES_OF_A_CODE;
  if (rest > 0) lines.push(andMore(rest));
  return lines.at(-1) === '' ? lines : [...lines, ''];
}

function firstOf(lines: string[]): string[] {
  const rest = lines.length - FILES_SHOWN;
  return rest > 0 ? [...lines.slice(0, FILES_SHOWN), andMore(rest)] : lines;
}

function describeBaseline({ baseline, sources }: Result): string[] {
  if (!baseline) return [];
  const { file, stale, update } = baseline;
  const entries = `${stale.length} ${stale.length === 1 ? 'entry' : 'entries'}`;
  const lines = firstOf(
    stale.map((entry) =>
      inertLine(`no longer occurs: ${entry.code} in ${entry.file}  ${entry.source}`, 300),
    ),
  );
  if (update) {
    const kept =
      stale.length > 0
        ? `; kept ${entries} that did not occur, as the run failed or was incomplete`
        : '';
    return [
      `updated the baseline ${sources.showFile(file)}: ${update.added} added, ${update.removed} removed${kept}`,
    ];
  }
  return stale.length > 0
    ? [
        ...lines,
        `the baseline has ${entries} that did not occur in this run; --update-baseline removes what is fixed`,
      ]
    : [];
}

/** The warnings come last, where they cannot scroll out of sight. */
export function formatText(result: Result): string {
  const { violations, ending, warnings, sources } = result;
  const [howItEnded] = caveatsOf(result);
  if (ending.failure) return `safe-containers: ${howItEnded}\n`;
  const groups = byCode(violations);
  const notes = [
    ...firstOf(describeSkipped(result)),
    ...describeBaseline(result),
    ...(ending.signal ? [howItEnded] : []),
    describeTotals(result),
    ...warnings.map(({ message }) => `warning: ${message}`),
  ];
  return [
    '',
    ...describeTally(groups),
    ...groups.flatMap(([, all]) => describeCode(all, violations.length > FULL_REPORTS, sources)),
    ...notes.map((note) => `safe-containers: ${note}`),
    '',
  ].join('\n');
}
