import { getOwnPropertyDescriptor, hasOwn } from '../../support/intrinsics.js';
import { isArray, typedLengthOf } from '../../support/values.js';

export function lengthOf(array: unknown[]): number {
  return isArray(array) ? array.length : typedLengthOf(array);
}

/** A copy that is as sparse as `array`. Nothing, if a getter gives an element. */
export function copyOf(array: unknown[]): unknown[] | undefined {
  const copy: unknown[] = [];
  const isTyped = !isArray(array);
  for (let index = 0, length = lengthOf(array); index < length; index++) {
    if (isTyped) {
      copy[index] = array[index];
    } else if (hasOwn(array, index)) {
      const element = getOwnPropertyDescriptor(array, index)!;
      if (!hasOwn(element, 'value')) return undefined;
      copy[index] = element.value;
    }
  }
  return copy;
}

/** The engine moves `undefined` and holes to the end, without asking the comparator. */
export function presentIn(sorted: unknown[]): unknown[] {
  const present: unknown[] = [];
  const length = lengthOf(sorted);
  for (let index = 0; index < length && sorted[index] !== undefined; index++)
    present[index] = sorted[index];
  return present;
}
