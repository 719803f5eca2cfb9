import { ArrayOrigin } from '../../../containers/algorithms/array-origin.js';
import { isLinked, isNativeArray } from '../../../containers/algorithms/inputs.js';
import {
  Appender,
  Inserting,
  overwrite,
  roomAt,
  Sink,
  type BackInserter,
} from '../../../containers/algorithms/outputs.js';
import type { Origin, Slice } from '../../../containers/algorithms/slice.js';
import { Cursor } from '../../../containers/cursor.js';
import { actingFor } from '../base/checker.js';
import { SafeCursor } from '../base/safe-cursor.js';
import { ruleForStore } from '../sequences/element-rules.js';
import { report } from '../../reports/report.js';
import { shortArray } from '../wording/algorithm-problems.js';
import { invalidArgument } from '../../reports/invalid-argument.js';
import { overlappingRange, shortOutput } from '../wording/iterator-problems.js';
import { checkerOf, noteWrites, type Audit } from './audit.js';
import { CheckedArray } from './checked-array.js';
import { growsUnder, holderOf, overlaps, type Overlap } from './overlap.js';

export function requireStorable(
  audit: Audit,
  origin: Origin,
  items: Pick<Slice<unknown>, 'has' | 'get'>,
): void {
  const rule = ruleForStore(origin.$store);
  for (let index = 0; rule && items.has(index); index++) {
    if (!rule.accepts(items.get(index)))
      return audit.reject('an element', items.get(index), rule.expected);
  }
}

/** Checks that `items`, which come from `inputs`, can be written over the start of `room`. */
export function requireRoom(
  audit: Audit,
  room: Slice<unknown>,
  items: Pick<Slice<unknown>, 'has' | 'get' | 'length'>,
  inputs: Slice<unknown>[],
  overlap: Overlap,
): void {
  const { length } = items;
  audit.turnTo(room.origin, 'the output');
  if (length > 0 && !room.has(length - 1)) {
    const problem = room.origin.$store instanceof ArrayOrigin ? shortArray : shortOutput;
    audit.report(problem(audit.operationName, length, room.length));
  }
  if (length > 0 && inputs.some((input) => overlaps(input, room, length, overlap)))
    audit.report(overlappingRange(audit.operationName));
  requireStorable(audit, room.origin, items);
  noteWrites(room, length);
}

/** The elements from an output iterator on, or all of an array. */
export function outputRoom(audit: Audit, output: unknown, expected: string): Slice<unknown> {
  audit.turnTo(undefined);
  if (output instanceof SafeCursor) output.verifyAlive(audit.operation);
  if (!(output instanceof Cursor || isNativeArray(output)))
    audit.reject('its output', output, expected);
  const room = isNativeArray(output) ? CheckedArray.of(output).slice() : roomAt(output);
  room.call = audit.operation;
  audit.turnTo(room.origin, 'the output');
  audit.requireWritable(room.origin, output);
  audit.lock(checkerOf(room.origin));
  audit.turnTo(undefined);
  return room;
}

/** Checks room, overlap and element types once the results are known, and before any is written. */
export class CheckedOutput extends Sink {
  private readonly room: Slice<unknown> | undefined;

  constructor(
    private readonly audit: Audit,
    private readonly output: unknown,
    private readonly inputs: Slice<unknown>[],
    private readonly overlap: Overlap,
  ) {
    super();
    if (!(output instanceof Inserting))
      this.room = outputRoom(
        audit,
        output,
        'an iterator, an array, or an inserter such as backInserter(container)',
      );
  }

  write(items: Slice<unknown>): unknown {
    const { audit, room } = this;
    if (!room) return this.append(this.output as Inserting<object>, items);
    requireRoom(audit, room, items, this.inputs, this.overlap);
    return overwrite(room, items);
  }

  private append(appender: Inserting<object>, items: Slice<unknown>): unknown {
    const { audit } = this;
    const { target } = appender;
    const origin = (Array.isArray(target) ? CheckedArray.of(target) : target) as Origin;
    const { length } = items;
    if (!origin.$store) return appender.write(items);
    audit.turnTo(origin, 'the output');
    // Only an append can leave a sequence's other elements where they are.
    const disturbs = (input: Slice<unknown>): boolean =>
      appender instanceof Appender
        ? growsUnder(input, origin, length)
        : !isLinked(origin.$store) && holderOf(input.origin) === holderOf(origin);
    if (length > 0 && this.inputs.some(disturbs)) {
      audit.report(overlappingRange(audit.operationName));
    }
    requireStorable(audit, origin, items);
    if (!checkerOf(origin)) return appender.write(items);
    audit.end();
    return actingFor(audit.operation, () => appender.write(items));
  }
}

export function backInserter<T>(target: BackInserter<T>['target']): BackInserter<T> {
  if (!Array.isArray(target) && typeof target?.pushBack !== 'function') {
    report(
      invalidArgument(
        'backInserter',
        'its target',
        target,
        'an array, or a container with pushBack()',
      ),
      backInserter,
    );
  }
  return new Appender(target);
}
