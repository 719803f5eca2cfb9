import type { Problem } from '../../reports/problem.js';
import { showOperation } from '../../reports/operations.js';
import { showValue } from '../../reports/user-text.js';

const CHANGE_KEYS_OUTSIDE = 'extract() the element, change its key, then insertNode() it';

export function writeThroughSetIterator(): Problem {
  return {
    code: 'argument-invalid',
    headline: "a set's element was assigned to through an iterator",
    fix: CHANGE_KEYS_OUTSIDE,
  };
}

export function emptyHandle(operation: string): Problem {
  return {
    code: 'empty-container',
    headline: `${showOperation(operation)} used an empty node handle`,
    fix: 'test isEmpty first: a handle is empty once inserted, or if extractKey() found nothing',
  };
}

export function mutatedKey(operation: string, key: unknown): Problem {
  return {
    code: 'key-mutated',
    headline: `${showOperation(operation)} met a key whose hash has changed since it was inserted`,
    details: [['key is now', showValue(key)]],
    fix: `store a copy that nothing changes; or ${CHANGE_KEYS_OUTSIDE}`,
  };
}

export function nonIntegerHash(key: unknown, hash: unknown): Problem {
  return {
    code: 'hash-inconsistent',
    headline: `hash() returned ${showValue(hash)}, which is not an integer`,
    details: [['key', showValue(key)]],
    fix: 'return an integer; hashString() and hashCombine() make one from text and from any numbers',
  };
}

export function unstableHash(key: unknown): Problem {
  return {
    code: 'hash-inconsistent',
    headline: 'hash() returned two different results for one key',
    details: [['key', showValue(key)]],
    fix: 'compute the hash from the key alone',
  };
}

export function equalKeysHashApart(stored: unknown, given: unknown): Problem {
  return {
    code: 'hash-inconsistent',
    headline: 'two keys are equal, but their hashes differ',
    details: [
      ['stored key', showValue(stored)],
      ['given key', showValue(given)],
    ],
    fix: 'give a hash option that reads only what equals() compares',
  };
}

export function pairAsKey(pair: unknown): Problem {
  return {
    code: 'argument-invalid',
    headline: `insert() got ${showValue(pair)} as its key, and no value`,
    fix: 'call insert(key, value), or insertAll([[key, value]])',
  };
}

export function hashWithoutEquals(stored: unknown, given: unknown): Problem {
  return {
    code: 'argument-invalid',
    headline: 'two objects hash alike, but without an equals option they are different keys',
    details: [
      ['stored key', showValue(stored)],
      ['given key', showValue(given)],
    ],
    fix: 'pass equals beside hash; if each object is meant to be a key of its own, pass equals: Object.is',
  };
}
