import type { Flavour } from '../../../containers/keyed/keyed-store.js';
import type { HashOptions } from '../../../containers/unordered/hash-table.js';
import { Budget } from '../../ordering/budget.js';
import type { NodeLedger } from '../linked/node-ledger.js';
import type { Call } from '../../reports/call.js';
import type { Problem } from '../../reports/problem.js';
import {
  equalKeysHashApart,
  hashWithoutEquals,
  mutatedKey,
  nonIntegerHash,
  unstableHash,
} from '../wording/key-problems.js';
import { TrackedTable } from './tracked-table.js';
import { showValue } from '../../reports/user-text.js';

/** Up to this size, two full 32-bit hashes are all but never alike by chance. */
const FEW_KEYS = 256;

/** To index more key objects would cost several times the table's own work. The rest are on the budget. */
const INDEXED_OBJECTS = 1024;

/** How many calls of a table's `hash` and `equals` are under way. */
interface Activity {
  calls: number;
}

/** Wraps the user's functions, so that they cannot change the container or return nonsense. */
function guardCallbacks(
  ledger: NodeLedger,
  options: HashOptions<unknown>,
  activity: Activity,
): HashOptions<unknown> {
  const { hash, equals, allocator } = options;
  const call = <R>(callback: (a: unknown, b: unknown) => R, a: unknown, b: unknown): R => {
    activity.calls++;
    try {
      return ledger.checker.guarded(callback, a, b);
    } finally {
      activity.calls--;
    }
  };
  const callHash = (key: unknown): number => hash!(key);
  const checkedHash = (key: unknown): number => {
    const { checker } = ledger;
    const result = call(callHash, key, undefined);
    if (!Number.isInteger(result)) checker.report(nonIntegerHash(key, result), checker.operation);
    return result;
  };
  return { allocator, hash: hash && checkedHash, equals: equals && ((a, b) => call(equals, a, b)) };
}

function isObject(key: unknown): key is object {
  return typeof key === 'object' && key !== null;
}

/** A hash table with the user's own `hash` or `equals`, which checks them against its keys. */
export class AuditedTable extends TrackedTable {
  private readonly budget = new Budget();
  /** How often each object is stored, so that a lookup knows a stored key that has moved. */
  private storedObjects = new Map<object, number>();

  constructor(
    ledger: NodeLedger,
    flavour: Flavour,
    options: HashOptions<unknown>,
    private readonly activity: Activity = { calls: 0 },
  ) {
    super(ledger, flavour, guardCallbacks(ledger, options, activity));
  }

  private get isAuditing(): boolean {
    return this.ledger.checker.tracksIterators;
  }

  override meet(slot: number, call: Call): void {
    // A hash may read its container, which must not set off the hash again.
    if (this.isAuditing && this.activity.calls === 0)
      this.ledger.checker.guardedAs(call, () => this.verifyKey(slot));
  }

  /** A search compares only a group's first key, but this vouches for them all. */
  override equalRange(key: unknown): [number, number] {
    const [first, last] = super.equalRange(key);
    if (this.isAuditing && first !== last) {
      for (let slot = this.next(first); this.isFollower(slot); slot = this.next(slot)) {
        this.verifyKey(slot);
      }
    }
    return [first, last];
  }

  override erase(slot: number): void {
    if (this.holds(slot)) this.countStored(this.keyAt(slot), -1);
    super.erase(slot);
  }

  override clear(): void {
    this.storedObjects = new Map();
    super.clear();
  }

  protected override search(key: unknown, hash: number): number {
    const found = super.search(key, hash);
    if (found === this.end && !this.options.equals) this.verifyNoTwin(key, hash);
    if (!this.isAuditing || this.activity.calls > 0) return found;
    this.verifyPassed(hash, found);
    if (found === this.end) this.verifyAbsent(key, hash);
    return found;
  }

  protected override add(key: unknown, value: unknown, hash: number, group: number): number {
    const slot = super.add(key, value, hash, group);
    if (this.isAuditing) this.countStored(key, 1);
    return slot;
  }

  protected override verifyAllKeys(): void {
    if (!this.isAuditing) return;
    for (let slot = this.next(this.end); this.holds(slot); slot = this.next(slot))
      this.verifyKey(slot);
  }

  /** The keys that a search went past. In a large table, only those that it might have been after. */
  private verifyPassed(hash: number, found: number): void {
    let slot = this.firstIn(hash & (this.bucketCount - 1));
    const verifiesAll = this.size <= INDEXED_OBJECTS || this.ledger.checker.isPedantic;
    for (; slot !== found && slot !== this.end; slot = this.nextGroup(slot))
      if (verifiesAll || this.hashAt(slot) === hash) this.verifyKey(slot);
  }

  private verifyKey(slot: number): boolean {
    const key = this.keyAt(slot);
    const hash = this.hashOf(key);
    if (hash === this.hashAt(slot)) return true;
    const isStable = hash === this.hashOf(key);
    this.report(isStable ? mutatedKey(this.ledger.checker.operationName, key) : unstableHash(key));
    return false;
  }

  /** Without `equals`, an object that hashes as a stored one does is still another key. */
  private verifyNoTwin(key: unknown, hash: number): void {
    if (!isObject(key)) return;
    let slot = this.firstIn(hash & (this.bucketCount - 1));
    for (; slot !== this.end; slot = this.nextGroup(slot)) {
      const stored = this.keyAt(slot);
      if (this.hashAt(slot) !== hash || !isObject(stored)) continue;
      if (this.size <= FEW_KEYS || showValue(stored) === showValue(key))
        return this.report(hashWithoutEquals(stored, key));
    }
  }

  /** A miss is wrong if an equal key sits under another hash. Only a scan can tell. */
  private verifyAbsent(key: unknown, hash: number): void {
    const isStored = isObject(key) && this.storedObjects.get(key) !== undefined;
    if (!isStored && !this.budget.allows(this.size, this.ledger.checker.isPedantic)) return;
    for (let slot = this.next(this.end); this.holds(slot); slot = this.next(slot)) {
      if (this.hashAt(slot) === hash || !this.areEqual(this.keyAt(slot), key)) continue;
      if (this.verifyKey(slot)) this.report(equalKeysHashApart(this.keyAt(slot), key));
      return;
    }
  }

  private countStored(key: unknown, change: number): void {
    if (!isObject(key) || (change > 0 && this.storedObjects.size >= INDEXED_OBJECTS)) return;
    // A unique table holds an object once, which spares it a lookup.
    const count = this.flavour.isMulti ? (this.storedObjects.get(key) ?? 0) + change : change;
    if (count > 0) this.storedObjects.set(key, count);
    else this.storedObjects.delete(key);
  }

  private report(problem: Problem): void {
    this.ledger.checker.report(problem, this.ledger.checker.operation);
  }
}
