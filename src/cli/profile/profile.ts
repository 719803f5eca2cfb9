import type { ProfileRequest } from '../command-line.js';
import { deliver, ownsStandardOutput, planOutputs } from '../output.js';
import { exportGlobs } from '../settings.js';
import { Survey } from '../survey.js';
import { adviseOn } from './advise.js';
import { PROFILE_FORMATS, type Profile, type ProfileFormat } from './formats.js';

/** Runs the command with its collections' work counted, prints the advice, and gives the command's status. */
export async function profile(request: ProfileRequest): Promise<number> {
  exportGlobs(request);
  const outputs = planOutputs(request, Object.keys(PROFILE_FORMATS) as ProfileFormat[]);
  const { journal, ...outcome } = await new Survey().run('debug', {
    command: request.command,
    isProfile: true,
    movesOutput: ownsStandardOutput(outputs),
  });
  const records = journal.entries.filter((entry) => entry.type === 'costs');
  const result: Profile = { ...outcome, ...adviseOn(records), status: outcome.ending.status };
  process.stderr.write(PROFILE_FORMATS.text(result));
  deliver(outputs, (format) => PROFILE_FORMATS[format](result));
  return result.status;
}
