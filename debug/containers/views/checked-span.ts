import { isNativeArray } from '../../../containers/algorithms/inputs.js';
import { Container } from '../../../containers/container.js';
import type { Direction } from '../../../containers/loop.js';
import { elementAt } from '../../../containers/sequences/indexed-store.js';
import { withReadingMembers } from '../../../containers/sequences/with-array-members.js';
import type { InspectOptions, Show } from '../../../containers/support/printing.js';
import { storeOf, type WindowStore } from '../../../containers/views/window-store.js';
import type { Call } from '../../reports/call.js';
import { actingFor, type Checker } from '../base/checker.js';
import { CheckedContainer } from '../base/checked-container.js';
import type { IndexLedger } from '../sequences/index-ledger.js';
import { SafeIndexIterator } from '../sequences/safe-index-iterator.js';
import { SafeIndexLoop } from '../sequences/safe-index-loop.js';
import { deadSpan, outsideSource } from '../wording/span-problems.js';
import { SpanLedger } from './span-ledger.js';

function isSource(source: unknown): boolean {
  return (
    isNativeArray(source) ||
    (source instanceof Container && /^(Vector|Span)$/.test(source[Symbol.toStringTag]))
  );
}

/** `operation` is `constructor`, or the member that makes a part of a span. */
function requireWindow(
  checker: Checker,
  size: number,
  offset: number,
  count: number | undefined,
  operation: string,
): void {
  const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;
  if (!isCount(offset) || !(count === undefined || isCount(count)) || offset + (count ?? 0) > size)
    checker.report(outsideSource(operation, offset, count, size), operation);
}

export class CheckedSpan<T> extends /* @__PURE__ */ withReadingMembers(CheckedContainer)<T> {
  readonly #ledger: SpanLedger<T>;

  constructor(source: unknown, offset: number = 0, count?: number) {
    super(CheckedSpan.prototype, undefined);
    const checker = this.$checker;
    if (!isSource(source))
      checker.reject(
        'constructor',
        'its source',
        source,
        'a Vector, a Span, an array or a typed array',
      );
    this.$requireUsableSource(source, 'constructor');
    const base = storeOf<T>(source);
    requireWindow(checker, base.size, offset, count, checker.call('constructor').name);
    const { $ledger: theirs } = source as { $ledger?: IndexLedger<T> };
    const size = count ?? base.size - offset;
    this.#ledger =
      theirs instanceof SpanLedger
        ? new SpanLedger<T>(base, offset, size, checker, theirs.owner, theirs.stamp)
        : new SpanLedger(base, offset, size, checker, theirs);
    checker.describeState = () => `size ${size}`;
  }

  get [Symbol.toStringTag](): string {
    return 'Span';
  }

  get $ledger(): SpanLedger<T> {
    return this.#ledger;
  }

  protected get $store(): WindowStore<T> {
    return this.#ledger.store;
  }

  get size(): number {
    return this.$store.size;
  }

  get(index: number): T {
    this.$checker.requireIndex(index, this.$elements('get').size, 'get');
    return this.$store.get(index);
  }

  set(index: number, value: T): void {
    const { checker, elementRule } = this.#ledger;
    checker.requireIndex(index, this.$elements('set').size, 'set');
    checker.requireMutable('set');
    if (elementRule && !elementRule.accepts(value))
      checker.reject('set', 'an element', value, elementRule.expected);
    this.$store.set(index, value);
  }

  at(index: number): T {
    return elementAt(this.$elements('at'), index);
  }

  front(): T {
    this.$checker.requireNotEmpty(this.$elements('front').size, 'front');
    return this.$store.get(0);
  }

  back(): T {
    this.$checker.requireNotEmpty(this.$elements('back').size, 'back');
    return this.$store.get(this.size - 1);
  }

  subspan(offset: number, count?: number): CheckedSpan<T> {
    return this.#part('subspan', offset, count);
  }

  first(count: number): CheckedSpan<T> {
    return this.#part('first', 0, count ?? NaN);
  }

  last(count: number): CheckedSpan<T> {
    return this.#part('last', Math.max(0, this.size - count) || 0, count ?? NaN);
  }

  begin(): SafeIndexIterator<T> {
    this.$elements('begin');
    return this.$iteratorAt(0, 'begin');
  }

  end(): SafeIndexIterator<T> {
    return this.$iteratorAt(this.$elements('end').size, 'end');
  }

  [Symbol.iterator](): IterableIterator<T> {
    this.$elements('for…of');
    return new SafeIndexLoop(this.#ledger, 1);
  }

  reversed(): IterableIterator<T> {
    this.$elements('reversed');
    return new SafeIndexLoop(this.#ledger, -1);
  }

  forEach(callback: (value: T, index: number, span: this) => void, thisArg?: unknown): void {
    this.$checker.requireFunction(callback, 'forEach');
    let index = 0;
    for (const value of this.$loop('forEach', 1)) callback.call(thisArg, value, index++, this);
  }

  override $verifyUsable(call: Call): void {
    const killer = this.#ledger.stamp.killerOf(0);
    if (killer) this.$checker.report(deadSpan(call.name, killer), call);
    else super.$verifyUsable(call);
  }

  override $snapshot(): unknown {
    return this.#isDead ? 'dead' : super.$snapshot();
  }

  protected override $print(show: Show, options: InspectOptions): string {
    return this.#isDead ? 'Span <dead>' : super.$print(show, options);
  }

  protected $elements(operation: string): WindowStore<T> {
    const { stamp, store, checker } = this.#ledger;
    if (stamp.cut !== undefined || checker.disposal !== undefined)
      this.$verifyUsable(checker.call(operation));
    return store;
  }

  protected $loop(operation: string, direction: Direction): IterableIterator<T> {
    this.$elements(operation);
    return new SafeIndexLoop(this.#ledger, direction, this.$beginLoop(operation));
  }

  protected $iteratorAt(index: number, operation: Call | string = 'begin'): SafeIndexIterator<T> {
    return new SafeIndexIterator(this.#ledger, index, this.#ledger.stamp).handedOutBy(
      this.$checker,
      operation,
    );
  }

  protected $release(): void {}

  /** Printing must raise no violation of its own. */
  get #isDead(): boolean {
    const { stamp, store, owner } = this.#ledger;
    return (
      stamp.cut !== undefined ||
      store.offset + store.size > store.base.size ||
      !!owner?.checker.demise
    );
  }

  #part(operation: string, offset: number, count: number | undefined): CheckedSpan<T> {
    return actingFor(this.$checker.call(operation), () => new CheckedSpan<T>(this, offset, count));
  }
}
