import type { Entry, SiteLabel } from '../../../reports/trace.js';
import { contentsOf } from '../../support/reactive-arrays.js';
import { nodeWalkOf, type NodeWalk } from '../live-lists/node-walk.js';
import { ArrayWalk } from './array-walk.js';

/** A pass over anything with indices. It follows an array, a reactive array or a DOM list. */
export class ListWalk extends ArrayWalk {
  protected subject: unknown = undefined;
  protected contents: unknown[] | undefined = undefined;
  protected nodes: NodeWalk | undefined = undefined;

  // The constructor that a compiler writes would spread its arguments, which a spy can see.
  constructor(site: SiteLabel) {
    super(site);
  }

  /** Surrounds the list, wherever the loop reads from it. */
  over<T>(subject: T): T {
    if (subject !== this.subject) this.turnTo(subject);
    return subject;
  }

  /** The loop has read `element` from its list. */
  see(index: number, element: unknown): void {
    const { contents, nodes } = this;
    if (contents !== undefined) {
      this.visit(contents, index, contents === this.subject ? element : contents[index]);
    } else if (nodes !== undefined) {
      nodes.visit((this.cursor = index));
    }
  }

  override advance(index: number, bound: number, entry: Entry, length?: number): void {
    if (this.nodes === undefined) super.advance(index, bound, entry, length);
    else this.nodes.advance(index, bound, this.site, entry);
  }

  leave(): void {
    this.nodes?.forget();
    this.subject = this.contents = this.nodes = undefined;
    this.forget();
  }

  protected turnTo(subject: unknown, contents = contentsOf(subject)): void {
    this.nodes?.forget();
    this.subject = subject;
    this.contents = contents;
    this.nodes = contents === undefined ? nodeWalkOf(subject) : undefined;
  }
}
