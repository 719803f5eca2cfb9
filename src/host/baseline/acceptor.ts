import type { Finding } from '../../../debug/reports/finding.js';
import { writeBeforeExit } from '../node/standard-error.js';
import { homeOf, identityOf, pathFrom } from '../project/paths.js';
import { linesOf } from '../project/source-lines.js';
import { entryOf, Unmatched, type BaselineEntry } from './entries.js';
import { readBaseline } from './file.js';

/** Tells, as findings come, whether each is in the baseline. */
export type Acceptor = (finding: Finding) => boolean;

interface FileState {
  readonly text: string;
  readonly unmatched: Unmatched;
  readonly verdicts: Map<string, boolean>;
}

export function acceptorOf(entries: readonly BaselineEntry[], workspace: string): Acceptor {
  const files = new Map<string, FileState>();
  return (finding) => {
    const { file } = homeOf(finding, workspace);
    const own = entries.filter((entry) => entry.file === pathFrom(workspace, file));
    if (own.length === 0) return false;
    const lines = linesOf(file);
    const text = lines.join('\n');
    // Under a watcher, an edit moves the same findings to other lines.
    if (files.get(file)?.text !== text)
      files.set(file, { text, unmatched: new Unmatched(own), verdicts: new Map() });
    const { unmatched, verdicts } = files.get(file)!;
    const key = identityOf(finding, workspace);
    if (!verdicts.has(key))
      verdicts.set(key, unmatched.take(entryOf(finding, workspace, () => lines)));
    return verdicts.get(key)!;
  };
}

function entriesOrNone(path: string): BaselineEntry[] {
  try {
    return readBaseline(path) ?? [];
  } catch (error) {
    writeBeforeExit(`safe-containers: ${(error as Error).message}\n`);
    return [];
  }
}

/** Reads the file at the first finding. One that cannot be used accepts nothing. */
export function lazyAcceptor(path: string | undefined, workspace: () => string): Acceptor {
  let accepts: Acceptor | undefined;
  return (finding) => !!path && (accepts ??= acceptorOf(entriesOrNone(path), workspace()))(finding);
}
