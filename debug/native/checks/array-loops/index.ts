// `loop-skips` and `loop-repeats` on arrays.
import type { SiteLabel } from '../../../reports/trace.js';
import type { Method } from '../../support/intrinsics.js';
import { holdReceiver, receiverOf } from '../../support/method-calls.js';
import { isArray } from '../../support/values.js';
import { noteTruncation } from './array-edits.js';
import { watchArrayCallback } from './callback-loops.js';
import { logArrayEdit } from './edit-methods.js';
import { watchArrayIterator } from './for-of.js';
import { CountedLoop, ForInLoop } from './index-loops.js';
import { contentsOf } from '../../support/reactive-arrays.js';
import { DrainLoop } from './drain-loop.js';
import * as steppedLoops from './stepped-loop.js';
import { liveKindOf } from '../live-lists/kinds.js';

const NO_ARRAY = new ForInLoop(undefined, '');

export const calls = {
  ...steppedLoops.calls,
  watchArrayCallback,
  watchArrayIterator,
  countedLoop: (site: SiteLabel): CountedLoop => new CountedLoop(site),
  drainLoop: (site: SiteLabel, usesIndex: boolean): DrainLoop => new DrainLoop(site, usesIndex),
  /** Holds the subject, as in `for (key in take(loop = forInLoop(subject, site)))`. */
  forInLoop(subject: unknown, site: SiteLabel): ForInLoop {
    const isList = (contentsOf(subject) ?? liveKindOf(subject)) !== undefined;
    const loop = isList ? new ForInLoop(subject, site) : NO_ARRAY;
    holdReceiver(subject);
    return loop;
  },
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
