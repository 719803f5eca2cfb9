// Workflow commands, which GitHub Actions turns into annotations on a pull request's lines.
import { linesOfReport } from '../../host/node/report-text.js';
import { homeOf, pathFrom } from '../../host/project/paths.js';
import type { Result } from '../result.js';
import { repositoryRoot } from './parts.js';

const escapeMessage = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%:,\p{Cc}]/gu, encodeURIComponent);

function command(
  level: string,
  properties: Record<string, string | number>,
  message: string,
): string {
  const list = Object.entries(properties).map(
    ([name, value]) => `${name}=${escapeProperty(String(value))}`,
  );
  return `::${level} ${list.join()}::${escapeMessage(message)}\n`;
}

export function formatGithub(result: Result): string {
  const { workspace } = result.sources;
  const errors = result.violations.map((violation) => {
    const { file, line, column } = homeOf(violation, workspace);
    const place: Record<string, string | number> =
      line > 0 ? { file: pathFrom(repositoryRoot(workspace), file), line, col: column } : {};
    return command(
      'error',
      { ...place, title: `safe-containers ${violation.code}` },
      linesOfReport(violation.report).join('\n'),
    );
  });
  const warnings = result.warnings.map(({ message }) =>
    command('warning', { title: 'safe-containers' }, message),
  );
  return [...errors, ...warnings].join('');
}
