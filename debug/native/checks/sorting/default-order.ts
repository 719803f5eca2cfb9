import type { Problem } from '../../../reports/problem.js';
import {
  getOwnPropertyDescriptor,
  getPrototypeOf,
  hasOwn,
  uncurry,
} from '../../support/intrinsics.js';
import { numericDefaultSort } from './wording.js';
import { inheritsFrom, peek } from '../../support/values.js';

const sortWith = uncurry(Array.prototype.sort) as <T>(
  list: T[],
  compare?: (a: T, b: T) => number,
) => T[];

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

const DATE = Date.prototype;
const timeOf = uncurry<unknown, [], number>(DATE.getTime);
const textOf = uncurry<unknown, [], string>(DATE.toString);

function isPlainDate(value: unknown): boolean {
  try {
    return (
      timeOf(value) === timeOf(value) &&
      !hasOwn(value as Date, 'toString') &&
      getPrototypeOf(value as Date) === DATE
    );
  } catch {
    return false;
  }
}

function findDatesOutOfOrder(array: unknown[]): Problem | undefined {
  const dates: { date: unknown; text: string }[] = [];
  for (let index = 0; index < array.length; index++) {
    const date = peek(array, index);
    if (!inheritsFrom(date, DATE) || !isPlainDate(date)) return undefined;
    dates[index] = { date, text: textOf(date) };
  }
  sortWith(dates, (a, b) => (a.text < b.text ? -1 : a.text > b.text ? 1 : 0));
  for (let index = 1; index < dates.length; index++) {
    const { date: earlier } = dates[index - 1];
    const { date: later } = dates[index];
    if (timeOf(earlier) > timeOf(later)) return numericDefaultSort(earlier, later);
  }
  return undefined;
}

export function findTextualOrder(array: unknown[]): Problem | undefined {
  const numbers = numbersIn(array);
  if (!numbers) return findDatesOutOfOrder(array);
  sortWith(numbers);
  for (let index = 1; index < numbers.length; index++) {
    if (numbers[index - 1] > numbers[index])
      return numericDefaultSort(numbers[index - 1], numbers[index]);
  }
  return undefined;
}
