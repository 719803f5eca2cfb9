// Every name here is public.
import type { Violation } from '../findings.js';
import type { Outcome, Result } from '../result.js';

function describe({ code, count, sites, related, callers, test, report }: Violation): object {
  return { code, count, sites, related, callers, test, report };
}

export function describeCommand({ command, ending }: Outcome): object {
  return {
    args: command,
    status: ending.status,
    signal: ending.signal ?? null,
    error: ending.failure ?? null,
  };
}

export function formatJson(result: Result): string {
  const { status, mode, complete, violations, baseline, files, warnings } = result;
  const document = {
    status,
    mode,
    command: describeCommand(result),
    complete,
    violations: violations.map(describe),
    baseline: baseline && {
      file: baseline.file,
      known: baseline.known.map(describe),
      stale: baseline.stale,
    },
    files,
    warnings,
  };
  return `${JSON.stringify(document, null, 2)}\n`;
}
