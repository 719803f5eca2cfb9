import type { SiteLabel } from '../../../reports/trace.js';
import { max, min, trunc, uncurry, type Method } from '../../support/intrinsics.js';
import { arrayMethodName, intercept, type Around, type Call } from '../../support/method-calls.js';
import { isObject } from '../../support/values.js';
import { clock, editsSince, logEdit, type Edit } from './array-edits.js';

const indexIn = uncurry(Array.prototype.indexOf);

/** A reactive library that is itself instrumented has logged the edit, under a line of its own. */
function relabelsInnerEdits({ array, receiver, site }: Call, time: number): boolean {
  const first = array === receiver ? undefined : editsSince(array, time)?.first;
  for (let edit: Edit | undefined = first; edit; edit = edit.next) edit.site = site;
  return first !== undefined;
}

/** `startOf` says where the edit will begin, or nothing if that cannot be known. */
function logging(
  startOf: (array: unknown[], args: unknown[]) => number | undefined,
  insertedBy: (args: unknown[]) => number,
): Around {
  return (call, args) => {
    const { array } = call;
    const { length } = array;
    const { now } = clock;
    const start = startOf(array, args);
    const inserted = insertedBy(args);
    const result = call.proceed(args);
    if (!relabelsInnerEdits(call, now) && start !== undefined)
      logEdit(array, start, length + inserted - array.length, inserted, length, call.site);
    return result;
  };
}

function spliceStart({ length }: unknown[], args: unknown[]): number | undefined {
  // Converting an object a second time would call its valueOf again.
  if (isObject(args[0]) || typeof args[0] === 'symbol' || typeof args[0] === 'bigint')
    return undefined;
  const relative = trunc(args[0] as number) || 0;
  return relative < 0 ? max(0, length + relative) : min(relative, length);
}

const zero = (): number => 0;

const EDITS: Partial<Record<string, Around>> = Object.setPrototypeOf(
  {
    splice: logging(spliceStart, (args) => max(0, args.length - 2)),
    shift: logging(zero, zero),
    unshift: logging(zero, (args) => args.length),
    // MobX's own.
    remove: logging((array, args) => max(0, indexIn(array, args[0])), zero),
  },
  null,
);

export function logArrayEdit(method: Method, site: SiteLabel, calledAs?: string): Method {
  const name = arrayMethodName(method, calledAs);
  const edit = name && EDITS[name];
  return edit ? intercept(method, site, edit) : method;
}
