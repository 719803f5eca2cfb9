import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, vi } from 'vitest';
import { clock } from '../../../debug/profile/clock.js';
import { profiler } from '../../../debug/profile/runtime.js';
import { runtime } from '../../../debug/native/runtime.js';
import { adviseOn } from '../../../src/cli/profile/advise.js';
import * as release from '../../../src/entries/release.js';
import { nodeHost } from '../../../src/host/node/node-host.js';
import { startRuntime } from '../../../src/host/start-runtime.js';
import { instrument } from '../../../src/transform/instrument.js';

startRuntime();

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;
const range = (length: number) => Array.from({ length }, (_, index) => index);
let snippets = 0;

/**
 * Profiles a snippet, and asserts that it returns what it does plain. It knows `range(n)`, `nextTurn()`
 * and the containers of `library`.
 */
export async function profile(source: string, library: object = release) {
  const file = `/project/snippet-${++snippets}.js`;
  const names = {
    ...library,
    range,
    nextTurn,
    runtime: { ...Object.getPrototypeOf(runtime), ...profiler },
  };
  const evaluate = (code: string) =>
    new AsyncFunction(...Object.keys(names), code)(...Object.values(names));
  const plain = await evaluate(source);
  const options = {
    file,
    isPedantic: false,
    isProfile: true,
    bindRuntime: (name) => `var ${name} = runtime;`,
  };
  const recordCosts = vi.spyOn(nodeHost, 'recordCosts').mockClear();
  clock.now = 0;
  expect(await evaluate(instrument(source, options)?.code ?? source)).toEqual(plain);
  await nextTurn();
  const isOwn = ({ used, created }) => (created ?? used).file === file;
  const records = recordCosts.mock.calls.map(([record]) => ({
    ...record,
    costs: record.costs.filter(isOwn),
    growth: record.growth.filter(isOwn),
  }));
  return adviseOn(records);
}

export async function codesOf(source: string, library?: object) {
  return (await profile(source, library)).advice.map(({ code }) => code);
}
