import type { SiteLabel } from '../reports/trace.js';
import { forAwait, forOf, forOfView } from './for-of.js';
import { CountedLoop, ForInLoop } from './index-loops.js';
import {
  deleteStrictly,
  isView,
  read,
  readStrictly,
  truncated,
  write,
  writeStrictly,
} from './indexing.js';
import { borrowed, on, onSortable, onWalkable, onWalked } from './method-calls.js';
import { chained, optional } from './optional-chains.js';
import { copied, wholeBufferOf } from './views.js';

/** All that instrumented code calls. It and the transform change together, and are no public API. */
export const runtime = {
  countedLoop: (site: SiteLabel): CountedLoop => new CountedLoop(site),
  forInLoop: (site: SiteLabel): ForInLoop => new ForInLoop(site),
  /** Parentheses that cannot join a statement to the line above. */
  group: <T>(value: T): T => value,
  forOf,
  forAwait,
  forOfView,
  on,
  onSortable,
  onWalkable,
  onWalked,
  borrowed,
  optional,
  chained,
  isView,
  read,
  write,
  truncated,
  copied,
  readStrictly,
  writeStrictly,
  deleteStrictly,
  wholeBufferOf,
};

export type Runtime = typeof runtime;
