// What the name of a program says about checking it.
import { builtin } from './builtins.js';
import type { JournalEntry } from './run-journal.js';

const BROWSER =
  /^(google-)?chrom(e|ium)\b|^google chrome|^(firefox|msedge|microsoft.edge|brave|headless_shell|pw_run|(chrome|gecko|safari|msedge)driver|cypress)/i;
const OTHER_RUNTIME = /^(deno|workerd)(\.exe)?$/;
const SHELL = /^(ba|da|z)?sh$/;

const nameOf = (program: string): string => builtin('path').basename(program);

export function isNodeProgram(program: string): boolean {
  return program === process.execPath || /^(node|bun)(\.exe)?$/.test(nameOf(program));
}

/** What a run must know of a program that no hook can enter. */
export function escapeOf(program: string, args: readonly string[]): JournalEntry | undefined {
  const name = nameOf(program);
  const isOnlyAsked = args.includes('--version');
  if (BROWSER.test(name) && !isOnlyAsked) return { type: 'seen', tool: 'page' };
  const isOther =
    OTHER_RUNTIME.test(name) ||
    (SHELL.test(name) && /(^|[;&|]\s*)deno (?!fmt|lint)/.test(args.at(-1)!));
  return isOther && !isOnlyAsked ? { type: 'escaped', command: args.join(' ') } : undefined;
}

/** The program that `path` would give without the folder `skipped`, or `name` if there is no such folder. */
export function findProgram(
  name: string,
  path: string | undefined,
  skipped: string | undefined,
): string {
  const { delimiter, join } = builtin('path');
  const folders = path?.split(delimiter) ?? [];
  if (!skipped || !folders.includes(skipped)) return name;
  const candidates = folders
    .filter((folder) => folder !== skipped)
    .map((folder) => join(folder, name));
  return candidates.find(builtin('fs').existsSync) ?? name;
}
