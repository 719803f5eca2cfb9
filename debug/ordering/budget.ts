/** A range this small is checked in full every time. */
export const SMALL = 32;

/** Decides when an O(n) check may run, so that it adds O(1) to each call, amortised. */
export class Budget {
  /** Elements checked and not yet paid for. It starts at nothing, so the first large check runs. */
  private debt = 0;

  allows(size: number, isPedantic: boolean): boolean {
    if (size <= SMALL || isPedantic) return true;
    if (this.debt-- > 0) return false;
    this.debt = size;
    return true;
  }
}
