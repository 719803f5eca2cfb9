import type { Flavour } from '../../../containers/keyed/keyed-store.js';
import type { Entry } from '../../../containers/ordered/page.js';
import { Tree } from '../../../containers/ordered/tree.js';
import { Budget } from '../../ordering/budget.js';
import type { TagLedger } from '../linked/tag-ledger.js';
import type { OrderAudit } from '../../ordering/order-audit.js';
import { keysOutOfOrder } from '../../ordering/order-problems.js';

/**
 * A tree that tells its ledger of each entry that it erases or takes over, and checks the order of
 * the keys that it meets.
 */
export class AuditedTree extends Tree {
  private readonly scans = new Budget();
  private readonly proofs = new Budget();
  /** Numbers and strings in the default order cannot go wrong once they are in. */
  private canGoWrong: boolean;
  /** Where each key object sits. Once it has changed, no search would lead there. */
  private places: WeakMap<object, Entry> | undefined = undefined;

  constructor(
    private readonly ledger: TagLedger,
    flavour: Flavour,
    readonly order: OrderAudit,
  ) {
    super(flavour, order.compare);
    this.canGoWrong = !order.isDefault;
  }

  get isAuditing(): boolean {
    return this.canGoWrong && this.ledger.checker.tracksIterators;
  }

  override insert(key: unknown, value: unknown): Entry {
    return this.notePlace(super.insert(key, value));
  }

  override erase(entry: Entry): void {
    if (this.holds(entry)) this.ledger.invalidate(entry, 'removed');
    super.erase(entry);
  }

  override merge(source: AuditedTree): void {
    source.order.reporter = source.ledger.checker;
    if (source.isAuditing) this.ledger.checker.guarded(() => source.verifyAll(), null, null);
    super.merge(source);
  }

  verifyNeighbours(entry: Entry): boolean {
    return this.verifyPair(this.prev(entry), entry) && this.verifyPair(entry, this.next(entry));
  }

  protected override adopt(entry: Entry, following: Entry, source: AuditedTree): void {
    super.adopt(entry, following, source);
    this.ledger.receive(entry, source.ledger);
    source.places?.delete(entry.key as object);
    this.notePlace(entry);
  }

  protected override search(key: unknown, isUpper: boolean): Entry {
    const { checker } = this.ledger;
    this.order.reporter = checker;
    this.order.requireOrderable(key, this.size > 0 ? this.firstKey : key);
    if (!this.canGoWrong) return super.search(key, isUpper);
    return checker.guarded((key, isUpper) => this.searchAndVerify(key, isUpper), key, isUpper);
  }

  protected override matches(entry: Entry, key: unknown): boolean {
    if (!this.canGoWrong) return super.matches(entry, key);
    return this.ledger.checker.guarded((entry, key) => this.matchAndVerify(entry, key), entry, key);
  }

  protected override willInsert(key: unknown, following: Entry): void {
    super.willInsert(key, following);
    this.canGoWrong ||= typeof key === 'object';
    if (!this.order.isDefault)
      this.ledger.checker.guarded(
        (key, following) => this.verifyNewKey(key, following),
        key,
        following,
      );
  }

  private searchAndVerify(key: unknown, isUpper: boolean): Entry {
    if (!this.isAuditing) return super.search(key, isUpper);
    // A changed key leads a search astray, far from itself, so now and then all are looked at.
    const isSound =
      !this.scans.allows(this.size, this.ledger.checker.isPedantic) || this.verifyAll();
    const found = super.search(key, isUpper);
    if (isSound && this.verifyPlaceOf(key)) this.verifyLanding(found);
    return found;
  }

  /** A tie must hold both ways round, or a key would be dropped as the double of another. */
  private matchAndVerify(entry: Entry, key: unknown): boolean {
    if (!super.matches(entry, key)) return false;
    if (this.isAuditing && this.order.compare(key, entry.key) !== 0) {
      this.order.requireAntisymmetric(entry.key, key, true);
    }
    return true;
  }

  /** A search that a key misleads ends on that key if it grew, and just after it if it shrank. */
  private verifyLanding(found: Entry): void {
    const before = this.prev(found);
    if (this.verifyNeighbours(found)) this.verifyPair(this.prev(before), before);
  }

  private notePlace(entry: Entry): Entry {
    const { key } = entry;
    if (this.isAuditing && typeof key === 'object' && key !== null) {
      (this.places ??= new WeakMap()).set(key, entry);
    }
    return entry;
  }

  private verifyPlaceOf(key: unknown): boolean {
    const entry = this.places?.get(key as object);
    return entry === undefined || this.verifyNeighbours(entry);
  }

  private verifyNewKey(key: unknown, following: Entry): void {
    const { order } = this;
    if (!order.requireAntisymmetric(key, key, true) || !this.isAuditing) return;
    if (this.proofs.allows(this.size, this.ledger.checker.isPedantic)) {
      const keys: unknown[] = [];
      for (let entry = this.next(this.end); ; entry = this.next(entry)) {
        if (entry === following) keys.push(key);
        if (!this.holds(entry)) break;
        keys.push(entry.key);
      }
      if (this.verifyAll()) order.requireConsistent(keys, true);
    } else {
      for (const neighbour of [this.prev(following), following]) {
        if (neighbour !== this.end && !order.requireAntisymmetric(neighbour.key, key, true)) return;
      }
    }
  }

  private verifyAll(): boolean {
    for (let entry = this.next(this.end); this.holds(entry);) {
      const following = this.next(entry);
      if (!this.verifyPair(entry, following)) return false;
      entry = following;
    }
    return true;
  }

  /** These two were in order when the later of them came in. */
  private verifyPair(earlier: Entry, later: Entry): boolean {
    if (!this.holds(earlier) || !this.holds(later)) return true;
    const { order } = this;
    const answer = order.compare(earlier.key, later.key);
    if (answer < 0 || (answer === 0 && this.flavour.isMulti)) return true;
    if (order.requireAntisymmetric(earlier.key, later.key, true)) {
      order.report(keysOutOfOrder(order.reporter.operationName, earlier.key, later.key));
    }
    return false;
  }
}
