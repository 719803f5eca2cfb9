// What instrumented CommonJS loads, once in each of Jest's sandboxes.
import { RUNTIME_GLOBAL } from './runtime-global.js';

/** Jest gives each module one, unless it is told not to. */
declare const jest: { deepUnmock(path: string): void } | undefined;

const path = `${__dirname}/runtime.cjs`;
// Under `automock`, the runtime would get mocks of its own files.
if (typeof jest === 'object') jest.deepUnmock(path);
// eslint-disable-next-line @typescript-eslint/no-require-imports -- It must come after the line above.
const { runtime } = require(path);
Object.defineProperty(globalThis, RUNTIME_GLOBAL, { value: () => runtime, configurable: true });
