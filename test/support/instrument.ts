import { transformSync } from 'esbuild';
import { expect } from 'vitest';
import { runtime } from '../../src/entries/runtime.js';
import type { Options, ViolationCode, ViolationError } from '../../src/entries/release.js';
import { instrument } from '../../src/transform/instrument.js';
import { checked } from './modes.js';

export interface Setup extends Options {
  extension?: 'js' | 'jsx' | 'ts' | 'tsx';
  isDependency?: boolean;
}

export interface Outcome {
  /** What the snippet gave to `log`, then what it returned or the kind of error that it threw. */
  trace: unknown[];
  error?: unknown;
  violations: ViolationError[];
}

/** Snippets know this as `outside`: a library that is not instrumented. */
export const outside = {
  iterate: (iterable: Iterable<unknown>) => iterable[Symbol.iterator](),
  splice: (array: unknown[], start: number, count: number, ...items: unknown[]) =>
    array.splice(start, count, ...items),
  touch: (set: Set<unknown>, key: unknown) => set.delete(key) && set.add(key),
};

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

export function instrumented(
  source: string,
  { extension = 'js', mode, isDependency }: Setup = {},
): string {
  const text = instrument(source, {
    file: `/project/${isDependency ? 'node_modules/' : ''}snippet.${extension}`,
    isDependency,
    isPedantic: mode === 'pedantic',
    bindRuntime: (name) => `var ${name} = runtime;`,
  });
  return text?.code ?? source;
}

async function evaluate(code: string, setup: Setup): Promise<Outcome> {
  const { extension = 'js', ...options } = setup;
  delete options.isDependency;
  const script =
    extension === 'js'
      ? code
      : transformSync(code, { loader: extension, jsxFactory: 'log', target: 'node20' }).code;
  const body = new AsyncFunction('runtime', 'outside', 'log', script);
  const outcome: Outcome = { trace: [], violations: [] };
  const log = (...values: unknown[]) => (outcome.trace.push(...values), values[0]);
  const onViolation = (violation: ViolationError) => void outcome.violations.push(violation);
  try {
    log(await checked.withOptions({ onViolation, ...options }, () => body(runtime, outside, log)));
  } catch (error) {
    outcome.error = error;
    log((error as Error).name);
  }
  return outcome;
}

/** Runs a snippet with the checks. Unless `setup` says otherwise, it goes on after a violation. */
export function run(source: string, setup: Setup = {}): Promise<Outcome> {
  return evaluate(instrumented(source, setup), setup);
}

/** As `run`, and asserts that the snippet keeps its lines and does just what it does unchecked. */
export async function runBothWays(source: string, setup: Setup = {}): Promise<ViolationError[]> {
  const code = instrumented(source, setup);
  const plain = await evaluate(source, setup);
  expect(plain.error).toBeUndefined();
  const { trace, violations } = await evaluate(code, setup);
  expect(trace, code).toEqual(plain.trace);
  expect(code.split('\n').length).toBe(source.split('\n').length);
  return violations;
}

export async function expectSilence(source: string, setup?: Setup): Promise<void> {
  expect((await runBothWays(source, setup)).map(String)).toEqual([]);
}

/**
 * Asserts a report whose sites are exactly the lines that end in `// @used` and `// @invalidated`.
 * A snippet of one line has its `used` there.
 */
export async function expectReport(
  code: ViolationCode,
  source: string,
  setup?: Setup,
): Promise<ViolationError> {
  const violations = await runBothWays(source, setup);
  expect([...new Set(violations.map((violation) => violation.code))]).toEqual([code]);
  const marked: Record<string, number> = { used: 1 };
  source.split('\n').forEach((line, index) => {
    for (const [, role] of line.matchAll(/@(used|invalidated|created)/g)) marked[role] = index + 1;
  });
  const lines = Object.entries(violations[0].sites).map(([role, { line }]) => [role, line]);
  expect(Object.fromEntries(lines)).toEqual(marked);
  return violations[0];
}

export function runPlain(source: string): Promise<Outcome> {
  return evaluate(source, {});
}
