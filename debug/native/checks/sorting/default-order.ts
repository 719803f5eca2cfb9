import type { Problem } from '../../../reports/problem.js';
import { getOwnPropertyDescriptor, hasOwn, uncurry } from '../../support/intrinsics.js';
import { numericDefaultSort } from './wording.js';

const sortAsText = uncurry<number[], [], unknown>(Array.prototype.sort);

/** Nothing, unless all the elements are numbers, but for `undefined` and holes. */
function numbersIn(array: unknown[]): number[] | undefined {
  const numbers: number[] = [];
  for (let index = 0; index < array.length; index++) {
    if (!hasOwn(array, index)) continue;
    const element = getOwnPropertyDescriptor(array, index)!;
    const { value } = element;
    if (typeof value === 'number' || typeof value === 'bigint') {
      if (value === value) numbers[numbers.length] = value as number;
    } else if (value !== undefined || !hasOwn(element, 'value')) {
      return undefined;
    }
  }
  return numbers;
}

export function findTextualOrder(array: unknown[]): Problem | undefined {
  const numbers = numbersIn(array);
  if (!numbers) return undefined;
  sortAsText(numbers);
  for (let index = 1; index < numbers.length; index++) {
    if (numbers[index - 1] > numbers[index])
      return numericDefaultSort(numbers[index - 1], numbers[index]);
  }
  return undefined;
}
