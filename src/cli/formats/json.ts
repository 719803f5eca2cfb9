// Every name here is public.
import type { Violation } from '../findings.js';
import type { Result } from '../result.js';

function describe({ code, count, sites, related, callers, test, report }: Violation): object {
  return { code, count, sites, related, callers, test, report };
}

export function formatJson(result: Result): string {
  const { status, mode, command, ending, complete, violations, baseline, files, warnings } = result;
  const document = {
    status,
    mode,
    command: {
      args: command,
      status: ending.status,
      signal: ending.signal ?? null,
      error: ending.failure ?? null,
    },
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
