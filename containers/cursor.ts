import type { Origin } from './algorithms/slice.js';
import { Printable } from './support/printing.js';

/** Base of every container's iterator, release or checked. */
export abstract class Cursor extends Printable implements Origin {
  abstract readonly $store: Origin['$store'];
  /** An index, or a node. */
  abstract readonly $place: unknown;
  abstract $iteratorAt(place: unknown, call?: unknown): unknown;

  /** Whether there is an element here. Never throws. */
  abstract hasElement(): boolean;

  /** What a loop over the container would yield here. */
  abstract element(): unknown;
}

/**
 * Whether `iterator.value` may be read. Never throws. Release mode tracks no iterators, so there it
 * tells only `end()` from an element.
 */
export function isDereferenceable(iterator: unknown): boolean {
  try {
    return iterator instanceof Cursor && iterator.hasElement();
  } catch {
    return false;
  }
}
