import type { Problem } from '../../reports/problem.js';
import type { Trace } from '../../reports/trace.js';
import { showOperation } from '../../reports/operations.js';
import { showValue } from '../../reports/user-text.js';

const withArticle = (kind: string): string => `${/^[AEIOU]/.test(kind) ? 'an' : 'a'} ${kind}`;

export function indexOutOfRange(operation: string, index: unknown, limit: number): Problem {
  return {
    code: 'index-out-of-range',
    headline: `${showOperation(operation)} got the index ${showValue(index)}`,
    fix:
      limit > 0
        ? `pass an integer from 0 to ${limit - 1}`
        : 'no index is valid while it is empty: add elements with pushBack() or resize() first',
  };
}

export function emptyContainer(operation: string, kind: string): Problem {
  return {
    code: 'empty-container',
    headline: `${showOperation(operation)} called on an empty ${kind}`,
    fix: 'test isEmpty first',
  };
}

export function disposedContainer(operation: string, kind: string, trace?: Trace): Problem {
  return {
    code: 'use-after-free',
    headline: `${showOperation(operation)} used ${withArticle(kind)} that was disposed`,
    events: { freed: { trace, note: 'disposed here' } },
    fix: 'dispose of it after its last use, or call clear() if it is to be used again',
  };
}

export function reentrantMutation(operation: string, kind: string, running: string): Problem {
  return {
    code: 'reentrant-mutation',
    headline: `${showOperation(operation)} changes ${withArticle(kind)} from inside a callback, while ${showOperation(running)} is still working on it`,
    fix: `let the callback only read, and make the change after ${showOperation(running)} returns`,
  };
}

export function splitSurrogate(operation: string, index: number): Problem {
  return {
    code: 'split-surrogate',
    headline: `${showOperation(operation)} cuts a surrogate pair in two at index ${index}`,
    fix: `cut at ${index - 1} or ${index + 1}: this character takes two code units`,
  };
}

export function sweptContainer(operation: string, kind: string, trace?: Trace): Problem {
  return {
    code: 'use-after-free',
    headline: `${showOperation(operation)} used ${withArticle(kind)} whose storage was freed by its arena's reset()`,
    events: { freed: { trace, note: 'the arena was reset here' } },
    fix: 'make a new container after reset(); the old one can only be disposed of',
  };
}

function howToWrite(key: string, kind: string): string {
  if (kind.endsWith('MultiMap')) return `call insert(${key}, value)`;
  if (kind.endsWith('Map')) return `call set(${key}, value)`;
  if (kind.endsWith('Set')) return 'call add(value)';
  if (kind === 'List') return "call push(value), or assign to an iterator's value";
  return /Queue|Stack/.test(kind)
    ? 'call push(value)'
    : `call set(${key}, value), or push(value) to append`;
}

function howToResize(length: unknown, kind: string): string {
  if (length === 0) return 'call clear()';
  return /Map|Set|Queue|Stack/.test(kind)
    ? 'read size, and remove elements one by one'
    : 'call resize(size)';
}

/** `key` is `length`, or a number as text. */
export function writtenAsProperty(key: string, value: unknown, kind: string): Problem {
  const isLength = key === 'length';
  return {
    code: 'collection-as-object',
    headline: `${isLength ? '.length' : `[${key}]`} = sets a property of ${withArticle(kind)}, and changes none of its elements`,
    fix: isLength ? howToResize(value, kind) : howToWrite(key, kind),
  };
}

export function misnamedOption(given: string, meant: string): Problem {
  return {
    code: 'argument-invalid',
    headline: `the constructor got the option ${showValue(given)}, which it ignores`,
    fix: `call it ${meant}`,
  };
}
