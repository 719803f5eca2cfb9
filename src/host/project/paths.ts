import type { Site } from '../../../containers/violation-error.js';
import { isInstalled } from '../../../debug/reports/dependencies.js';
import type { Finding } from '../../../debug/reports/finding.js';
import { builtin } from '../node/builtins.js';

/** A path from `folder` with forward slashes, if the file is under it. */
export function pathFrom(folder: string, file: string): string {
  const { isAbsolute, relative, sep } = builtin('path');
  const path = isAbsolute(file) ? relative(folder, file).replaceAll(sep, '/') : file;
  return /^\.\.(\/|$)/.test(path) ? file : path;
}

/** The line that a finding is filed under: the misuse, or for one in a package, the user's call. */
export function homeOf({ sites: { used }, callers, related }: Finding, workspace: string): Site {
  const candidates = [used, ...callers, ...related.map(({ site }) => site)];
  return candidates.find(({ file }) => !isInstalled(pathFrom(workspace, file))) ?? used;
}

/** The same for all the occurrences of one finding. */
export function identityOf(finding: Finding, workspace: string): string {
  const sites = [finding.sites.used, homeOf(finding, workspace)];
  return JSON.stringify([
    finding.code,
    ...sites.flatMap(({ file, line, column }) => [file, line, column]),
  ]);
}
