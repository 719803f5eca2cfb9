import { expect, test } from 'vitest';
import { describeUnordered, upTo } from '../../support/keyed.js';
import { ALL_MODES, checked, describeInModes } from '../../support/modes.js';
import { describeSequences } from '../../support/sequences.js';
import { expectViolation } from '../../support/violations.js';

/** The allocator is checked in every mode, since the two builds may be mixed. */
function namesTheUsersLines(make, add) {
  test('a block belongs to the line that built the container', () => {
    const allocator = new checked.DebugAllocator();
    const source = make();
    add(source);
    new source.constructor(source, { allocator }); // @a
    expectViolation('memory-leak', () => allocator.checkLeaks(), { allocated: 'a' });
  });

  test('a clone’s block belongs to clone(), and its later ones to their own lines', () => {
    const allocator = new checked.DebugAllocator();
    const source = make({ allocator });
    add(source);
    const mark = allocator.mark();
    const copy = source.clone(); // @a
    expectViolation('memory-leak', () => allocator.checkLeaks(mark), { allocated: 'a' });
    copy.reserve(100); // @b
    expectViolation('memory-leak', () => allocator.checkLeaks(mark), { allocated: 'b' });
  });

  test('an allocator follows its storage through swap', () => {
    const allocator = new checked.DebugAllocator();
    const [first, second] = [make({ allocator }), make()];
    first.swap(second);
    first.reserve(100);
    allocator.checkLeaks();
    second.reserve(100); // @a
    expectViolation('memory-leak', () => allocator.checkLeaks(), { allocated: 'a' });
    second[Symbol.dispose]();
    allocator.checkLeaks();
  });
}

describeSequences(ALL_MODES, ({ from, element }) => {
  namesTheUsersLines(
    (options?) => from([], options),
    (sequence) => sequence.pushBack(element(1)),
  );
});

describeUnordered(ALL_MODES, ({ from }) => {
  namesTheUsersLines(
    (options?) => from([], options),
    (table) => upTo(9).forEach((key) => table.insert(key, key)),
  );
});

describeInModes(ALL_MODES, 'Vector', ({ Vector }) => {
  test.each([[Array], [Float32Array]])('a write through a stale data() of %o', (storage) => {
    const allocator = new checked.DebugAllocator();
    const vector = new Vector([1, 2], { allocator, storage }); // @a
    const data = vector.data();
    data[0] = 5;
    allocator.verify();
    vector.insert(vector.end(), 3); // @f
    vector.data()[1] = 6;
    allocator.verify();
    data[1] = 7;
    expectViolation('use-after-free', () => allocator.verify(), { allocated: 'a', freed: 'f' });
    expect([...vector]).toEqual([5, 6, 3]);
  });
});

test('a Vector keeps its elements when its growth brings an old write to light', () => {
  const allocator = new checked.DebugAllocator(undefined, { quarantineBytes: 1 });
  const vector = new checked.Vector([1], { allocator }); // @a
  const stale = vector.data();
  vector.pushBack(2); // @f
  stale[0] = 9;
  expectViolation('use-after-free', () => vector.pushBack(3), { allocated: 'a', freed: 'f' });
  vector.pushBack(4);
  expect([...vector]).toEqual([1, 2, 4]);
  vector[Symbol.dispose]();
  allocator.checkLeaks();
});
