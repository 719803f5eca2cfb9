import { correctCoverageIn } from '../adapters/node/coverage.js';
import { acceptorOf } from '../host/baseline/acceptor.js';
import { currentRun } from '../host/node/run-journal.js';
import { workspaceOf } from '../host/node/workspace.js';
import { createFileFilter } from '../pipeline/file-filter.js';
import { settingGlobs } from '../pipeline/globs.js';
import { compare, openBaseline, update } from './baseline.js';
import type { RunRequest } from './command-line.js';
import { findingsOf } from './findings.js';
import { FORMATS, type Format } from './formats/index.js';
import { formatText } from './formats/text.js';
import { createLivePrinter } from './live.js';
import { observe } from './observe.js';
import { deliver, ownsStandardOutput, planOutputs } from './output.js';
import type { Result } from './result.js';
import { exportSettings } from './settings.js';
import { isSourceFile, listSourceFiles } from './source-files.js';
import { Sources } from './sources.js';

const INCOMPLETE_STATUS = 3;

/** Runs the command under the hook, prints what was found, and gives the status to exit with. */
export async function run(request: RunRequest): Promise<number> {
  const { command, strict, updatesBaseline = false } = request;
  const { mode, choseAction, baseline: baselineFile } = exportSettings(request);
  const baseline = openBaseline(baselineFile, updatesBaseline);
  const outputs = planOutputs(request, Object.keys(FORMATS) as Format[]);
  if (baseline && outputs.saved?.file === baseline.file)
    throw new Error('--output names the baseline, which it would overwrite');

  const root = process.cwd();
  const workspace = workspaceOf(root);
  const globs = settingGlobs(root);
  const unmatched = new Set(globs.flatMap(({ include, exclude }) => [...include, ...exclude]));
  const isWanted = createFileFilter(globs, (glob) => unmatched.delete(glob));
  const checked = new Set<string>();
  const createSources = (): Sources =>
    new Sources(workspace, (file) => isSourceFile(file) || checked.has(file));
  const [ending, journal] = await observe({
    command,
    project: { root, workspace, isProjects: isWanted },
    choseAction,
    movesOutput: ownsStandardOutput(outputs),
    accepts: acceptorOf(baseline?.entries ?? [], workspace),
    hear: updatesBaseline ? () => {} : createLivePrinter(createSources, baseline),
  });
  // A tool around this run reads these as soon as it ends.
  if (process.env.NODE_V8_COVERAGE) correctCoverageIn(process.env.NODE_V8_COVERAGE);
  // A run around this one would otherwise see nothing of it.
  const outer = currentRun();
  for (const entry of journal.entries) outer?.record(entry);

  const sourceFiles = listSourceFiles(workspace).filter(isWanted);
  const findings = findingsOf(journal, {
    mode,
    workspace,
    sources: sourceFiles,
    globs: [...unmatched],
  });
  for (const file of findings.files.checked) checked.add(file);
  const sources = createSources();
  let comparison = baseline && compare(baseline, findings.violations, sources);
  if (comparison && updatesBaseline && !ending.failure)
    comparison = update(comparison, findings.complete && ending.status === 0, sources);

  const violations = comparison?.fresh ?? findings.violations;
  const verdict = violations.length > 0 ? 1 : strict && !findings.complete ? INCOMPLETE_STATUS : 0;
  const status = ending.status || verdict;
  const result: Result = {
    ...findings,
    violations,
    status,
    mode,
    command,
    ending,
    baseline: comparison,
    sources,
  };
  process.stderr.write(formatText(result));
  deliver(outputs, (format) => FORMATS[format](result));
  return status;
}
