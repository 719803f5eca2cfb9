import { ObjectPool, type ObjectPoolOptions } from '../../containers/allocators/object-pool.js';
import { requireInteger } from '../../containers/allocators/tuning.js';
import { currentMode } from '../settings/settings.js';
import type { Problem } from '../violations/problem.js';
import { report, traceEvent } from '../violations/report.js';
import type { Entry, Trace } from '../violations/trace.js';
import * as problems from '../wording/memory-problems.js';
import { counted, labelled } from '../wording/user-text.js';
import { announce, type Allocation } from './allocation.js';
import { Queue } from './queue.js';
import { Tombstone } from './tombstone.js';

/** One stay of an object outside its pool. */
export interface Loan extends Allocation {
  isLive: boolean;
  freed?: Trace;
  tombstone?: Tombstone;
}

export class CheckedObjectPool<T extends object> extends ObjectPool<T> {
  readonly #name: string | undefined;
  readonly #quarantineSize: number;
  readonly #setsTraps: boolean = currentMode() !== 'assertions';
  readonly #loans = new WeakMap<T, Loan>();
  /** Loans and not objects, so that the ledger keeps no leaked object alive. */
  readonly #live = new Set<Loan>();
  /** The free list, oldest first. An object stays trapped until it is acquired again. */
  readonly #released = new Queue<T>();
  #serial = 0;

  constructor(options: ObjectPoolOptions<T>) {
    super(options);
    this.#name = options.name;
    this.#quarantineSize = requireInteger(
      'quarantine',
      options.quarantine ?? 64,
      0,
      Number.MAX_SAFE_INTEGER,
    );
  }

  override acquire(): T {
    const { acquire } = CheckedObjectPool.prototype;
    const object =
      this.#released.size > this.#quarantineSize ? this.#revive(acquire) : this.$create();
    if (Object(object) !== object || this.#loans.get(object)?.isLive) {
      this.#report(problems.badCreation(object), acquire);
      return object;
    }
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
    if (!loan.isLive) return this.#report(problems.objectReleasedTwice(loan), release);

    this.$reset?.(object);
    loan.isLive = false;
    loan.freed = traceEvent(release);
    this.#live.delete(loan);
    announce('freed', loan);
    if (this.#setsTraps) {
      loan.tombstone = new Tombstone(object, (access, key, entry) =>
        this.#report(problems.releasedObjectUsed(loan, access, key), entry),
      );
    }
    if (!this.$forceNew) this.#released.push(object);
  }

  override checkLeaks(): void {
    if (this.#live.size === 0) return;
    this.#report(problems.memoryLeak([...this.#live]), CheckedObjectPool.prototype.checkLeaks);
  }

  #revive(entry: Entry): T {
    const object = this.#released.shift()!;
    const loan = this.#loans.get(object)!;
    const written = loan.tombstone?.findSilentWrite();
    if (written !== undefined) this.#report(problems.releasedObjectChanged(loan, written), entry);
    loan.tombstone?.remove();
    return object;
  }

  #report(problem: Problem, entry: Entry): void {
    const pool = [
      'pool',
      `${labelled('ObjectPool', this.#name)}, ${counted(this.#live.size, 'live object')}`,
    ] as const;
    report({ ...problem, details: [...(problem.details ?? []), pool] }, entry);
  }
}
