import { Container } from '../../../containers/container.js';
import type { InspectOptions, Show } from '../../../containers/support/printing.js';
import { CheckedRange, verifyRange } from './checked-range.js';
import { Checker, type Api, type CommonOptions } from './checker.js';
import { Mutation } from './mutation.js';
import { checkCommonOptions } from './option-checks.js';
import { watchingPropertyWrites } from './property-writes.js';
import type { Call } from '../../reports/call.js';

/**
 * The public members of a release class. A checked class implements this, which is what lets all
 * entry points share one set of declarations.
 */
export type SameMembers<Release> = {
  [Key in keyof Release]: Release[Key] extends CallableFunction ? CallableFunction : Release[Key];
};

const HANDED_TO_USER = ['keys', 'values', 'entries'];

/** What every checked container shares. */
export abstract class CheckedContainer<T>
  extends /* @__PURE__ */ watchingPropertyWrites(Container)<T>
{
  readonly #checker: Checker;

  constructor(api: Api, options: CommonOptions | undefined) {
    super();
    this.#checker = new Checker(api, options);
    checkCommonOptions(this.#checker, options);
  }

  get $checker(): Checker {
    return this.#checker;
  }

  protected abstract get $store(): object;

  /** Kills every iterator and returns the storage. */
  protected abstract $release(disposal: Mutation): void;

  override get isEmpty(): boolean {
    this.#checker.requireUsable('isEmpty');
    return this.size === 0;
  }

  override equals(other: Container<T>): boolean {
    this.#checker.requireUsable('equals');
    this.$requireUsableSource(other, 'equals');
    return super.equals(other);
  }

  override toJSON(): T[] | string {
    this.#checker.requireUsable('toJSON');
    return super.toJSON();
  }

  [Symbol.dispose](): void {
    const checker = this.#checker;
    if (checker.disposal) return;
    if (!checker.requireMutable('dispose')) return;
    checker.disposal = checker.witness(new Mutation('dispose', 'disposed'));
    this.$release(checker.disposal);
  }

  /** Reports it, if another's operation `call` cannot use this container. */
  $verifyUsable(call: Call): void {
    this.#checker.verifyUsable(call);
  }

  /** Test runners read this to show a diff, which must not raise a violation of its own. */
  override $snapshot(): unknown {
    return this.#checker.demise ?? super.$snapshot();
  }

  protected override $print(show: Show, options: InspectOptions): string {
    return this.#epitaph() ?? super.$print(show, options);
  }

  override toString(): string {
    return this.#epitaph() ?? super.toString();
  }

  #epitaph(): string | undefined {
    const { kind, demise } = this.#checker;
    return demise && `${kind} <${demise}>`;
  }

  protected override $requireCallback(callback: unknown, operation: string): void {
    this.#checker.requireFunction(callback, operation);
    if (typeof callback !== 'function') super.$requireCallback(callback, operation);
  }

  /** Starts `clone`, and gives the options that every kind of copy takes over. */
  protected $cloneOptions(): CommonOptions {
    this.#checker.beginLookup('clone');
    return { name: this.#checker.name, allocator: this.#checker.allocator?.inner };
  }

  /** Fills `copy`, which is new. What it allocates is put down to this container's `clone`. */
  protected $fillClone(copy: this): this {
    copy.#checker.joinMutation(this.#checker);
    (copy.$store as { copyFrom(source: object): void }).copyFrom(this.$store);
    return copy;
  }

  /** Starts a member that loops. Gives whom a report names, unless it is the user who steps. */
  protected $beginLoop(operation: string): Call | undefined {
    this.#checker.requireUsable(operation);
    return HANDED_TO_USER.includes(operation) ? undefined : this.#checker.call(operation);
  }

  protected $requireIterable(items: Iterable<unknown>, operation: string): void {
    if (typeof items?.[Symbol.iterator] === 'function') this.$requireUsableSource(items, operation);
    else this.#checker.reject(operation, 'its items', items, 'an iterable, such as an array');
  }

  /** Whether `other` is a checked container of this very kind that may change; reports it if not. */
  protected $requireSameKind(other: unknown, operation: string): boolean {
    const { kind } = this.#checker;
    if (other instanceof CheckedContainer && other.#checker.kind === kind) {
      return other.#checker.joinMutation(this.#checker);
    }
    this.#checker.reject(operation, 'the other container', other, `a checked ${kind}`);
    return false;
  }

  /** Whether `items` holds at least one of this container's own elements. */
  protected $isOwnRange(items: unknown): boolean {
    if (!(items instanceof CheckedRange)) return items === this && !this.isEmpty;
    const { first, last } = items;
    return first.owner() === this.#checker && !first.mayHaveMoved() && !first.isAt(last);
  }

  /** Checks our own iterables up front, so that the report names this operation's caller. */
  protected $requireUsableSource(source: unknown, operation: string): void {
    if (source instanceof CheckedRange) {
      verifyRange(source.first, source.last, this.#checker.call(operation));
    } else if (source instanceof CheckedContainer) {
      source.$verifyUsable(this.#checker.call(operation));
    }
  }
}
