// The transform marks all that it adds, so a function's text as written needs no record elsewhere.
import { RAW_TEXT } from '../../ordering/comparator-site.js';
import {
  callWith,
  defineProperty,
  getOwnPropertyDescriptor,
  indexInText,
  sliceText,
} from './intrinsics.js';

/** An edit is `ADDED`, the new text, `HIDDEN`, the text that it replaces, and `END`. */
export const ADDED = ' /*<sc*/';
export const HIDDEN = '/*sc>';
export const END = '*/';

const { toString: toStringAtLoad } = Function.prototype;

export function rawTextOf(method: unknown): string {
  return callWith(toStringAtLoad, method, RAW_TEXT) as string;
}

export function withoutEdits(text: string): string {
  let original = '';
  let from = 0;
  for (let added; (added = indexInText(text, ADDED, from)) >= 0;) {
    original += sliceText(text, from, added);
    const hidden = indexInText(text, HIDDEN, added);
    // An arrow function may end in the middle of an edit.
    if (hidden < 0) return original;
    const end = indexInText(text, END, hidden + HIDDEN.length);
    original += sliceText(text, hidden + HIDDEN.length, end);
    from = end + END.length;
  }
  return original + sliceText(text, from);
}

/** Makes `toString` give a function's text as it was written, which can then run anywhere. */
export function preserveFunctionText(): void {
  const isDone = rawTextOf(toStringAtLoad) !== callWith(toStringAtLoad, toStringAtLoad);
  if (isDone) return;
  const { toString } = {
    toString(this: unknown, ...args: unknown[]): string {
      if (args[0] === RAW_TEXT) return rawTextOf(this);
      return withoutEdits(rawTextOf(this === toString ? toStringAtLoad : this));
    },
  };
  // Frozen intrinsics have an accessor here, which cannot be replaced.
  if (getOwnPropertyDescriptor(Function.prototype, 'toString')?.writable)
    defineProperty(Function.prototype, 'toString', { value: toString });
}
