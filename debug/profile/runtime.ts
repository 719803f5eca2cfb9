import * as containers from './containers/index.js';
import * as copies from './copies.js';
import * as growth from './growth.js';
import * as moves from './moves.js';
import * as searches from './searches.js';
import * as sorts from './sorts.js';

/** What profiled code calls, besides the native runtime's means of taking a call apart. */
export const profiler = {
  ...containers.calls,
  ...copies.calls,
  ...growth.calls,
  ...moves.calls,
  ...searches.calls,
  ...sorts.calls,
};

export type Profiler = typeof profiler;
