import { expect, test } from 'vitest';
import { breakingAfter } from '../../support/faults.js';
import { describeUnordered, positions, upTo } from '../../support/keyed.js';
import { ALL_MODES, describeInModes } from '../../support/modes.js';
import { describeSequences } from '../../support/sequences.js';

describeInModes(ALL_MODES, 'checkExceptionSafety', ({ checkExceptionSafety, Vector }) => {
  const setup = (allocator) => new Vector([1], { allocator });
  const pushThree = (vector) => [2, 3, 4].forEach((n) => vector.pushBack(n));

  test('catches a half-done operation, unless the guarantee is basic', () => {
    const check = { setup, operation: pushThree };
    expect(() => checkExceptionSafety(check)).toThrow('changed after allocation 2 failed');
    const sizes = [];
    const verify = (vector) => sizes.push(vector.size);
    expect(checkExceptionSafety({ ...check, guarantee: 'basic', verify })).toBe(2);
    expect(sizes).toEqual([1, 2]);
  });

  test('catches a leak on the failing path only', () => {
    const leaky = (allocator) => {
      const blocks = [allocator.allocate(Array, 1), allocator.allocate(Array, 1)];
      for (const block of blocks) allocator.deallocate(block, 1);
    };
    const careful = (allocator) => {
      using first = setup(allocator);
      using second = first.clone();
      return second.size;
    };
    const run = (operation) => checkExceptionSafety({ setup: (a) => a, operation });
    expect(() => run(leaky)).toThrow(/leak/);
    expect(run(careful)).toBe(2);
  });

  test('teardown replaces disposal', () => {
    expect(() => checkExceptionSafety({ setup, operation() {}, teardown() {} })).toThrow(/leak/);
  });

  test('passes on an error of the operation’s own, and of verify', () => {
    const fail = () => expect.unreachable('mine');
    expect(() => checkExceptionSafety({ setup, operation: fail })).toThrow('mine');
    expect(() => checkExceptionSafety({ setup, operation: pushThree, verify: fail })).toThrow(
      'mine',
    );
  });

  test('refuses what it cannot check', () => {
    const refused = (check) =>
      expect(() => checkExceptionSafety({ setup, operation() {}, ...check }));
    refused({ operation: async (vector) => vector.pushBack(2) }).toThrow('synchronous');
    refused({ setup: () => ({}), guarantee: 'strong' }).toThrow('iterable');
    refused({ guarantee: 'weak' }).toThrow(RangeError);
    refused({ operation: undefined }).toThrow('operation');
  });
});

/** `full(allocator)` makes a container that has no room for another element. */
function isExceptionSafe({ checkExceptionSafety, DebugAllocator }, full, rules) {
  const entries = (operations) => Object.entries(operations);

  /** After each failure, the old iterators must still walk the old elements. */
  function allocationsOf(operation) {
    let held, end, before;
    const room = (c) => [c.capacity, c.bucketCount];
    return checkExceptionSafety({
      setup(allocator) {
        const container = full(allocator);
        [held, end] = [positions(container.begin(), container.end()), container.end()];
        before = [held.map((it) => it.value), room(container)];
        return container;
      },
      operation,
      verify(container) {
        expect([held.map((it) => it.value), room(container)]).toEqual(before);
        expect(held.at(-1).next().equals(end)).toBe(true);
      },
    });
  }

  const clone = (container) => container.clone()[Symbol.dispose]();
  const reserve = (container) => container.reserve(100);
  test.each(entries({ ...rules.growing, clone, ...(rules.canReserve !== false && { reserve }) }))(
    'a failed %s changes nothing',
    (_, operation) => {
      expect(allocationsOf(operation)).toBeGreaterThan(0);
    },
  );

  const neverAllocating = {
    ...rules.neverAllocating,
    erase: (c) => c.erase(c.begin()),
    'erase of a range': (c) => c.erase(c.begin().next(), c.end()),
    eraseIf: (c) => c.eraseIf(() => true),
    clear: (c) => c.clear(),
    swap(c) {
      using other = full(undefined);
      c.swap(other);
    },
  };
  test.each(entries(neverAllocating))('%s never allocates', (_, operation) => {
    expect(allocationsOf(operation)).toBe(0);
  });

  test('a constructor that runs out of room leaks nothing', () => {
    const operation = (allocator) => full(allocator)[Symbol.dispose]();
    expect(checkExceptionSafety({ setup: (a) => a, operation })).toBeGreaterThan(0);
  });

  test('a constructor whose source throws leaks nothing', () => {
    const allocator = new DebugAllocator();
    const source = full(undefined);
    expect(() => new source.constructor(breakingAfter(source), { allocator })).toThrow('broken');
    expect(allocator.stats().liveBlocks).toBe(0);
  });

  test('`using` returns all storage', () => {
    const allocator = new DebugAllocator();
    {
      using container = full(allocator);
      container.reserve?.(100);
      expect(allocator.stats().liveBlocks).toBe(1);
    }
    expect(allocator.stats().liveBytes).toBe(0);
  });
}

describeSequences(ALL_MODES, (kind) => {
  const { from, items, element, name } = kind;
  const many = items(...upTo(20));
  const ofStrings = {
    append: (s) => s.append('xyz'),
    replace: (s) => s.replace(0, 1, 'xyz'),
  };
  isExceptionSafe(kind, (allocator) => from(items(1, 2, 3), { allocator }), {
    growing: {
      pushBack: (s) => s.pushBack(element(4)),
      insert: (s) => s.insert(s.begin(), element(4)),
      insertAll: (s) => s.insertAll(s.begin(), many),
      assign: (s) => s.assign(many),
      resize: (s) => s.resize(20, element(4)),
      ...(name === 'BasicString' && ofStrings),
    },
    neverAllocating: { popBack: (s) => s.popBack() },
  });
});

describeInModes(ALL_MODES, 'Deque', (library) => {
  function fullAndWrapped(allocator) {
    const deque = new library.Deque(upTo(7), { allocator });
    deque.pushFront(-1);
    return deque;
  }
  isExceptionSafe(library, fullAndWrapped, {
    canReserve: false,
    growing: {
      pushBack: (d) => d.pushBack(9),
      pushFront: (d) => d.pushFront(9),
      insert: (d) => d.insert(d.begin().next(), 9),
      insertAll: (d) => d.insertAll(d.end(), upTo(20)),
      assign: (d) => d.assign(upTo(20)),
      resize: (d) => d.resize(40, 9),
    },
    neverAllocating: { popBack: (d) => d.popBack(), popFront: (d) => d.popFront() },
  });
});

describeInModes(ALL_MODES, 'Stack and Queue', ({ checkExceptionSafety, Stack, Queue }) => {
  test.each([Stack, Queue])(
    'a failed push, clone or construction changes and leaks nothing',
    (Kind) => {
      const setup = (allocator) => new Kind(upTo(8), { allocator });
      const operations = [(c) => c.push(9), (c) => c.clone()[Symbol.dispose](), (c) => c.pop()];
      expect(operations.map((operation) => checkExceptionSafety({ setup, operation }))).toEqual([
        1, 1, 0,
      ]);
      const operation = (allocator) => setup(allocator)[Symbol.dispose]();
      expect(checkExceptionSafety({ setup: (a) => a, operation })).toBe(1);
    },
  );
});

describeUnordered(ALL_MODES, (kind) => {
  const { from, of, checkExceptionSafety } = kind;
  const full = (allocator) => from(upTo(8), { allocator });
  isExceptionSafe(kind, full, {
    growing: {
      insert: (c) => c.insert(99, 99),
      insertNode(c) {
        const handle = of(99).extractKey(99);
        try {
          c.insertNode(handle);
        } finally {
          expect(handle.isEmpty).toBe(c.has(99));
        }
      },
    },
    neverAllocating: {
      delete: (c) => c.delete(1),
      extract: (c) => c.extractKey(1),
      rehash: (c) => c.rehash(100),
    },
  });

  test('a failed merge leaves each element in exactly one container', () => {
    let source;
    const allocations = checkExceptionSafety({
      setup: full,
      operation: (c) => c.merge((source = of(...upTo(20).map((n) => n + 8)))),
      verify: (c) =>
        expect([...c.keys(), ...source.keys()].sort((a, b) => a - b)).toEqual(upTo(28)),
      guarantee: 'basic',
    });
    expect(allocations).toBe(2);
  });
});
