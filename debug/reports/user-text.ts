import { Container } from '../../containers/container.js';
import { Cursor } from '../../containers/cursor.js';
import { Loop } from '../../containers/loop.js';
import { Printable } from '../../containers/support/printing.js';
import { Sink } from '../../containers/algorithms/outputs.js';
import { AllocatorWrapper } from '../../containers/allocators/allocator-wrapper.js';

// Controls, line separators, direction overrides and halves of surrogate pairs.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const MEMBERS_SHOWN = 4;

/** Makes a user's text safe to print: one line of bounded length with no control character. */
export function plainText(text: string, maxLength: number): string {
  const cut = text.length > maxLength ? `${text.slice(0, maxLength)}…` : text;
  return cut.replace(
    UNPRINTABLE,
    (unit) => SHORT_ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A short picture of a value. It runs no getter or `toString` of the user's, and never throws. */
export function showValue(value: unknown, depth = 2): string {
  if (typeof value === 'string') return `"${plainText(value, 60).replaceAll('"', '\\"')}"`;
  if (typeof value === 'bigint') return `${plainText(String(value), 60)}n`;
  if (Object(value) !== value) return plainText(String(value), 60);
  try {
    return typeof value === 'function'
      ? showFunction(value)
      : plainText(showObject(value as object, depth), 160);
  } catch {
    return 'an object';
  }
}

function showFunction(value: object): string {
  const name: unknown = Object.getOwnPropertyDescriptor(value, 'name')?.value;
  return name && typeof name === 'string' ? `function ${plainText(name, 60)}` : 'a function';
}

function showObject(object: object, depth: number): string {
  if (object instanceof Date) return `Date ${new Date(object).toJSON()}`;
  if (object instanceof Cursor) return '<iterator>';
  if (object instanceof Container) return `<${object[Symbol.toStringTag]}>`;
  if (object instanceof Loop) return '<loop iterator>';
  if (object instanceof Printable) return '<node handle>';
  if (object instanceof Sink) return '<inserter>';
  if (
    Object.getOwnPropertyDescriptor(object, 'first')?.value instanceof Cursor &&
    Symbol.iterator in object
  )
    return '<range>';
  const isList = Array.isArray(object) || ArrayBuffer.isView(object);
  const className: unknown = Object.getPrototypeOf(object)?.constructor?.name;
  const isPlain = typeof className !== 'string' || className === 'Object' || className === 'Array';
  const keys = isList
    ? [...Array(Math.min((object as unknown[]).length ?? 0, MEMBERS_SHOWN + 1)).keys()]
    : Object.keys(object).filter(
        (key) => !(object instanceof AllocatorWrapper && key.startsWith('$')),
      );
  const members = keys.slice(0, depth > 0 ? MEMBERS_SHOWN : 0).map((key) => {
    const property = Object.getOwnPropertyDescriptor(object, key);
    const shown = property?.get ? '…' : showValue(property?.value, depth - 1);
    return isList ? shown : `${key}: ${shown}`;
  });
  if (keys.length > members.length) members.push('…');
  const body = members.join(', ');
  return (isPlain ? '' : `${className} `) + (isList ? `[${body}]` : body ? `{ ${body} }` : '{}');
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function labelled(kind: string, name: string | undefined): string {
  return name === undefined ? kind : `${kind} ${showValue(name)}`;
}
