// `view-detached` and `view-offset-ignored`.
import { reportAt } from '../../../reports/report.js';
import type { Entry, SiteLabel } from '../../../reports/trace.js';
import { isView, type Method } from '../../support/intrinsics.js';
import { holdReceiver, receiverOf, take } from '../../support/method-calls.js';
import { typedBufferOf, typedKindOf, typedLengthOf, typedOffsetOf } from '../../support/values.js';
import { viewDetached, viewOffsetIgnored } from './wording.js';

const Bytes = Uint8Array;

/** Node 20 has no `detached`, but no view can be made of such a buffer. */
function isDetached(view: unknown): boolean {
  try {
    new Bytes(typedBufferOf(view), 0, 0);
    return false;
  } catch {
    return true;
  }
}

/** Reports a typed array whose buffer is detached, and tells whether it is one. */
export function checkDetached(view: unknown, site: SiteLabel, entry: Entry): boolean {
  const kind = typedKindOf(view);
  if (!kind || typedLengthOf(view) > 0 || !isDetached(view)) return false;
  reportAt(site, viewDetached(kind), entry);
  return true;
}

/** Surrounds `object[key]`. Only an `undefined` can have come from a detached view. */
function checkRead<T>(object: unknown, value: T, site: SiteLabel): T {
  if (value === undefined) checkEmptyRead(object, site);
  return value;
}

function checkEmptyRead(object: unknown, site: SiteLabel): void {
  if (isView(object)) checkDetached(object, site, checkRead);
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

export const calls = { checkRead, checkCopySource, checkViewMethod, checkViewOffset };
