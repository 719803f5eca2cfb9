// `repeated-copy`. A copy is needless if it is one of a series, each a little on from the one before.
import { getterOf, isView, type Method } from '../native/support/intrinsics.js';
import { SafeWeakMap } from '../native/support/safe-maps.js';
import { arrayMethodName, intercept, type Call } from '../native/support/method-calls.js';
import {
  inheritsFrom,
  isArray,
  isObject,
  isPlainArray,
  typedLengthOf,
} from '../native/support/values.js';
import type { SiteLabel } from '../reports/trace.js';
import { isNegligible } from './small-calls.js';
import { bySite, Tally } from './tally.js';

const { abs, sign } = Math;
const { prototype: MAP } = Map;
const { prototype: SET } = Set;
const mapSize = getterOf<number>(MAP, 'size');
const setSize = getterOf<number>(SET, 'size');

/** Below this, a copy costs less than remembering it would, so its size alone is judged. */
const REMEMBERED = 128;
const BYTES_IN_A_STEP = 16;

/** The size of each large copy. Once it has been copied in turn, its size then, negated. */
const lineage = new SafeWeakMap<object, number>();

class CopyTally extends Tally {
  /** The size of the earlier copy that the one under way goes on from. */
  private base = 0;
  private previous = 0;
  private direction = 0;

  /** `size` is how much is taken from it, if that is known. */
  noteSource(source: object, size: number | undefined): void {
    if (size !== undefined && size < REMEMBERED) return;
    const known = lineage.get(source) ?? 0;
    const base = known > 0 || (size !== undefined && size !== -known) ? abs(known) : 0;
    if (base > this.base) this.base = base;
    if (size !== undefined || known > 0) lineage.set(source, -(size ?? known));
  }

  countCopy(operation: string, result: object, size: number): void {
    const base = size <= REMEMBERED + 1 ? this.previous : this.base;
    const direction = sign(size - base);
    const goesOn = base > 0 && direction !== 0 && direction === this.direction;
    this.base = 0;
    this.previous = size;
    this.direction = direction;
    if (size >= REMEMBERED) lineage.set(result, size);
    const change = abs(size - base);
    // Small pieces of a Buffer may not fill a step, but each call costs one.
    this.count(operation, size, size || 1, goesOn && change < size ? change : size || 1);
  }
}

const tallyAt = bySite((label) => new CopyTally('repeated-copy', label));

/** Nothing for a plain object, whose keys would have to be counted. */
function sizeOf(value: object): number | undefined {
  if (isArray(value)) return isPlainArray(value) ? value.length : undefined;
  if (isView(value)) return typedLengthOf(value) / BYTES_IN_A_STEP;
  try {
    return inheritsFrom(value, SET)
      ? setSize(value)
      : inheritsFrom(value, MAP)
        ? mapSize(value)
        : undefined;
  } catch {
    return undefined;
  }
}

function copy(call: Call, args: unknown[]): unknown {
  const { array, fact: name } = call as Call & { fact: string };
  const result = call.proceed(args);
  if (!isPlainArray(result)) return result;
  const tally = tallyAt(call.site);
  if (result.length >= REMEMBERED) {
    tally.noteSource(array, name === 'slice' ? result.length : array.length);
    for (let index = 0; index < args.length; index++) {
      const part = args[index];
      if (isPlainArray(part)) tally.noteSource(part, part.length);
    }
  }
  tally.countCopy(name, result, result.length);
  return result;
}

export const calls = {
  countCopyCall(method: Method, site: SiteLabel, calledAs?: string): Method {
    if (calledAs === 'slice' && isNegligible(method, site)) return method;
    const name = arrayMethodName(method, calledAs);
    return name === 'concat' || name === 'slice' ? intercept(method, site, copy, name) : method;
  },
  /** Surrounds what is spread or passed into a copy. */
  noteCopied<T>(source: T, site: SiteLabel): T {
    if (isArray(source) ? source.length >= REMEMBERED : isObject(source))
      tallyAt(site).noteSource(source as object, sizeOf(source as object));
    return source;
  },
  countCopy<T>(result: T, operation: string, site: SiteLabel): T {
    const size = isObject(result) ? sizeOf(result) : undefined;
    if (size !== undefined) tallyAt(site).countCopy(operation, result as object, size);
    return result;
  },
  /** For an object that a literal has just made. */
  countObjectCopy<T extends object>(result: T, site: SiteLabel): T {
    let size = 0;
    for (const key in result) if (key !== undefined) size++;
    tallyAt(site).countCopy('object spread', result, size);
    return result;
  },
};
