import { plainText } from '../../debug/reports/user-text.js';
import { correctCoverageIn } from '../adapters/node/coverage.js';
import { currentRun } from '../host/node/run-journal.js';
import { workspaceOf } from '../host/node/workspace.js';
import { createFileFilter } from '../pipeline/file-filter.js';
import { variableGlobs } from '../pipeline/globs.js';
import type { RunRequest } from './command-line.js';
import { findingsOf } from './findings.js';
import { observe } from './observe.js';
import { exportSettings } from './settings.js';
import { listSourceFiles } from './source-files.js';
import { formatSummary } from './summary.js';

const INCOMPLETE_STATUS = 3;

/** Runs the command under the hook, prints what was found, and gives the status to exit with. */
export async function run(request: RunRequest): Promise<number> {
  const { mode, choseAction } = exportSettings(request);
  const root = process.cwd();
  const globs = variableGlobs(root);
  const unmatched = new Set([...globs.include, ...globs.exclude]);
  const isWanted = createFileFilter([globs], (glob) => unmatched.delete(glob));
  const workspace = workspaceOf(root);
  const [ending, journal] = await observe(request, choseAction, isWanted);
  // A tool around this run reads these as soon as it ends.
  if (process.env.NODE_V8_COVERAGE) correctCoverageIn(process.env.NODE_V8_COVERAGE);
  // A run around this one would otherwise see nothing of it.
  const outer = currentRun();
  for (const entry of journal.entries) outer?.record(entry);

  const sources = listSourceFiles(workspace).filter(isWanted);
  const findings = findingsOf(journal, { mode, sources, globs: [...unmatched] });
  const verdict =
    findings.violations.length > 0
      ? 1
      : request.strict && !findings.complete
        ? INCOMPLETE_STATUS
        : 0;
  const status = ending.status || verdict;
  process.stderr.write(
    ending.failure
      ? `safe-containers: cannot run ${plainText(`${request.command[0]}: ${ending.failure}`, 500)}\n`
      : formatSummary(findings, ending.signal),
  );
  if (request.json) {
    const command = {
      args: request.command,
      status: ending.status,
      signal: ending.signal ?? null,
      error: ending.failure ?? null,
    };
    process.stdout.write(`${JSON.stringify({ status, mode, command, ...findings }, null, 2)}\n`);
  }
  return status;
}
