import * as inserters from '../../../containers/algorithms/inserters.js';
import type { Inserter } from '../../../containers/algorithms/outputs.js';
import { Cursor } from '../../../containers/cursor.js';
import { invalidArgument } from '../../reports/invalid-argument.js';
import { report } from '../../reports/report.js';
import { CheckedContainer } from '../base/checked-container.js';
import { verifyPosition } from '../base/safe-cursor.js';
import { indexOutOfRange } from '../wording/argument-problems.js';

const has = (target: unknown, method: string): boolean =>
  typeof (target as Record<string, unknown> | null)?.[method] === 'function';

export function frontInserter(target: unknown[]): Inserter<unknown> {
  if (!Array.isArray(target) && !has(target, 'pushFront'))
    report(
      invalidArgument(
        'frontInserter',
        'its target',
        target,
        'an array, or a container with pushFront()',
      ),
      frontInserter,
    );
  return inserters.frontInserter(target);
}

export function inserter(target: unknown, position?: unknown): Inserter<unknown> {
  const call = { name: 'inserter', entry: inserter };
  const reject = (role: string, value: unknown, expected: string): void =>
    report(invalidArgument(call.name, role, value, expected), inserter);
  if (Array.isArray(target)) {
    const index = position as number;
    if (!(Number.isInteger(index) && index >= 0 && index <= target.length))
      report(indexOutOfRange(call.name, index, target.length + 1), inserter);
  } else if (!(target instanceof Set || has(target, 'insertNode'))) {
    if (!has(target, 'insertAll'))
      reject('its target', target, 'an array, a Set, or a container with insertAll()');
    else if (target instanceof CheckedContainer) verifyPosition(position, target.$checker, call);
    else if (!(position instanceof Cursor))
      reject('a position', position, 'an iterator, such as one from begin() or end()');
  }
  return inserters.inserter(target as unknown[], position as number);
}
