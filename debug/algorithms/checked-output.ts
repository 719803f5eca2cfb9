import { isNativeArray, sliceFrom } from '../../containers/algorithms/inputs.js';
import {
  Appender,
  overwrite,
  roomAt,
  Sink,
  type BackInserter,
} from '../../containers/algorithms/outputs.js';
import { IndexSlice, type Origin, type Slice } from '../../containers/algorithms/slice.js';
import { Cursor } from '../../containers/cursor.js';
import { actingFor } from '../checker.js';
import { SafeCursor } from '../safe-cursor.js';
import { ruleForStore } from '../sequences/element-rules.js';
import { report } from '../violations/report.js';
import { invalidArgument } from '../wording/argument-problems.js';
import { overlappingRange, shortOutput } from '../wording/iterator-problems.js';
import { checkerOf, type Audit } from './audit.js';
import { CheckedArray } from './checked-array.js';

/** How an output may lie on an input: `copy` may start before it, `transform` also at its start. */
export type Overlap = 'none' | 'before' | 'at-start';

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

/** Where `inner` starts in `outer`, or -1. */
function startWithin(outer: Slice<unknown>, inner: Slice<unknown>, audit: Audit): number {
  const isShared = outer.origin.$store === inner.origin.$store;
  return isShared && (audit.tracksIterators || outer instanceof IndexSlice)
    ? outer.indexOf(inner.placeOf(0))
    : -1;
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
    if (output instanceof Appender) return;
    if (output instanceof SafeCursor) output.verifyAlive(audit.operation);
    if (!(output instanceof Cursor || isNativeArray(output))) {
      audit.reject('its output', output, 'an iterator, an array, or backInserter(container)');
    }
    this.room = isNativeArray(output) ? sliceFrom(CheckedArray.of(output)) : roomAt(output);
    this.room.call = audit.operation;
    audit.requireWritable(this.room.origin, output);
    audit.lock(checkerOf(this.room.origin));
  }

  write(items: Slice<unknown>): unknown {
    const { audit, room } = this;
    if (!room) return this.append(this.output as Appender<unknown>, items);
    const { length } = items;
    if (length > 0 && !room.has(length - 1))
      audit.report(shortOutput(audit.operationName, length, room.length));
    if (length > 0 && this.inputs.some((input) => this.overlaps(input, room, length))) {
      audit.report(overlappingRange(audit.operationName));
    }
    requireStorable(audit, room.origin, items);
    return overwrite(room, items);
  }

  private overlaps(input: Slice<unknown>, room: Slice<unknown>, count: number): boolean {
    const inInput = startWithin(input, room, this.audit);
    if (inInput >= (this.overlap === 'at-start' ? 1 : 0) && input.has(inInput)) return true;
    const inOutput =
      this.overlap === 'none' && input.has(0) ? startWithin(room, input, this.audit) : -1;
    return inOutput >= 0 && inOutput < count;
  }

  private append(appender: Appender<unknown>, items: Slice<unknown>): unknown {
    const { audit } = this;
    const { target } = appender;
    const origin = (Array.isArray(target) ? CheckedArray.of(target) : target) as Origin;
    if (items.has(0) && this.inputs.some((input) => input.origin.$store === origin.$store)) {
      audit.report(overlappingRange(audit.operationName));
    }
    if (!checkerOf(origin)) return appender.write(items);
    requireStorable(audit, origin, items);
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
