// A Set or a sorted order pays only if the same list comes back. This tells how much of one is new.
import { SafeWeakMap } from '../native/support/safe-maps.js';
import { isArray, isObject, peek } from '../native/support/values.js';

const { abs } = Math;

const LONGEST_TEXT = 200;
const serials = new SafeWeakMap<object, object>();

/** A stand-in that keeps nothing large alive. */
function tokenOf(value: unknown): unknown {
  if (typeof value === 'string' && value.length > LONGEST_TEXT) return value.length;
  if (!isObject(value)) return value;
  if (!serials.has(value)) serials.set(value, {});
  return serials.get(value);
}

export class Familiarity {
  private readonly sizes = new SafeWeakMap<object, number>();
  private first: unknown = undefined;
  private middle: unknown = undefined;
  private last: unknown = undefined;
  private size = 0;

  /** How many elements have come or gone since this site last had `list`, which has at least 32. */
  changeOf(list: object, size: number): number {
    const known = this.sizes.get(list);
    if (known === size) return 0;
    const before = known ?? (isArray(list) && this.isRebuilt(list) ? this.size : 0);
    // A list that is made anew for each call is not worth an entry.
    if (known !== undefined || before === 0) this.sizes.set(list, size);
    this.size = size;
    return abs(size - before);
  }

  /** Whether it starts as the last new one did, as `Object.keys(table)` does from call to call. */
  private isRebuilt(list: unknown[]): boolean {
    const first = tokenOf(peek(list, 0));
    const middle = tokenOf(peek(list, 15));
    const last = tokenOf(peek(list, 31));
    const isSame = first === this.first && middle === this.middle && last === this.last;
    this.first = first;
    this.middle = middle;
    this.last = last;
    // Rows of zeros are alike without being one list.
    return isSame && first !== middle && middle !== last && first !== last;
  }
}
