// Prints each new finding while the command still runs, as a server or a watcher does for hours.
import { acceptorOf } from '../host/baseline/acceptor.js';
import type { JournalEntry } from '../host/node/run-journal.js';
import { identityOf } from '../host/project/paths.js';
import type { Baseline } from './baseline.js';
import { describeBriefly, describeFully } from './formats/text.js';
import type { Sources } from './sources.js';

/** A burst of more findings than this goes on with one line for each. */
const FULL_REPORTS = 3;
const BURST_MS = 5000;

/** `readSources` is asked each time, since the files may be edited meanwhile. */
export function createLivePrinter(
  readSources: () => Sources,
  baseline: Baseline | undefined,
): (entry: JournalEntry) => void {
  const { workspace } = readSources();
  const accepts = acceptorOf(baseline?.entries ?? [], workspace);
  const seen = new Set<string>();
  let [inBurst, latest] = [0, -Infinity];
  return (entry) => {
    if (entry.type !== 'violation') return;
    const identity = identityOf(entry, workspace);
    if (seen.has(identity)) return;
    seen.add(identity);
    if (accepts(entry)) return;
    inBurst = performance.now() - latest < BURST_MS ? inBurst + 1 : 1;
    latest = performance.now();
    const text =
      inBurst <= FULL_REPORTS
        ? describeFully(entry)
        : `safe-containers: ${describeBriefly(entry, entry.code, readSources())}`;
    process.stderr.write(`${text}\n`);
  };
}
