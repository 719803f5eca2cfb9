import { max, min } from '../../native/support/intrinsics.js';
import type { Tally } from '../tally.js';

/** How one container's storage fits what it comes to hold. */
export class Room {
  private reserved = 0;

  constructor(
    private readonly tooSmall: Tally,
    private readonly tooLarge: Tally,
    private peak: number,
  ) {}

  noteSize(size: number): void {
    const { peak, reserved } = this;
    if (size <= peak) return;
    this.peak = size;
    this.tooSmall.extend(size, size - peak, size - peak);
    if (reserved > peak) this.tooLarge.extend(size, 0, min(size, reserved) - peak);
  }

  /** All `size` elements are about to move to larger storage. */
  noteRegrowth(size: number): void {
    if (size > 0) this.tooSmall.count('growth', size, size, 0);
  }

  noteReserve(capacity: number): void {
    const had = max(this.reserved, this.peak);
    if (!(capacity > had)) return;
    this.reserved = capacity;
    this.tooLarge.count('reserve', this.peak, capacity - had, 0);
  }
}
