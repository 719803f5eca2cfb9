// `loop-skips` and `loop-repeats` on arrays.
import type { SiteLabel } from '../../../reports/trace.js';
import type { Method } from '../../support/intrinsics.js';
import { receiverOf } from '../../support/method-calls.js';
import { isArray } from '../../support/values.js';
import { noteTruncation } from './array-edits.js';
import { watchArrayCallback } from './callback-loops.js';
import { logArrayEdit } from './edit-methods.js';
import { watchArrayIterator } from './for-of.js';
import { CountedLoop, ForInLoop } from './index-loops.js';

export const calls = {
  watchArrayCallback,
  watchArrayIterator,
  countedLoop: (site: SiteLabel): CountedLoop => new CountedLoop(site),
  forInLoop: (site: SiteLabel): ForInLoop => new ForInLoop(site),
  logArrayEdit,
  /** For `pop`, and for an edit on an ignored line, which must not be inferred afterwards. */
  noteSilentEdit(method: Method): Method {
    if (isArray(receiverOf(method))) noteTruncation();
    return method;
  },
  /** Surrounds the array of `array.length = …`. */
  noteLengthWrite<T>(object: T): T {
    if (isArray(object)) noteTruncation();
    return object;
  },
};
