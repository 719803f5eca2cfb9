// What instrumented CommonJS loads, once in each of Jest's sandboxes.
// It imports nothing, since under `automock` an import would be a mock.
import type { RUNTIME_GLOBAL } from './runtime-global.js';

/** Jest gives each module one, unless it is told not to. */
declare const jest: { deepUnmock(path: string): void } | undefined;

const name: typeof RUNTIME_GLOBAL = '__safeContainersRuntime__';
const path = `${__dirname}/runtime.cjs`;
if (typeof jest === 'object') jest.deepUnmock(path);
// eslint-disable-next-line @typescript-eslint/no-require-imports -- It must come after the line above.
const { runtime } = require(path);
Object.defineProperty(globalThis, name, { value: () => runtime, configurable: true });
