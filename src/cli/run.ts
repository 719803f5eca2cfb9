import { acceptorOf } from '../host/baseline/acceptor.js';
import { compare, openBaseline, update } from './baseline.js';
import type { RunRequest } from './command-line.js';
import { FORMATS, type Format } from './formats/index.js';
import { formatText } from './formats/text.js';
import { createLivePrinter } from './live.js';
import { deliver, ownsStandardOutput, planOutputs } from './output.js';
import type { Result } from './result.js';
import { exportSettings } from './settings.js';
import { Survey } from './survey.js';

const INCOMPLETE_STATUS = 3;

/** Runs the command under the hook, prints what was found, and gives the status to exit with. */
export async function run(request: RunRequest): Promise<number> {
  const { command, strict, updatesBaseline = false } = request;
  const { mode, choseAction, baseline: baselineFile } = exportSettings(request);
  const baseline = openBaseline(baselineFile, updatesBaseline);
  const outputs = planOutputs(request, Object.keys(FORMATS) as Format[]);
  if (baseline && outputs.saved?.file === baseline.file)
    throw new Error('--output names the baseline, which it would overwrite');

  const survey = new Survey();
  const outcome = await survey.run(mode, {
    command,
    choseAction,
    movesOutput: ownsStandardOutput(outputs),
    accepts: acceptorOf(baseline?.entries ?? [], survey.workspace),
    hear: updatesBaseline ? undefined : createLivePrinter(survey.readSources, baseline),
  });
  const { complete, ending, sources } = outcome;
  let comparison = baseline && compare(baseline, outcome.violations, sources);
  if (comparison && updatesBaseline && !ending.failure)
    comparison = update(comparison, complete && ending.status === 0, sources);

  const violations = comparison?.fresh ?? outcome.violations;
  const status =
    ending.status || (violations.length > 0 ? 1 : strict && !complete ? INCOMPLETE_STATUS : 0);
  const result: Result = { ...outcome, violations, status, mode, baseline: comparison };
  process.stderr.write(formatText(result));
  deliver(outputs, (format) => FORMATS[format](result));
  return status;
}
