import type { Check } from '../check.js';
import { arrayLoops } from './array-loops.js';
import { asyncCallbacks } from './async-callbacks.js';
import { callArguments } from './call-arguments.js';
import { collectionAsObject } from './collection-as-object.js';
import { discardedResults } from './discarded-results.js';
import { emptyReads } from './empty-reads.js';
import { indexRange } from './index-range.js';
import { inheritedKeys } from './inherited-keys.js';
import { iteratorLoops } from './iterator-loops.js';
import { keptNan } from './kept-nan.js';
import { keyLoops } from './key-loops.js';
import { liveLists } from './live-lists.js';
import { missedSearch } from './missed-search.js';
import { sharedFill } from './shared-fill.js';
import { sorting } from './sorting.js';
import { spentIterators } from './spent-iterators.js';
import { views } from './views.js';

/** Of two checks on one call, the later one runs first. `keptNan` must come before `emptyReads`. */
export const CHECKS: readonly Check[] = [
  arrayLoops,
  keyLoops,
  iteratorLoops,
  spentIterators,
  liveLists,
  missedSearch,
  indexRange,
  keptNan,
  emptyReads,
  collectionAsObject,
  inheritedKeys,
  sharedFill,
  sorting,
  asyncCallbacks,
  callArguments,
  discardedResults,
  views,
];
