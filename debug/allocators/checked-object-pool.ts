import { createRing } from '../../containers/adaptors/adaptor.js';
import { ObjectPool, type ObjectPoolOptions } from '../../containers/allocators/object-pool.js';
import { ViolationError } from '../../containers/violation-error.js';
import { currentMode } from '../reports/settings.js';
import type { Problem } from '../reports/problem.js';
import { report, traceEvent } from '../reports/report.js';
import type { Entry } from '../reports/trace.js';
import * as problems from './memory-problems.js';
import { counted, labelled } from '../reports/user-text.js';
import { announce } from './allocation.js';
import type { Loan } from './loan.js';
import { Tombstone } from './tombstone.js';

export class CheckedObjectPool<T extends object> extends ObjectPool<T> {
  readonly #name: string | undefined;
  readonly #setsTraps: boolean = currentMode() !== 'assertions';
  readonly #loans = new WeakMap<T, Loan>();
  /** Loans and not objects, so that the ledger keeps no leaked object alive. */
  readonly #live = new Set<Loan>();
  /** The free list, oldest first. An object stays trapped until it is acquired again. */
  readonly #released = createRing<T>(null);
  #serial = 0;

  constructor(options: ObjectPoolOptions<T>) {
    super(options);
    this.#name = options.name;
  }

  override acquire(): T {
    const { acquire } = CheckedObjectPool.prototype;
    const object = this.#take(acquire);
    if (Object(object) !== object || this.#loans.get(object)?.isLive) {
      this.#report(problems.badCreation(object), acquire);
      return object;
    }
    this.#loans.get(object)?.tombstone?.remove();
    const loan: Loan = {
      serial: ++this.#serial,
      bytes: undefined,
      allocated: traceEvent(acquire),
      isLive: true,
    };
    this.#loans.set(object, loan);
    this.#live.add(loan);
    announce('allocated', loan);
    return object;
  }

  override release(object: T): void {
    const { release } = CheckedObjectPool.prototype;
    const loan = this.#loans.get(object);
    if (!loan) return this.#report(problems.foreignObject(object), release);
    if (!loan.isLive || loan.isResetting)
      return this.#report(problems.objectReleasedTwice(loan), release);

    loan.freed = traceEvent(release);
    loan.isResetting = true;
    try {
      this.$reset?.(object);
    } finally {
      loan.isResetting = false;
    }
    loan.isLive = false;
    this.#live.delete(loan);
    announce('freed', loan);
    if (this.#setsTraps) {
      loan.tombstone = new Tombstone(object, (access, key, entry) =>
        this.#report(problems.releasedObjectUsed(loan, access, key), entry),
      );
    }
    if (!this.$forceNew) this.#released.pushBack(object);
  }

  override checkLeaks(): void {
    const { checkLeaks } = CheckedObjectPool.prototype;
    for (const object of this.#released.toArray()) this.#verifyUntouched(object, checkLeaks);
    if (this.#live.size > 0) this.#report(problems.memoryLeak([...this.#live]), checkLeaks);
  }

  #take(entry: Entry): T {
    if (this.#released.size === 0) return this.$create();
    const created = this.#released.size > this.$quarantine ? undefined : this.#tryToCreate();
    if (created) return created;
    // `create` may have emptied the free list by acquiring from it.
    const object = this.#released.popFront();
    if (object) this.#verifyUntouched(object, entry);
    return object ?? this.$create();
  }

  /**
   * Release mode would reuse an object here and not call `create`, so a `create` with a limited
   * supply must not fail for the sake of the quarantine.
   */
  #tryToCreate(): T | undefined {
    try {
      const object = this.$create();
      return Object(object) === object && !this.#loans.has(object) ? object : undefined;
    } catch (error) {
      if (error instanceof ViolationError) throw error;
      return undefined;
    }
  }

  #verifyUntouched(object: T, entry: Entry): void {
    const loan = this.#loans.get(object)!;
    const written = loan.tombstone?.findSilentWrite();
    if (written !== undefined) this.#report(problems.releasedObjectChanged(loan, written), entry);
  }

  #report(problem: Problem, entry: Entry): void {
    const pool = [
      'pool',
      `${labelled('ObjectPool', this.#name)}, ${counted(this.#live.size, 'live object')}`,
    ] as const;
    report({ ...problem, details: [...(problem.details ?? []), pool] }, entry);
  }
}
