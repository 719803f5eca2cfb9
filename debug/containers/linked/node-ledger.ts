import type { LinkedStore } from '../../../containers/linked/linked-store.js';
import type { Checker } from '../base/checker.js';
import { Mutation, type Effect } from '../base/mutation.js';
import type { Call } from '../../reports/call.js';
import { Home, Life } from './life.js';

export type NodeLife = Life<NodeLedger>;

/**
 * Which iterators of a store are alive, without a list of them. The store tells it of each erasure
 * as it happens, so the two agree even if an operation throws half way. It goes with the store in a
 * swap, and that is how iterators follow their elements.
 */
export abstract class NodeLedger {
  abstract readonly store: LinkedStore;
  /** How many nodes have a life. While none does, a mutation has nothing to do here. */
  protected lifeCount = 0;
  /** Whether any node has moved to another container, which untracked iterators cannot know. */
  hasGivenNodes = false;
  protected home: Home<NodeLedger> = new Home(this);
  /** Unlike `home`, no splice takes it away, so a dead iterator goes on naming this container. */
  private readonly fixedHome = new Home<NodeLedger>(this);
  /** Belongs to no node and never ends: what the iterators of `assertions` mode carry. */
  private readonly untracked = new Life(this.fixedHome);
  private spare: NodeLife | undefined = undefined;

  constructor(public checker: Checker) {}

  protected abstract lifeAt(node: unknown): NodeLife | undefined;
  protected abstract setLife(node: unknown, life: NodeLife | undefined): void;

  /** Checks a stored key that the user's loop or iterator has come to. */
  abstract meet(node: unknown, call: Call): void;

  /** The positions that hold no element, and so stay with their container. */
  get edges(): unknown[] {
    return [this.store.end];
  }

  /** Before an operation that reads every element. */
  meetAll(call: Call): void {
    const { store } = this;
    for (let node = store.next(store.end); store.holds(node); node = store.next(node)) {
      this.meet(node, call);
    }
  }

  /** Whether `a` is known to come after `b`, without a walk. */
  isAfter(a: unknown, b: unknown): boolean;
  isAfter(): boolean {
    return false;
  }

  isUntracked(life: NodeLife): boolean {
    return life === this.untracked;
  }

  /** The life for an iterator that is about to be handed out. */
  handOut(node: unknown): NodeLife {
    const life = this.ensureLife(node);
    life.isHandedOut = true;
    return life;
  }

  /** The life for a loop's position, which counts as handed out only until `leave`. */
  enter(node: unknown): NodeLife {
    const life = this.ensureLife(node);
    life.runningLoops++;
    return life;
  }

  leave(node: unknown, life: NodeLife): void {
    const isHeld = --life.runningLoops > 0 || life.isHandedOut || life.hasPausedLoop;
    if (isHeld || life === this.untracked || life.killer) return;
    this.setLife(node, undefined);
    this.lifeCount--;
    this.spare = life;
  }

  invalidate(node: unknown, effect: Effect): void {
    const life = this.lifeCount > 0 ? this.lifeAt(node) : undefined;
    if (life === undefined) return;
    life.erasure = new Mutation(this.checker.changeName, effect);
    if (life.isHandedOut || life.runningLoops > 0) this.checker.witness(life.erasure);
    life.home = this.fixedHome;
    this.setLife(node, undefined);
    this.lifeCount--;
  }

  /** Before the store is cleared. */
  invalidateElements(effect: Effect): void {
    if (this.lifeCount === 0) return;
    const { store } = this;
    let node = store.next(store.end);
    for (; this.lifeCount > 0 && store.holds(node); node = store.next(node))
      this.invalidate(node, effect);
  }

  invalidateAll(mutation: Mutation): void {
    if (this.lifeCount === 0) return;
    this.home.killer = this.checker.witness(mutation);
    this.home = new Home(this);
    this.lifeCount = 0;
  }

  private ensureLife(node: unknown): NodeLife {
    if (!this.checker.tracksIterators) return this.untracked;
    const existing = this.lifeAt(node);
    if (existing !== undefined) return existing;
    const life = this.spare ?? new Life(this.home);
    this.spare = undefined;
    life.home = this.home;
    this.setLife(node, life);
    this.lifeCount++;
    return life;
  }
}
