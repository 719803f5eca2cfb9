import { Cursor } from '../cursor.js';
import type { Show } from '../support/printing.js';
import { read, type LinkedStore } from './linked-store.js';

export function printNode(store: LinkedStore, node: unknown, show: Show): string {
  if (!store.holds(node)) return 'Iterator <end>';
  const value = store.valueAt(node);
  return `Iterator ${show(store.view === 'entry' ? { key: store.keyAt(node), value } : { value })}`;
}

/** The release iterator of a container of nodes. The containers give it its public types. */
export class NodeIterator extends Cursor {
  constructor(
    readonly $store: LinkedStore,
    readonly node: unknown,
  ) {
    super();
  }

  get key(): unknown {
    return this.$store.keyAt(this.node);
  }

  get value(): unknown {
    return this.$store.valueAt(this.node);
  }

  set value(value: unknown) {
    this.$store.setValue(this.node, value);
  }

  next(): NodeIterator {
    return new NodeIterator(this.$store, this.$store.next(this.node));
  }

  equals(other: NodeIterator): boolean {
    return this.node === other.node;
  }

  get $place(): unknown {
    return this.node;
  }

  $iteratorAt(node: unknown): NodeIterator {
    return new NodeIterator(this.$store, node);
  }

  hasElement(): boolean {
    return this.$store.holds(this.node);
  }

  element(): unknown {
    return read(this.$store, this.node);
  }

  protected $print(show: Show): string {
    return printNode(this.$store, this.node, show);
  }
}

export function nodeOf(position: unknown): unknown {
  return (position as NodeIterator).node;
}
