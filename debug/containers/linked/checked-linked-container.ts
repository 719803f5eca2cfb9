import { countNodes, eraseRange, nodesWhere } from '../../../containers/linked/linked-store.js';
import { nodeOf } from '../../../containers/linked/node-iterator.js';
import { CheckedContainer } from '../base/checked-container.js';
import type { Mutation } from '../base/mutation.js';
import { verifyPosition } from '../base/safe-cursor.js';
import type { Call } from '../../reports/call.js';
import { backwardRange } from '../wording/iterator-problems.js';
import type { NodeLedger } from './node-ledger.js';
import { SafeNodeIterator } from './safe-node-iterator.js';
import { SafeNodeLoop } from './safe-node-loop.js';

/** The checks of every container whose iterators point at nodes. Its store does the invalidating. */
export abstract class CheckedLinkedContainer<
  Ledger extends NodeLedger,
> extends CheckedContainer<unknown> {
  #ledger!: Ledger;

  protected abstract $newIterator(node: unknown): SafeNodeIterator;

  protected get $ledger(): Ledger {
    return this.#ledger;
  }

  protected get $store(): Ledger['store'] {
    return this.#ledger.store;
  }

  get size(): number {
    this.$checker.requireUsable('size');
    return this.$store.size;
  }

  get maxSize(): number {
    this.$checker.requireUsable('maxSize');
    return this.$store.maxSize;
  }

  begin(): SafeNodeIterator {
    this.$checker.requireUsable('begin');
    return this.$iteratorAt(this.$store.next(this.$store.end), 'begin');
  }

  end(): SafeNodeIterator {
    this.$checker.requireUsable('end');
    return this.$iteratorAt(this.$store.end, 'end');
  }

  [Symbol.iterator](): IterableIterator<unknown> {
    this.$checker.requireUsable('for…of');
    return new SafeNodeLoop(this.#ledger);
  }

  reversed(): IterableIterator<unknown> {
    this.$checker.requireUsable('reversed');
    return new SafeNodeLoop(this.#ledger, -1);
  }

  erase(first: SafeNodeIterator, last?: SafeNodeIterator): SafeNodeIterator {
    const isSafe =
      this.$checker.requireMutable('erase') &&
      (last === undefined
        ? this.$requireElement(first, 'erase')
        : this.$requireRange(first, last, 'erase'));
    if (!isSafe) return this.$iteratorAt(this.$store.end, 'erase');
    const following = last ? nodeOf(last) : this.$store.next(nodeOf(first));
    eraseRange(this.$store, nodeOf(first), following);
    return this.$iteratorAt(following, 'erase');
  }

  eraseIf(predicate: (element: unknown) => unknown): number {
    if (!this.$checker.requireMutable('eraseIf')) return 0;
    this.$checker.requireFunction(predicate, 'eraseIf');
    this.#ledger.meetAll(this.$checker.call('eraseIf'));
    const nodes = this.$checker.guarded(nodesWhere, this.$store, predicate);
    for (const node of nodes) this.$store.erase(node);
    return nodes.length;
  }

  clear(): void {
    if (!this.$checker.requireMutable('clear')) return;
    this.#ledger.invalidateElements('cleared');
    this.$store.clear();
  }

  swap(other: this): void {
    if (!this.$checker.requireMutable('swap') || !this.$requireSameKind(other, 'swap')) return;
    const [ours, theirs] = [this.#ledger, other.#ledger];
    for (const ledger of [ours, theirs])
      for (const edge of ledger.edges) ledger.invalidate(edge, 'swapped');
    this.#ledger = theirs;
    other.#ledger = ours;
    theirs.checker = this.$checker;
    ours.checker = other.$checker;
    this.$checker.swapAllocators(other.$checker);
  }

  /** Part of a subclass's constructor. */
  protected $adopt(ledger: Ledger): void {
    this.#ledger = ledger;
    this.$checker.describeState = () => this.$describeState();
  }

  protected $describeState(): string {
    return `size ${this.$store.size}`;
  }

  protected $release(disposal: Mutation): void {
    this.#ledger.invalidateAll(disposal);
    this.$store.dispose();
  }

  protected $iteratorAt(node: unknown, operation: Call | string = 'begin'): SafeNodeIterator {
    return this.$newIterator(node).handedOutBy(this.$checker, operation);
  }

  // The checks below tell whether it is safe to go on, which matters after a report that did not
  // throw: a node of another container, or an erased one, would tear the links apart.

  protected $requirePosition(position: SafeNodeIterator, operation: string): boolean {
    return this.#verify(position, operation) || this.$standsHere(position);
  }

  protected $requireElement(position: SafeNodeIterator, operation: string): boolean {
    if (!this.#verify(position, operation)) return this.$standsHere(position);
    if (!position.hasElement()) position.verifyElement(this.$checker.call(operation));
    return true;
  }

  /** Walks the range, which costs no more than the operation on it. */
  protected $requireRange(
    first: SafeNodeIterator,
    last: SafeNodeIterator,
    operation: string,
  ): boolean {
    if (!(this.#verify(first, operation) && this.#verify(last, operation)))
      return this.$standsHere(first) && this.$standsHere(last);
    if (countNodes(this.$store, first.node, last.node) < 0) {
      this.$checker.report(backwardRange(operation), operation);
    }
    return true;
  }

  protected $standsHere(position: unknown): boolean {
    return position instanceof SafeNodeIterator && position.standsIn(this.#ledger);
  }

  #verify(position: SafeNodeIterator, operation: string): boolean {
    if (position instanceof SafeNodeIterator && position.isValidIn(this.#ledger)) return true;
    return verifyPosition(position, this.$checker, this.$checker.call(operation));
  }
}
