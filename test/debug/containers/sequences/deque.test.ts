import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countCaptures } from '../../../support/captures.js';
import { IteratorModel } from '../../../support/iterator-model.js';
import {
  ALL_MODES,
  CHECKED_MODES,
  describeInModes,
  TRACKING_MODES,
} from '../../../support/modes.js';
import { forAll } from '../../../support/property.js';
import { expectViolation, guarding } from '../../../support/violations.js';

function change(model, [choice, c, a, b]) {
  const [deque, array] = [model.containers[c], model.arrays[c]];
  const size = array.length;
  const i = a % (size + 1);
  const j = i + (b % (size - i + 1));
  const [x, ...xs] = model.fresh(1 + (b % 4));
  const killAll = (operation) => model.kill(operation, array, c);
  const inserted = (operation, index, values) => {
    if (values.length > 0) killAll(operation);
    array.splice(index, 0, ...values);
  };
  const erased = (operation, from, to) => {
    if (from === to) return;
    if (from > 0 && to < size) killAll(operation);
    model.kill(operation, array.splice(from, to - from), to === size ? c : undefined);
  };
  const popFront = () => {
    if (size === 0) return;
    expect(deque.popFront()).toBe(array[0]);
    erased('popFront', 0, 1);
  };
  const holding = (iterator, update) => {
    update();
    model.hold(c, i, iterator);
  };
  [
    () => model.hold(c, i),
    () => model.hold(c, j),
    () => model.startLoop(c, i, b % 2),
    () => model.swap(c),
    popFront,
    popFront,
    () => {
      if (size === 0) return;
      expect(deque.popBack()).toBe(array.at(-1));
      erased('popBack', size - 1, size);
    },
    () => [deque.pushBack(x), inserted('pushBack', size, [x])],
    () => [deque.pushFront(x), inserted('pushFront', 0, [x])],
    () => holding(deque.insert(model.at(c, i), x), () => inserted('insert', i, [x])),
    () => holding(deque.insertAll(model.at(c, i), xs), () => inserted('insertAll', i, xs)),
    () => i < size && holding(deque.erase(model.at(c, i)), () => erased('erase', i, i + 1)),
    () => holding(deque.erase(model.at(c, i), model.at(c, j)), () => erased('erase', i, j)),
    () => [deque.eraseIf((_, n) => n >= i && n < j), erased('eraseIf', i, j)],
    () => [deque.resize(i), erased('resize', i, size)],
    () => [deque.resize(size + 1, x), inserted('resize', size, [x])],
    () => [deque.assign(xs), killAll('assign'), (model.arrays[c] = xs)],
    () => [deque.clear(), killAll('clear'), (model.arrays[c] = [])],
  ][choice]();
}

describeInModes(ALL_MODES, 'Deque', (library, mode) => {
  test('contents, live iterators and blame follow the model through any changes', () => {
    const size = fc.constantFrom(0, 1, 2, 7, 8, 40);
    const step = fc.tuple(fc.oneof(fc.nat(6), fc.nat(17)), fc.nat(1), fc.nat(999), fc.nat(999));
    const runs = fc.tuple(fc.tuple(size, size), fc.array(step, { maxLength: 25, size: 'max' }));
    forAll(runs, ([sizes, steps]) => {
      const model = new IteratorModel(library, mode, 'Deque', sizes);
      for (const step of steps) {
        change(model, step);
        model.verify();
      }
      model.verifyIterators();
    });
  });

  test('a loop may pop the front behind its position, or ahead of it in reverse', () => {
    const deque = new library.Deque([1, 2, 3, 4]);
    const seen = [];
    for (const value of deque) if (seen.push(value) > 1) deque.popFront();
    deque.assign([5, 6, 7, 8]);
    for (const value of deque.reversed()) if (seen.push(value) < 7) deque.popFront();
    expect(seen).toEqual([1, 2, 3, 4, 8, 7]);
  });
});

describeInModes(TRACKING_MODES, 'Deque', ({ Deque, range }) => {
  test.each([[[1]], [[1, 2, 3]]])('a loop over %j must not pop its own element', (items) => {
    const deque = new Deque(items);
    const pop = () => deque.popFront(); // @pop
    const drain = () => deque.forEach(pop); // @loop
    const { message } = expectViolation('iterator-invalidated', drain, {
      used: 'loop',
      invalidated: 'pop',
    });
    expect(message).toContain('while (!isEmpty)');
  });

  test('a range loop blames whichever of its ends died first', () => {
    const deque = new Deque([1, 2, 3]);
    const loop = range(deque.begin(), deque.end())[Symbol.iterator]();
    loop.next();
    deque.popBack(); // @back
    deque.popFront();
    expectViolation('iterator-invalidated', () => loop.next(), { invalidated: 'back' });
  });

  test('a stack is captured only when an iterator that was handed out dies', () => {
    const deque = new Deque([1, 2, 3, 4, 5]);
    deque.begin().next();
    const steps = [
      () => deque.popBack(),
      () => deque.popFront(),
      () => deque.popFront(),
      () => deque.popFront(),
      () => deque.pushBack(6),
      () => [...deque, deque.pushFront(7)],
      () => [deque.end(), deque.popFront()],
      () => deque.popBack(),
    ];
    expect(steps.map(countCaptures)).toEqual([0, 1, 1, 0, 0, 0, 0, 1]);
  });
});

describeInModes(CHECKED_MODES, 'Deque', ({ Deque, Vector, range }) => {
  test('bounds move with the front', () => {
    const deque = new Deque([1, 2, 3]);
    deque.popFront();
    const refuses = guarding(deque);
    refuses('index-out-of-range', () => deque.get(-1));
    refuses('index-out-of-range', () => deque.set(2, 0));
    refuses('iterator-out-of-range', () => deque.begin().prev());
    refuses('iterator-out-of-range', () => deque.begin().advance(3));
    refuses('iterator-out-of-range', () => deque.erase(deque.end()));
    refuses('range-invalid', () => deque.erase(deque.end(), deque.begin()));
    refuses('range-overlap', () => deque.insertAll(deque.end(), range(deque.begin(), deque.end())));
    refuses('iterator-foreign', () => deque.insert(deque.clone().begin(), 0));
    refuses('argument-invalid', () => deque.swap(new Vector()));
    refuses('reentrant-mutation', () => deque.eraseIf(() => deque.popFront()));
    expect([deque.get(0), deque.end().index, deque.end().advance(-2).value]).toEqual([2, 2, 2]);
  });
});
