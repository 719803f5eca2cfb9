import type { Finding } from '../../../debug/reports/finding.js';
import type { Receipt } from '../../../debug/reports/host.js';
import { lazyAcceptor, type Acceptor } from '../baseline/acceptor.js';
import { readText } from '../environment/variable.js';
import { startFolder } from '../project/settings.js';
import { currentRun, isProfiling } from './run-journal.js';
import { workspaceOf } from './workspace.js';

const runsAction = readText('ON_VIOLATION')?.toLowerCase();
let accepts: Acceptor | undefined;

export function useBaseline(path: string): void {
  const start = startFolder();
  accepts = lazyAcceptor(path, () => workspaceOf(start));
}

export function collect(finding: Finding, count: number, action: string): Receipt {
  const run = isProfiling() ? undefined : currentRun();
  // Another action than the run's is one that the program asked for, and so it expects the violation.
  if (run && action !== runsAction) return {};
  const isCollected = run?.record({ type: 'violation', ...finding, count });
  // What a run has logged, it compares with the baseline itself.
  return { isCollected, isAccepted: !(isCollected && action === 'log') && accepts?.(finding) };
}
