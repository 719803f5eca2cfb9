// Records fresh traces from the installed libstdc++ and replays them. README.md has the options.
import { execFileSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { CONTAINERS, MODES, parseTraces, RECORDED_SET, replay } from './replay.js';

const DIFFERENCES_SHOWN = 5;

function wholeNumber(option: string, text: string, least: number): number {
  if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`--${option} must be an integer from ${least} to 999999999`);
}

function record(seed: number, count: number): string {
  const folder = mkdtempSync(join(tmpdir(), 'conformance-'));
  try {
    const source = fileURLToPath(new URL('record.cc', import.meta.url));
    const program = join(folder, 'record');
    execFileSync('g++', ['-std=c++17', '-D_GLIBCXX_DEBUG', source, '-o', program]);
    return execFileSync(program, [`${seed}`, `${count}`], { encoding: 'utf8', maxBuffer: 2 ** 29 });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function replayAll(text: string): boolean {
  const all = parseTraces(text);
  let passed = true;
  for (const name of CONTAINERS) {
    const traces = all.filter(({ container }) => container === name);
    for (const mode of MODES) {
      const differences = traces.flatMap((trace, n) => {
        const difference = replay(trace, mode);
        return difference ? [`  trace ${n}, ${difference}`] : [];
      });
      console.log(`${name}, ${mode}: ${traces.length - differences.length} of ${traces.length}`);
      for (const difference of differences.slice(0, DIFFERENCES_SHOWN)) console.log(difference);
      passed &&= traces.length > 0 && differences.length === 0;
    }
  }
  return passed;
}

function main(): void {
  const { values } = parseArgs({
    options: { seed: { type: 'string' }, traces: { type: 'string' }, write: { type: 'boolean' } },
  });
  const seed = wholeNumber('seed', values.seed ?? `${randomInt(1e9)}`, 0);
  const count = wholeNumber('traces', values.traces ?? (values.write ? '4' : '100'), 1);
  console.log(`seed ${seed}, ${count} traces per container`);
  const text = record(seed, count);
  if (values.write) writeFileSync(RECORDED_SET, text);
  if (!replayAll(text)) process.exitCode = 1;
}

try {
  main();
} catch (error) {
  const { code, path, message } = error as NodeJS.ErrnoException;
  console.error(code === 'ENOENT' && path === 'g++' ? 'recording needs g++ on the PATH' : message);
  process.exitCode = 2;
}
