// What a run may have missed.
import { basename } from 'node:path';
import type { Mode } from '../../containers/options.js';
import { plainText } from '../../debug/reports/user-text.js';
import type { JournalEntry, Tool } from '../host/node/run-journal.js';
import type { Journal } from './journal.js';
import { WARNINGS, type WarningCode } from './warnings.js';

export interface Warning {
  readonly code: WarningCode;
  readonly message: string;
}

/** What is known of a run apart from its journal. */
export interface Circumstances {
  readonly mode: Mode;
  readonly workspace: string;
  /** The project's source files, whether or not they ran. */
  readonly sources: readonly string[];
  /** The user's globs that match none of those. */
  readonly globs: readonly string[];
}

const CONFIGURATION = /\.(config|conf|workspace)\.|^\.\w+rc\./;
const CULPRITS_SHOWN = 5;

const BY_TOOL: Record<Tool, WarningCode> = {
  jest: 'jest-unchecked',
  vitest: 'vitest-unchecked',
  vite: 'bundler-unchecked',
  webpack: 'bundler-unchecked',
  next: 'bundler-unchecked',
  page: 'page-unchecked',
  worker: 'process-unchecked',
};

const keyOf = ({ tool, id = '' }: { tool: Tool; id?: string }): string => `${tool} ${id}`;

function ofType<Type extends JournalEntry['type']>(
  entries: readonly JournalEntry[],
  type: Type,
): (JournalEntry & { type: Type })[] {
  return entries.filter((entry): entry is JournalEntry & { type: Type } => entry.type === type);
}

function warning(code: WarningCode, culprits: ReadonlySet<string>): Warning {
  const names = [...culprits].sort().map((name) => plainText(name, 200));
  const shown = [
    ...names.slice(0, CULPRITS_SHOWN),
    ...(names.length > CULPRITS_SHOWN ? ['…'] : []),
  ];
  return {
    code,
    message: names.length > 0 ? `${WARNINGS[code]} Which: ${shown.join('; ')}` : WARNINGS[code],
  };
}

export function warningsOf(
  { entries, isDamaged }: Journal,
  { mode, globs }: Circumstances,
): Warning[] {
  const causes = new Map<WarningCode, Set<string>>();
  const add = (code: WarningCode, ...culprits: string[]): void =>
    void causes.set(code, new Set([...(causes.get(code) ?? []), ...culprits]));

  const checked = new Set(ofType(entries, 'checked').map(({ file }) => file));
  if (mode === 'release') add('release-mode');
  if ([...checked].every((file) => CONFIGURATION.test(basename(file)))) add('nothing-checked');
  if (isDamaged) add('records-lost');
  if (ofType(entries, 'skipped').some(({ file, isBroken }) => !isBroken && !checked.has(file)))
    add('files-skipped');

  const covered = new Set(ofType(entries, 'covered').map(keyOf));
  // A page of server components runs none of the project's code, and so has none to report with.
  if (covered.has(keyOf({ tool: 'next' })) && ofType(entries, 'client-code').length === 0)
    covered.add(keyOf({ tool: 'page' }));
  for (const { tool, id } of ofType(entries, 'seen')) {
    const isNamed = BY_TOOL[tool] === 'bundler-unchecked' || tool === 'worker';
    if (!covered.has(keyOf({ tool, id }))) add(BY_TOOL[tool], ...(isNamed ? [tool] : []));
  }
  for (const { command } of ofType(entries, 'escaped')) add('process-unchecked', command);

  const matched = new Set(ofType(entries, 'matched').map(({ glob }) => glob));
  for (const glob of globs) if (!matched.has(glob)) add('glob-unmatched', glob);

  const codes = Object.keys(WARNINGS) as WarningCode[];
  return codes.flatMap((code) => (causes.has(code) ? warning(code, causes.get(code)!) : []));
}
