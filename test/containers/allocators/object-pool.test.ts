import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALL_MODES, CHECKED_MODES, describeInModes, TRACKING_MODES } from '../../support/modes.js';
import { forAll } from '../../support/property.js';
import { collectViolations, expectViolation, sourceOf } from '../../support/violations.js';

const BOTH = { allocated: 'allocated', freed: 'freed' };
const TAG = Symbol('tag');

class Particle {
  #energy = 5;
  x = 1;
  get energy() {
    return this.#energy;
  }
  set energy(energy) {
    this.#energy = energy;
  }
  burn() {
    return --this.#energy;
  }
}

const SHAPES = {
  instance: () => new Particle(),
  literal: () => ({
    b: 1,
    [TAG]: 2,
    get a() {
      return this.b;
    },
  }),
  hidden: () => Object.defineProperty({}, 'x', { value: 1, configurable: true }),
  bare: () => Object.assign(Object.create(null), { x: 1 }),
  array: () => [1, 2],
  typed: () => Float64Array.of(1, NaN),
  map: () => new Map([[1, 2]]),
  closed: () => Object.preventExtensions({ x: 1 }),
  sealed: () => Object.seal({ x: NaN }),
  frozen: () => Object.freeze({ x: 1 }),
};

const TOUCHES = [
  ['instance', (p) => p.x],
  ['instance', (p) => (p.x = 2)],
  ['instance', (p) => (p.added = 2)],
  ['instance', (p) => p.burn()],
  ['instance', (p) => p.energy],
  ['instance', (p) => (p.energy = 1)],
  ['instance', (p) => ({ ...p })],
  ['instance', (p) => JSON.stringify(p)],
  ['literal', (o) => o.a],
  ['literal', (o) => o[TAG]],
  ['bare', (o) => o.x],
  ['closed', (o) => o.x],
  ['array', (a) => a[0]],
  ['array', (a) => (a[2] = 3)],
  ['array', (a) => a.push(3)],
  ['array', (a) => [...a]],
  ['typed', (t) => t.length],
  ['typed', (t) => t.fill(0)],
  ['map', (m) => m.get(1)],
  ['map', (m) => m.size],
];

describeInModes(ALL_MODES, 'ObjectPool', ({ ObjectPool }) => {
  test.each(Object.keys(SHAPES))('an object comes back exactly as it was: %s', (shape) => {
    const object = SHAPES[shape]();
    const state = () => [
      Reflect.ownKeys(object).map((key) => [key, Object.getOwnPropertyDescriptor(object, key)]),
      Object.isExtensible(object),
      inspect(object),
    ];
    const [before, prototype] = [state(), Object.getPrototypeOf(object)];
    const supply = [object];
    const pool = new ObjectPool({ create: () => supply.pop(), quarantine: 0 });
    for (let round = 0; round < 3; round++) {
      expect(pool.acquire()).toBe(object);
      expect(state()).toEqual(before);
      expect(Object.getPrototypeOf(object)).toBe(prototype);
      pool.release(object);
    }
    pool.checkLeaks();
  });

  test('any correct program sees distinct, freshly reset objects', () => {
    forAll(fc.array(fc.nat(9), { size: 'medium' }), (steps) => {
      const reset = (particle) => void (particle.energy = 5);
      const pool = new ObjectPool({ create: SHAPES.instance, reset, quarantine: 2 });
      const live = [];
      for (const step of steps) {
        if (step < live.length) pool.release(live.splice(step, 1)[0]);
        else expect(live[live.push(pool.acquire()) - 1].burn()).toBe(4);
      }
      for (const particle of live) pool.release(particle);
      pool.checkLeaks();
    });
  });

  test('create and reset may use the pool, on objects that refer to each other', () => {
    let wantsChild = true;
    const pool = new ObjectPool({
      create() {
        const node = { child: null, parent: null };
        if (!wantsChild) return node;
        wantsChild = false;
        node.child = Object.assign(pool.acquire(), { parent: node });
        return node;
      },
      reset(node) {
        if (node.parent) node.parent.child = null;
        if (node.child) pool.release(node.child);
        node.parent = null;
      },
      quarantine: 0,
    });
    pool.release(pool.acquire());
    pool.checkLeaks();
    expect([pool.acquire(), pool.acquire()]).toEqual(Array(2).fill({ child: null, parent: null }));
  });

  test('the quarantine does not exhaust a create() with a limited supply', () => {
    const only = { x: 0 };
    for (const exhausted of [() => undefined, () => only, () => expect.unreachable()]) {
      const supply = [only];
      const pool = new ObjectPool({ create: () => supply.pop() ?? exhausted() });
      pool.release(pool.acquire());
      pool.acquire().x++;
    }
    expect(only.x).toBe(3);
  });

  test('the owner of a buffer may write under released views of it', () => {
    const slab = new Uint8Array(8);
    for (const create of [() => slab.subarray(0, 4), () => new DataView(slab.buffer)]) {
      const pool = new ObjectPool({ create, quarantine: 0 });
      const view = pool.acquire();
      pool.release(view);
      slab[0]++;
      expect(pool.acquire()).toBe(view);
    }
  });

  test('an object whose reset throws is still live', () => {
    const reset = (object) => object.isStuck && expect.unreachable('stuck');
    const pool = new ObjectPool({ create: () => ({ isStuck: true }), reset });
    const object = pool.acquire();
    expect(() => pool.release(object)).toThrow('stuck');
    object.isStuck = false;
    pool.release(object);
    pool.checkLeaks();
  });

  test('force new reuses nothing', () => {
    const pool = new ObjectPool({ create: SHAPES.instance, forceNew: true, quarantine: 0 });
    const first = pool.acquire();
    pool.release(first);
    expect(pool.acquire() === first).toBe(false);
  });

  test('bad options are errors', () => {
    expect(() => new ObjectPool()).toThrow(/create/);
    expect(() => new ObjectPool({ create: Object, reset: 1 })).toThrow(/reset/);
    expect(() => new ObjectPool({ create: Object, quarantine: -1 })).toThrow(RangeError);
  });
});

describeInModes(CHECKED_MODES, 'ObjectPool', ({ ObjectPool }) => {
  test.each([false, true])('a second release is double-free (force new: %s)', (forceNew) => {
    const pool = new ObjectPool({ create: SHAPES.instance, forceNew });
    const particle = pool.acquire(); // @allocated
    pool.release(particle); // @freed
    expectViolation('double-free', () => pool.release(particle), BOTH);
  });

  test('a reset that releases its own object is double-free', () => {
    const reset = (object) => pool.release(object); // @again
    const pool = new ObjectPool({ create: SHAPES.instance, reset });
    const particle = pool.acquire(); // @allocated
    const release = () => pool.release(particle); // @freed
    expectViolation('double-free', release, { ...BOTH, used: 'again' });
  });

  test('only what this pool handed out may be released', () => {
    const [pool, other] = [0, 1].map(() => new ObjectPool({ create: SHAPES.instance }));
    for (const object of [new Particle(), other.acquire(), undefined]) {
      expectViolation('foreign-block', () => pool.release(object));
    }
  });

  test('create must return an object that is not in use', () => {
    expectViolation('argument-invalid', () => new ObjectPool({ create: () => 1 }).acquire());
    const pool = new ObjectPool({ create: () => SHAPES });
    pool.acquire();
    expectViolation('argument-invalid', () => pool.acquire());
  });

  test('unreleased objects are leaks', () => {
    const pool = new ObjectPool({ create: SHAPES.instance, name: 'sparks' });
    const live = [0, 1].map(() => pool.acquire()); // @a
    const { message } = expectViolation('memory-leak', () => pool.checkLeaks(), { allocated: 'a' });
    expect(message).toMatch(/^2 pooled objects were never freed[^]*"sparks"[^]*fix +release\(\)/);
    for (const particle of live) pool.release(particle);
    pool.checkLeaks();
  });

  test('a released object waits behind as many others as the quarantine holds', () => {
    const pool = new ObjectPool({ create: SHAPES.instance, quarantine: 2 });
    const seen = [];
    for (let n = 0; n < 5; n++) pool.release((seen[n] = pool.acquire()));
    expect(seen.map((particle) => seen.indexOf(particle))).toEqual([0, 1, 2, 0, 1]);
  });
});

describeInModes(TRACKING_MODES, 'a released object', ({ ObjectPool }) => {
  test.each(TOUCHES)('reports at the touch: %s %s', (shape, touch) => {
    for (const forceNew of [false, true]) {
      const pool = new ObjectPool({ create: SHAPES[shape], forceNew });
      touch(pool.acquire());
      const object = pool.acquire();
      pool.release(object);
      const [{ code, sites }] = collectViolations(() => touch(object));
      expect(code).toBe('use-after-free');
      expect(sourceOf(sites.used)).toMatch(new RegExp(`^ +\\['${shape}', `));
      expect(sourceOf(sites.freed)).toContain('pool.release(object)');
    }
  });

  test('a refused write changes nothing, and printing is no use', () => {
    const pool = new ObjectPool({ create: SHAPES.instance, quarantine: 0 });
    const particle = pool.acquire(); // @allocated
    pool.release(particle); // @freed
    const { message } = expectViolation('use-after-free', () => (particle.x = 9), BOTH);
    expect(message).toMatch(/^property "x" of a released object was written/);
    expect([inspect(particle), particle instanceof Particle]).toEqual([
      '<released to its ObjectPool>',
      true,
    ]);
    expect(pool.acquire().x).toBe(1);
  });

  test.each([
    ['sealed', 'property "x"', (o) => (o.x = 2)],
    ['typed', 'element 1', (t) => (t[1] = 2)],
    ['array', 'property "length"', (a) => (a.length = 0)],
    ['instance', 'property "x"', (p) => delete p.x],
  ])('a write that cannot be trapped is found later: %s %s', (shape, member, write) => {
    const pool = new ObjectPool({ create: SHAPES[shape], quarantine: 0 });
    const object = pool.acquire(); // @allocated
    pool.release(object); // @freed
    write(object);
    expectViolation('use-after-free', () => pool.checkLeaks(), BOTH);
    expect(expectViolation('use-after-free', () => pool.acquire(), BOTH).message).toContain(member);
  });
});
