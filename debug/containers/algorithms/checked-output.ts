import { ArrayOrigin } from '../../../containers/algorithms/array-origin.js';
import { isNativeArray } from '../../../containers/algorithms/inputs.js';
import {
  Appender,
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
import { growsUnder, overlaps, type Overlap } from './overlap.js';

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
    audit.turnTo(undefined);
    if (output instanceof SafeCursor) output.verifyAlive(audit.operation);
    if (!(output instanceof Cursor || isNativeArray(output))) {
      audit.reject('its output', output, 'an iterator, an array, or backInserter(container)');
    }
    this.room = isNativeArray(output) ? CheckedArray.of(output).slice() : roomAt(output);
    this.room.call = audit.operation;
    audit.turnTo(this.room.origin, 'the output');
    audit.requireWritable(this.room.origin, output);
    audit.lock(checkerOf(this.room.origin));
    audit.turnTo(undefined);
  }

  write(items: Slice<unknown>): unknown {
    const { audit, room } = this;
    if (!room) return this.append(this.output as Appender<unknown>, items);
    const { length } = items;
    audit.turnTo(room.origin, 'the output');
    if (length > 0 && !room.has(length - 1)) {
      const problem = room.origin.$store instanceof ArrayOrigin ? shortArray : shortOutput;
      audit.report(problem(audit.operationName, length, room.length));
    }
    if (length > 0 && this.inputs.some((input) => overlaps(input, room, length, this.overlap))) {
      audit.report(overlappingRange(audit.operationName));
    }
    requireStorable(audit, room.origin, items);
    noteWrites(room, length);
    return overwrite(room, items);
  }

  private append(appender: Appender<unknown>, items: Slice<unknown>): unknown {
    const { audit } = this;
    const { target } = appender;
    const origin = (Array.isArray(target) ? CheckedArray.of(target) : target) as Origin;
    const { length } = items;
    audit.turnTo(origin, 'the output');
    if (length > 0 && this.inputs.some((input) => growsUnder(input, origin, length))) {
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
