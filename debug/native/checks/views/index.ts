// `view-detached` and `view-offset-ignored`.
import { reportAt } from '../../../reports/report.js';
import type { Entry, SiteLabel } from '../../../reports/trace.js';
import { getterOf, isView, type Method } from '../../support/intrinsics.js';
import { holdReceiver, intercept, receiverOf, take } from '../../support/method-calls.js';
import { typedBufferOf, typedKindOf, typedLengthOf, typedOffsetOf } from '../../support/values.js';
import { viewDetached, viewOffsetIgnored } from './wording.js';
import { accessPool, calls as pooled, dataBufferOf, isPoolView } from './pooled-buffers.js';
import { calls as detaching, detachmentOf } from './detachments.js';

const Bytes = Uint8Array;
const dataLengthOf = getterOf<number>(DataView.prototype, 'byteLength');

/** Node 20 has no `detached`, but no view can be made of such a buffer. */
function isDetached(buffer: ArrayBuffer): boolean {
  try {
    new Bytes(buffer, 0, 0);
    return false;
  } catch {
    return true;
  }
}

function isDataDetached(view: unknown): boolean {
  try {
    dataLengthOf(view);
    return false;
  } catch {
    return isDetached(dataBufferOf(view));
  }
}

/** Reports a typed array whose buffer is detached, and tells whether it is one. */
export function checkDetached(view: unknown, site: SiteLabel, entry: Entry): boolean {
  const kind = typedKindOf(view);
  if (!kind || typedLengthOf(view) > 0 || !isDetached(typedBufferOf(view))) return false;
  reportAt(site, viewDetached(kind, detachmentOf(typedBufferOf(view))), entry);
  return true;
}

/** Surrounds a value that is about to be copied from. */
function checkCopySource<T>(value: T, site: SiteLabel): T {
  if (isView(value)) checkDetached(value, site, checkCopySource);
  return value;
}

function checkViewMethod(method: Method, site: SiteLabel): Method {
  const receiver = receiverOf(method);
  if (isView(receiver)) {
    take();
    // A report runs the user's handler, which may make calls of its own.
    checkDetached(receiver, site, checkViewMethod);
    holdReceiver(receiver);
  }
  return method;
}

/** Pedantic: surrounds the `view` of `new DataView(view.buffer)`. */
function checkViewOffset<T>(view: T, site: SiteLabel): T {
  const offset = typedKindOf(view) ? typedOffsetOf(view) : isView(view) ? view.byteOffset : 0;
  if (offset > 0) reportAt(site, viewOffsetIgnored(offset), checkViewOffset);
  return view;
}

/** For a `DataView`'s getters and setters. */
function checkDataAccess(method: Method, site: SiteLabel): Method {
  const view = receiverOf(method);
  if (!isView(view) || typedKindOf(view)) return method;
  if (isPoolView(view)) return intercept(method, site, accessPool);
  if (isDataDetached(view)) {
    take();
    reportAt(site, viewDetached('DataView', detachmentOf(dataBufferOf(view))), checkDataAccess);
    holdReceiver(view);
  }
  return method;
}

export const calls = {
  ...detaching,
  ...pooled,
  checkCopySource,
  checkViewMethod,
  checkViewOffset,
  checkDataAccess,
};
