import type { Flavour } from '../../../containers/keyed/keyed-store.js';
import type { Entry } from '../../../containers/ordered/page.js';
import type { Comparator } from '../../../containers/support/compare.js';
import type { Checker } from '../base/checker.js';
import { TagLedger } from '../linked/tag-ledger.js';
import { OrderAudit } from '../../ordering/order-audit.js';
import type { Call } from '../../reports/call.js';
import { AuditedTree } from './audited-tree.js';
import { NodeLoop } from '../../../containers/linked/node-loop.js';

export class TreeLedger extends TagLedger {
  readonly store: AuditedTree;
  /** A comparator may read its container, which must not set off the comparator again. */
  private isMeeting = false;

  constructor(checker: Checker, flavour: Flavour, compare: Comparator<unknown> | undefined) {
    super(checker);
    this.store = new AuditedTree(this, flavour, new OrderAudit(checker, compare));
    this.store.order.elements = () => new NodeLoop(this.store, 1, 'key');
  }

  override isAfter(a: Entry, b: Entry): boolean {
    return this.store.isAfter(a, b);
  }

  override meet(entry: Entry, call: Call): void {
    const { store, checker } = this;
    if (!store.isAuditing || this.isMeeting) return;
    store.order.reporter = checker;
    this.isMeeting = true;
    try {
      checker.guardedAs(call, () => store.verifyNeighbours(entry));
    } finally {
      this.isMeeting = false;
    }
  }
}
