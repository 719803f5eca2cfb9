// Follows each kind of the profiler's advice in an example, to see what that really gains.
import { execFileSync } from 'node:child_process';
import { ADVICE_CODES } from '../../debug/reports/costs.js';
import type { Benchmark, Reading } from '../harness/benchmark.js';

const PROGRAM = 'bench/programs/advice.mjs';

const node = (...args: string[]): string =>
  execFileSync(process.execPath, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] });

function timeOf(code: string, form: string): Reading {
  return JSON.parse(node(PROGRAM, code, form, '12'));
}

/** Steps, over steps with the fix. */
function predictionFor(code: string): number {
  const profile = node(
    'dist/node/cli.cjs',
    'profile',
    '--json',
    process.execPath,
    PROGRAM,
    code,
    'slow',
  );
  const [first] = JSON.parse(profile).advice;
  if (first?.code !== code) throw new Error(`the first advice is ${first?.code}, and not ${code}`);
  return first.steps / first.stepsAfter;
}

export const advice: Benchmark[] = ADVICE_CODES.map((code) => ({
  name: `advice ${code}`,
  unit: 'ms',
  variants: {
    fixed: { measure: () => timeOf(code, 'fixed') },
    slow: { measure: () => timeOf(code, 'slow') },
  },
  claims: [{ of: 'fixed', to: 'slow', atMost: 0.95 }],
  remark: () => `predicted slow / fixed, in steps: ${predictionFor(code).toFixed(1)}`,
}));
