import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countCaptures } from '../../../support/captures.js';
import { IteratorModel } from '../../../support/iterator-model.js';
import { upTo } from '../../../support/keyed.js';
import {
  ALL_MODES,
  CHECKED_MODES,
  describeInModes,
  TRACKING_MODES,
  unchecked,
} from '../../../support/modes.js';
import { forAll } from '../../../support/property.js';
import { expectViolation, guarding } from '../../../support/violations.js';

const ascending = (a, b) => a - b;

function change(model, [choice, c, a, b, p]) {
  const { containers, arrays } = model;
  const [list, array] = [containers[c], arrays[c]];
  const size = array.length;
  const i = a % (size + 1);
  const j = i + (b % (size - i + 1));
  const [x, ...xs] = model.fresh(1 + (b % 4));
  const erased = (operation, from, to) => model.kill(operation, array.splice(from, to - from));
  const holding = (iterator, update) => {
    update();
    model.hold(c, i, iterator);
  };
  /** Moves `[from, to)` to list `t`, naming it by the iterators at `bounds`. */
  const splice = (t, from, to, ...bounds) => {
    const index = p % (arrays[t].length + 1);
    const isInside = t === c && index >= from && index < to;
    if (isInside && bounds.length !== 1) return;
    containers[t].splice(model.at(t, index), list, ...bounds.map((n) => model.at(c, n)));
    if (isInside) return;
    const moved = array.splice(from, to - from);
    arrays[t].splice(t === c && index >= to ? index - moved.length : index, 0, ...moved);
  };
  [
    () => model.hold(c, i),
    () => model.startLoop(c, i, b % 2),
    () => model.swap(c),
    () => splice(1 - c, 0, size),
    () => i < size && splice(1 - c, i, i + 1, i),
    () => i < size && splice(c, i, i + 1, i),
    () => splice(1 - c, i, j, i, j),
    () => splice(c, i, j, i, j),
    () => i < size && holding(list.erase(model.at(c, i)), () => erased('erase', i, i + 1)),
    () => holding(list.erase(model.at(c, i), model.at(c, j)), () => erased('erase', i, j)),
    () => {
      for (const each of containers) each.sort();
      list.merge(containers[1 - c]);
      arrays[c] = [...array, ...arrays[1 - c].splice(0)].sort(ascending);
    },
    () => [list.sort(ascending), array.sort(ascending)],
    () => [list.reverse(), array.reverse()],
    () => size > 0 && [expect(list.popFront()).toBe(array[0]), erased('popFront', 0, 1)],
    () =>
      size > 0 && [expect(list.popBack()).toBe(array.at(-1)), erased('popBack', size - 1, size)],
    () => [list.pushBack(x), array.push(x)],
    () => [list.pushFront(x), array.unshift(x)],
    () => holding(list.insert(model.at(c, i), x), () => array.splice(i, 0, x)),
    () => holding(list.insertAll(model.at(c, i), xs), () => array.splice(i, 0, ...xs)),
    () => [list.eraseIf((value) => array.slice(i, j).includes(value)), erased('eraseIf', i, j)],
    () => size > 0 && [list.unique(() => true), erased('unique', 1, size)],
    () => [list.resize(i), erased('resize', i, size)],
    () => [list.resize(size + 1, x), array.push(x)],
    () => [list.assign(xs), erased('assign', 0, size), array.push(...xs)],
    () => [list.clear(), erased('clear', 0, size)],
  ][choice]();
}

describeInModes(ALL_MODES, 'List', (library, mode) => {
  const { List, range } = library;

  test('contents, live iterators, owners and blame follow the model through any changes', () => {
    const size = fc.constantFrom(0, 1, 2, 5, 9);
    const n = fc.nat(999);
    const step = fc.tuple(fc.oneof(fc.nat(1), fc.nat(10), fc.nat(24)), fc.nat(1), n, n, n);
    const runs = fc.tuple(fc.tuple(size, size), fc.array(step, { maxLength: 30, size: 'max' }));
    forAll(runs, ([sizes, steps]) => {
      const model = new IteratorModel(library, mode, 'List', sizes);
      for (const step of steps) {
        change(model, step);
        model.verify();
      }
      model.verifyIterators();
    });
  });

  test('an iterator that moved has nothing more to do with its old list', () => {
    const [old, next] = [new List([1, 2]), new List()];
    const moved = old.begin();
    next.splice(next.end(), old, moved);
    old.eraseIf(() => void (moved.value = 7));
    old.insertAll(old.end(), range(moved, moved.next()));
    expect([...old]).toEqual([2, 7]);
    old[Symbol.dispose]();
    expect(next.erase(moved).equals(next.end())).toBe(true);
  });
});

describeInModes(CHECKED_MODES, 'List', ({ List, range, withOptions }) => {
  test('a bad position, range or argument is refused', () => {
    const [a, b] = [new List([1, 2, 3]), new List([4, 5])];
    const second = a.begin().next();
    const refuses = guarding(a, b);
    refuses('iterator-out-of-range', () => a.begin().prev());
    refuses('iterator-out-of-range', () => a.end().next());
    refuses('iterator-out-of-range', () => a.erase(a.end()));
    refuses('iterator-out-of-range', () => a.splice(second, b, b.end()));
    refuses('iterator-foreign', () => a.insert(b.end(), 0));
    refuses('iterator-foreign', () => a.splice(b.end(), b));
    refuses('iterator-foreign', () => a.splice(a.end(), b, second));
    refuses('iterator-foreign', () => a.splice(a.end(), b, b.begin(), a.end()));
    refuses('range-invalid', () => a.erase(second, a.begin()));
    refuses('range-invalid', () => b.splice(b.end(), a, second, a.begin()));
    refuses('range-invalid', () => b.assign(range(second, a.begin())));
    refuses('range-overlap', () => a.splice(a.end(), a));
    refuses('range-overlap', () => a.splice(second, a, a.begin(), a.end()));
    refuses('range-overlap', () => a.insertAll(second, a));
    refuses('argument-invalid', () => a.splice(second, new unchecked.List()));
    refuses('argument-invalid', () => a.splice(second, b, undefined, b.end()));
    refuses('argument-invalid', () => a.merge([1]));
    refuses('argument-invalid', () => a.resize(-1));
    refuses('argument-invalid', () => a.sort('up'));
    refuses('argument-invalid', () => a.unique(1));
    a.splice(second, a, a.begin(), second);
    a.splice(second, b, b.end(), b.end());
    a.merge(a);
    expect([...a]).toEqual([1, 2, 3]);
  });

  test('a callback may read both lists, but change neither', () => {
    const [a, b] = [new List([1, 3]), new List([2, 4])];
    const refuses = guarding(a, b);
    refuses('reentrant-mutation', () => a.sort(() => a.popBack()));
    refuses('reentrant-mutation', () => a.sort(() => b.splice(b.end(), a)));
    refuses('reentrant-mutation', () => a.merge(b, () => b.clear()));
    refuses('reentrant-mutation', () => a.unique(() => a.pushFront(0)));
    refuses('reentrant-mutation', () => a.eraseIf(() => (a.begin().value = 0)));
    a.merge(b, (x, y) => (x - y) * (a.front() + b.size));
    expect([...a]).toEqual([1, 2, 3, 4]);
  });

  test('a bad comparison leaves both lists as they were', () => {
    const [a, b] = [new List([1, 3]), new List([0, 4])];
    const refuses = guarding(a, b);
    refuses('comparator-invalid', () => a.sort((x, y) => x > y));
    refuses('comparator-invalid', () => a.merge(b, (x, y) => (x + y === 7 ? NaN : x - y)));
    refuses('comparator-invalid', () => a.merge(new List(['x'])));
  });

  test('short splices do not use up the check of a long one', () => {
    const list = new List(upTo(100));
    list.splice(list.end(), list, list.begin(), list.begin().next());
    const [first, last] = [list.begin(), list.end()];
    guarding(list)('range-overlap', () => list.splice(last.prev(), list, first, last));
  });

  test('lists of different modes exchange elements', () => {
    for (const mode of CHECKED_MODES) {
      const [a, b] = [new List([1, 2]), withOptions({ mode }, () => new List([3]))];
      const [one, three] = [a.begin(), b.begin()];
      b.splice(three, a);
      a.splice(a.end(), b, three);
      expect([b.erase(one).value, a.insert(three, 0).next().equals(three)]).toEqual([2, true]);
    }
  });
});

describeInModes(TRACKING_MODES, 'List', ({ List }) => {
  test('merge needs sorted lists, and sort a strict weak order', () => {
    const [sorted, unsorted] = [new List([0, 1, 2]), new List([2, 1], { name: 'bad' })];
    const refuses = guarding(sorted, unsorted);
    expect(refuses('range-unsorted', () => sorted.merge(unsorted)).message).toContain('"bad"');
    refuses('range-unsorted', () => unsorted.merge(sorted));
    refuses('comparator-invalid', () => sorted.sort((a, b) => [0, 1, -1][(a - b + 3) % 3]));
    refuses('comparator-invalid', () => new List([1, NaN]).sort());
  });

  test('a loop that swaps and then erases its element blames the swap', () => {
    const [a, b] = [new List([1, 2]), new List()];
    const body = () => {
      a.swap(b); // @swap
      b.popFront();
    };
    expectViolation('iterator-invalidated', () => a.forEach(body), { invalidated: 'swap' });
  });

  test('a dead iterator names the list it died in, whatever is spliced later', () => {
    const [a, b] = [new List([1, 2, 3], { name: 'a' }), new List([], { name: 'b' })];
    const dead = a.begin().next().prev();
    a.popFront(); // @pop
    b.splice(b.end(), a);
    const { message } = expectViolation('iterator-invalidated', () => dead.value, {
      invalidated: 'pop',
    });
    expect(message).toContain('List "a"');
  });

  test('disposal kills the iterators that came in, and spares those that left', () => {
    const [a, b] = [new List([1]), new List([2, 3, 4])];
    const [left, came] = [a.begin(), b.begin()];
    a.splice(a.end(), b);
    b.splice(b.end(), a, left);
    a[Symbol.dispose](); // @dispose
    expectViolation('iterator-invalidated', () => came.value, { invalidated: 'dispose' });
    expect(left.value).toBe(1);
  });

  test('a stack is captured only when an iterator that was handed out dies', () => {
    const [a, b] = [new List(upTo(6)), new List()];
    a.begin().next();
    const steps = [
      () => [...a, a.popBack()],
      () => [a.reverse(), a.sort(), b.merge(a), a.splice(a.end(), b)],
      () => a.clear(),
      () => [a.pushBack(1), a.popFront()],
    ];
    expect(steps.map(countCaptures)).toEqual([0, 0, 1, 0]);
  });
});

describeInModes(TRACKING_MODES, 'insertAll from an iterable that erases', ({ List }) => {
  function* yieldingAfter(action) {
    action();
    yield 9;
  }

  test('is reported if its own position went', () => {
    const list = new List([1, 2, 3]);
    const items = yieldingAfter(() => list.popFront()); // @erase
    const sites = { invalidated: 'erase' };
    expectViolation('iterator-invalidated', () => list.insertAll(list.begin(), items), sites);
    expect([...list]).toEqual([2, 3]);
  });

  test('is legal if another element went', () => {
    const list = new List([1, 2, 3]);
    list.insertAll(
      list.begin(),
      yieldingAfter(() => list.popBack()),
    );
    expect([...list]).toEqual([9, 1, 2]);
  });
});
