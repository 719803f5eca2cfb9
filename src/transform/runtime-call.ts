import type { Runtime } from '../../debug/native/runtime.js';
import type { Profiler } from '../../debug/profile/runtime.js';

/** The name of a function that instrumented code may call. */
export type RuntimeCall = keyof Runtime | keyof Profiler;
