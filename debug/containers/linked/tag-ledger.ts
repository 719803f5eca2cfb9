import type { LinkedStore } from '../../../containers/linked/linked-store.js';
import type { Call } from '../../reports/call.js';
import { NodeLedger, type NodeLife } from './node-ledger.js';

interface Tagged {
  tag: unknown;
}

/** The lives of nodes that are objects: a list's or a tree's. Those can move to another container. */
export abstract class TagLedger extends NodeLedger {
  abstract override readonly store: LinkedStore;

  meet(node: unknown, call: Call): void;
  meet(): void {}

  /** `node` has come here from `source`, and its iterators follow it. */
  receive(node: unknown, source: TagLedger): void {
    source.hasGivenNodes = true;
    const life = this.lifeAt(node as Tagged);
    if (life === undefined) return;
    life.home = this.home;
    source.lifeCount--;
    this.lifeCount++;
  }

  /** Before all of `source` comes here. Walking only the shorter of the two keeps that cheap. */
  receiveAll(source: TagLedger): void {
    source.hasGivenNodes = true;
    const moving =
      source.lifeCount - source.edges.filter((edge) => source.lifeAt(edge as Tagged)).length;
    if (moving === 0) return;
    if (this.store.size < source.store.size) {
      [this.home, source.home] = [source.home, this.home];
      for (const ledger of [this, source]) {
        ledger.home.ledger = ledger;
        for (const edge of ledger.edges) ledger.house(edge);
      }
      this.houseElementsOf(this.store);
    } else {
      this.houseElementsOf(source.store);
    }
    source.lifeCount -= moving;
    this.lifeCount += moving;
  }

  protected lifeAt(node: Tagged): NodeLife | undefined {
    return node.tag as NodeLife | undefined;
  }

  protected setLife(node: Tagged, life: NodeLife | undefined): void {
    node.tag = life;
  }

  private houseElementsOf(store: LinkedStore): void {
    for (let node = store.next(store.end); store.holds(node); node = store.next(node))
      this.house(node);
  }

  private house(node: unknown): void {
    const life = this.lifeAt(node as Tagged);
    if (life) life.home = this.home;
  }
}
