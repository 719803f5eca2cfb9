import type { Flavour } from '../../../containers/keyed/keyed-store.js';
import type { HashOptions } from '../../../containers/unordered/hash-table.js';
import type { Checker } from '../base/checker.js';
import { NodeLedger, type NodeLife } from '../linked/node-ledger.js';
import type { Mutation } from '../base/mutation.js';
import type { Call } from '../../reports/call.js';
import { AuditedTable } from './audited-table.js';
import { TrackedTable } from './tracked-table.js';

/** The lives of a hash table's slots. */
export class SlotLedger extends NodeLedger {
  readonly store: TrackedTable;
  private lives: (NodeLife | undefined)[] = [];

  constructor(
    checker: Checker,
    flavour: Flavour,
    readonly options: HashOptions<unknown>,
  ) {
    super(checker);
    this.store = new (options.hash || options.equals ? AuditedTable : TrackedTable)(
      this,
      flavour,
      options,
    );
  }

  meet(slot: number, call: Call): void {
    if (this.checker.arena?.wasSwept) this.checker.verifyUsable(call);
    this.store.meet(slot, call);
  }

  override invalidateAll(mutation: Mutation): void {
    if (this.lifeCount > 0) this.lives = [];
    super.invalidateAll(mutation);
  }

  protected lifeAt(slot: number): NodeLife | undefined {
    return slot < this.lives.length ? this.lives[slot] : undefined;
  }

  protected setLife(slot: number, life: NodeLife | undefined): void {
    // Growing it in one step keeps V8 from making it a dictionary.
    if (slot >= this.lives.length) this.lives.length = this.store.capacity + 1;
    this.lives[slot] = life;
  }
}
