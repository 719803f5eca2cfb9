import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import type { Options, Site, Sites, ViolationCode } from '../../src/entries/release.js';
import { ViolationError } from '../../src/entries/release.js';
import { checked } from './modes.js';

/** For each site, the name in a `// @name` comment on the line where it should be. */
export type Markers = Partial<Record<keyof Sites, string>>;
type Line = Pick<Site, 'file' | 'line'>;

const linesOf = (file: string): string[] => readFileSync(file, 'utf8').split('\n');

/** Read from Vitest's own mapped stack, so it does not depend on the code under test. */
function callingLine(): Line {
  const [, file, line] = /at (?:.*? \()?(.+\.test\.ts):(\d+):\d+/.exec(new Error().stack!)!;
  return { file, line: Number(line) };
}

/** The last line marked `// @name` above the caller, within the same test. */
export function markedLine(name: string): Line {
  const { file, line } = callingLine();
  const lines = linesOf(file);
  for (let n = line; n > 0 && !/^\s*test[.(]/.test(lines[n - 1]); n--) {
    if (lines[n - 1].endsWith(`// @${name}`)) return { file, line: n };
  }
  throw new Error(`no "// @${name}" above ${file}:${line}`);
}

export function sourceOf(site: Site): string {
  return linesOf(site.file)[site.line - 1];
}

export function catchViolation(action: () => unknown): ViolationError {
  try {
    action();
  } catch (error) {
    if (error instanceof ViolationError) return error;
    throw error;
  }
  return expect.unreachable('no violation was reported');
}

/**
 * Asserts the code, and that there are exactly the marked sites. Unless it is marked, `used` must
 * be the line of this call, so keep `action` on that line.
 */
export function expectViolation(
  code: ViolationCode,
  action: () => unknown,
  markers: Markers = {},
): ViolationError {
  const violation = catchViolation(action);
  expect(violation.code, violation.message).toBe(code);
  const expected: Record<string, Line> = { used: callingLine() };
  for (const [role, name] of Object.entries(markers)) expected[role] = markedLine(name);
  const actual = Object.entries(violation.sites).map(([role, { file, line }]) => [
    role,
    { file, line },
  ]);
  expect(Object.fromEntries(actual)).toEqual(expected);
  return violation;
}

/** An `expectViolation` that also asserts that the containers stay as they were. */
export function guarding(...containers: Iterable<unknown>[]): typeof expectViolation {
  const state = () => containers.map((c) => [[...c], Reflect.get(c, 'capacity')]);
  return (code, action, markers) => {
    const before = state();
    const violation = expectViolation(code, action, markers);
    expect(state()).toEqual(before);
    return violation;
  };
}

/** The violations of `action`, which goes on after each. */
export function collectViolations(action: () => void, options?: Options): ViolationError[] {
  const seen: ViolationError[] = [];
  checked.withOptions({ ...options, onViolation: (error) => void seen.push(error) }, action);
  return seen;
}
