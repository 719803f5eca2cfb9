import type { Finding } from '../../../debug/reports/finding.js';
import { homeOf, pathFrom } from '../project/paths.js';
import { linesOf } from '../project/source-lines.js';
import { anchorAt } from './anchor.js';

const LONGEST_SOURCE = 120;

/** One accepted finding. It has no line number, so that it outlives edits around it. */
export interface BaselineEntry {
  /** From the workspace, with forward slashes. */
  readonly file: string;
  readonly code: string;
  /** The names at the site. With the two above, this is what must match. */
  readonly at: string;
  /** The line, for people to read, and to tell apart entries that are otherwise alike. */
  readonly source: string;
}

export function entryOf(finding: Finding, workspace: string, read = linesOf): BaselineEntry {
  const { file, line, column } = homeOf(finding, workspace);
  const lines = read(file);
  const text = lines[line - 1] ?? '';
  const start = text.trim().length > LONGEST_SOURCE ? Math.max(0, column - 30) : 0;
  return {
    file: pathFrom(workspace, file),
    code: finding.code,
    at: anchorAt(lines, line, column),
    source: text.slice(start).trim().replace(/\s+/g, ' ').slice(0, LONGEST_SOURCE),
  };
}

/** The entries that no finding has matched yet. Each matches only once. */
export class Unmatched {
  private readonly byAnchor = new Map<string, BaselineEntry[]>();

  constructor(entries: readonly BaselineEntry[]) {
    for (const entry of entries) this.alike(entry).push(entry);
  }

  get entries(): BaselineEntry[] {
    return [...this.byAnchor.values()].flat();
  }

  /** Takes the entry whose line reads the same too. */
  takeSame(found: BaselineEntry): boolean {
    const alike = this.alike(found);
    const index = alike.findIndex(({ source }) => source === found.source);
    return index >= 0 && alike.splice(index, 1).length > 0;
  }

  take(found: BaselineEntry): boolean {
    return this.takeSame(found) || this.alike(found).shift() !== undefined;
  }

  private alike({ file, code, at }: BaselineEntry): BaselineEntry[] {
    const key = JSON.stringify([file, code, at]);
    if (!this.byAnchor.has(key)) this.byAnchor.set(key, []);
    return this.byAnchor.get(key)!;
  }
}
