import type { Check } from '../check.js';
import { arrayLoops } from './array-loops.js';
import { indexRange } from './index-range.js';
import { keyLoops } from './key-loops.js';
import { missedSearch } from './missed-search.js';
import { sorting } from './sorting.js';
import { views } from './views.js';

/** Of two checks on one call, the later one runs first. */
export const CHECKS: readonly Check[] = [
  arrayLoops,
  keyLoops,
  missedSearch,
  indexRange,
  sorting,
  views,
];
