import { DEFAULT_SEED, seededRandom } from '../support/random.js';
import { AllocationError } from './allocation-error.js';
import { AllocatorWrapper } from './allocator-wrapper.js';
import type { Allocator, Block, BlockKind } from './allocator.js';
import { refuseTuning, requireInteger } from './tuning.js';

export interface ThrowAllocatorOptions {
  /** How many allocations pass before all fail. */
  limit?: number;
  /** The chance, from 0 to 1, that an allocation fails. */
  probability?: number;
  /** The seed of that chance. The default is the `seed` setting. */
  seed?: number;
}

/** A failure on purpose, which no freeing of memory can cure. */
export class InjectedFailure extends AllocationError {}

/** Fails on purpose with an `AllocationError`, to test exception safety. */
export class ThrowAllocator extends AllocatorWrapper {
  #limit = Infinity;
  #failures = 0;
  readonly #probability: number;
  readonly #seed: number;
  readonly #random: () => number;

  constructor(inner: Allocator, options: ThrowAllocatorOptions = {}) {
    super(inner);
    const { limit = Infinity, probability = 0, seed = DEFAULT_SEED } = options;
    if (!(typeof probability === 'number' && probability >= 0 && probability <= 1)) {
      refuseTuning('probability', probability, 'a number from 0 to 1');
    }
    this.limit = limit;
    this.#probability = probability;
    this.#seed = requireInteger('seed', seed, 0, 0xffffffff);
    this.#random = seededRandom(seed);
  }

  /** How many more allocations pass. Set it to arm the allocator after a set-up; `Infinity` disarms it. */
  get limit(): number {
    return this.#limit;
  }

  set limit(limit: number) {
    this.#limit =
      limit === Infinity ? limit : requireInteger('limit', limit, 0, Number.MAX_SAFE_INTEGER);
  }

  /** How many allocations it has made fail. */
  get failures(): number {
    return this.#failures;
  }

  override allocate<B extends Block>(kind: BlockKind<B>, count: number): B {
    if (this.#limit === 0) this.#fail('its limit is used up');
    if (this.#random() < this.#probability) this.#fail(`by chance, with seed ${this.#seed}`);
    const block = super.allocate(kind, count);
    this.#limit--;
    return block;
  }

  #fail(reason: string): never {
    this.#failures++;
    throw new InjectedFailure(`ThrowAllocator failed on purpose: ${reason}`);
  }
}
