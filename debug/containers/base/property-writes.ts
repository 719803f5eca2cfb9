import { report } from '../../reports/report.js';
import { writtenAsProperty } from '../wording/argument-problems.js';
import type { Checker } from './checker.js';

interface Watched {
  readonly $checker: Checker;
}

function set(target: object, key: string | symbol, value: unknown, receiver: object): boolean {
  const isArrayKey = key === 'length' || (typeof key === 'string' && key === String(Number(key)));
  // Of all that inherit from here, only a container has `contents`: a prototype has no checker.
  const checker =
    isArrayKey && Object.hasOwn(receiver, 'contents') && (receiver as Watched).$checker;
  // A subclass may keep a `length` of its own.
  if (checker && (key !== 'length' || Object.getPrototypeOf(receiver) === checker.api)) {
    report(writtenAsProperty(key, value, checker.kind), set, checker.describe());
  }
  return Reflect.set(target, key, value, receiver);
}

/**
 * Reports `v[0] = 9` and `v.length = 0`. The proxy lies under all checked members, so only a
 * property that none of them has comes to it.
 */
export function watchingPropertyWrites<Base>(base: Base): Base {
  const Plain = base as abstract new () => object;
  abstract class Watching extends Plain {}
  Object.setPrototypeOf(Watching.prototype, new Proxy(Object.create(Plain.prototype), { set }));
  return Watching as Base;
}
