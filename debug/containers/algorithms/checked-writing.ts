import * as release from '../../../containers/algorithms/index.js';
// The checked algorithms that write values, as opposed to rearranging them.
import { roomBefore } from '../../../containers/algorithms/copying.js';
import { Cursor } from '../../../containers/cursor.js';
import { checked, checkedRandom, optional, type Body } from './checked.js';
import { CheckedOutput, outputRoom, requireRoom, requireStorable } from './checked-output.js';

const accumulating: Body = (audit, run, source, output, operation) => {
  const slice = audit.onePass(source);
  return run(
    slice,
    new CheckedOutput(audit, output, [slice], 'at-start'),
    optional(audit, operation),
  );
};

export const copy = checked('copy', release.copy, (audit, run, source, output) => {
  const slice = audit.onePass(source);
  // Counting finds a range that runs backwards, while reports are still about the source.
  void slice.length;
  return run(slice, new CheckedOutput(audit, output, [slice], 'before'));
});
export const transform = checked(
  'transform',
  release.transform,
  (audit, run, source, output, convert) => {
    const slice = audit.onePass(source);
    return run(
      slice,
      new CheckedOutput(audit, output, [slice], 'at-start'),
      audit.callback(convert),
    );
  },
);
export const fill = checked('fill', release.fill, (audit, run, source, value) => {
  const slice = audit.mutable(source);
  requireStorable(audit, slice.origin, { has: (index) => index === 0, get: () => value });
  // Counting finds a range that runs backwards before the first write does.
  if (slice.length > 0) run(slice, value);
});
export const iota = checked('iota', release.iota, (audit, run, source, start) => {
  const slice = audit.mutable(source);
  if (typeof start !== 'bigint' && !Number.isFinite(start))
    audit.reject('its start', start, 'a finite number or a bigint');
  requireStorable(audit, slice.origin, { has: (index) => index === 0, get: () => start });
  if (slice.length > 0) run(slice, start);
});
export const partialSum = checked('partialSum', release.partialSum, accumulating);
export const adjacentDifference = checked(
  'adjacentDifference',
  release.adjacentDifference,
  accumulating,
);
export const copyIf = checked('copyIf', release.copyIf, (audit, run, source, output, predicate) => {
  const slice = audit.onePass(source);
  return run(slice, new CheckedOutput(audit, output, [slice], 'none'), audit.callback(predicate));
});
export const sample = checked(
  'sample',
  release.sample,
  (audit, run, source, output, count, random) => {
    const slice = audit.onePass(source);
    if (!(Number.isInteger(count) && (count as number) >= 0))
      audit.reject('a count', count, 'an integer that is not negative');
    return run(
      slice,
      new CheckedOutput(audit, output, [slice], 'none'),
      count,
      checkedRandom(audit, random),
    );
  },
);
export const copyBackward = checked(
  'copyBackward',
  release.copyBackward,
  (audit, run, source, outputEnd) => {
    const slice = audit.onePass(source);
    const { length } = slice;
    const after = outputRoom(
      audit,
      outputEnd,
      'the iterator just past where the copy is to end, or an array',
    );
    const room = roomBefore(
      after.origin,
      outputEnd instanceof Cursor ? outputEnd.$place : after.length,
      length,
    );
    room.call = audit.operation;
    requireRoom(audit, room, slice, [slice], 'after');
    return run(slice, room);
  },
);
export const swapRanges = checked('swapRanges', release.swapRanges, (audit, run, a, b) => {
  const left = audit.mutable(a);
  const { length } = left;
  const right = b instanceof Cursor ? outputRoom(audit, b, 'an iterator') : audit.mutable(b);
  requireRoom(audit, right, left, [left], 'none');
  requireStorable(audit, left.origin, {
    has: (index) => index < length && right.has(index),
    get: (index) => right.get(index),
  });
  return run(left, right);
});
