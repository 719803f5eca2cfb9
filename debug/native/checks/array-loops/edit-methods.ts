import type { SiteLabel } from '../../../reports/trace.js';
import { max, min, trunc, type Method } from '../../support/intrinsics.js';
import { arrayMethodName, intercept, type Call } from '../../support/method-calls.js';
import { isObject } from '../../support/values.js';
import { logEdit } from './array-edits.js';

function splice(call: Call, args: unknown[]): unknown {
  const { receiver: array } = call;
  const { length } = array;
  const result = call.proceed(args);
  // Converting an object a second time would call its valueOf again.
  if (isObject(args[0])) return result;
  const relative = trunc(args[0] as number) || 0;
  const start = relative < 0 ? max(0, length + relative) : min(relative, length);
  const inserted = max(0, args.length - 2);
  logEdit(array, start, length + inserted - array.length, inserted, length, call.site);
  return result;
}

function editFront(call: Call, args: unknown[]): unknown {
  const { receiver: array } = call;
  const { length } = array;
  const result = call.proceed(args);
  const growth = array.length - length;
  logEdit(array, 0, max(0, -growth), max(0, growth), length, call.site);
  return result;
}

export function logArrayEdit(method: Method, site: SiteLabel): Method {
  const name = arrayMethodName(method);
  if (name === 'splice') return intercept(method, site, splice);
  return name === 'shift' || name === 'unshift' ? intercept(method, site, editFront) : method;
}
