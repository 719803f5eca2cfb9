// `vector-too-small`, `vector-too-large`, and `front-removal` in a `Vector` or a `BasicString`.
import { max } from '../../native/support/intrinsics.js';
import type { Tally } from '../tally.js';
import { Room } from './room.js';
import { recasting, type Origin } from './watched.js';

interface Store {
  readonly size: number;
  readonly capacity: number;
  pushBack(value: unknown): void;
  insert(index: number, value: unknown): void;
  replace(from: number, to: number, items: ArrayLike<unknown>): void;
  erase(from: number, to: number): void;
  resize(size: number, fill: unknown): void;
  reserve(capacity: number): void;
  grow(needed: number, wanted: number): void;
}

const recast = recasting(
  (Base: new () => Store) =>
    class extends Base {
      declare room: Room;
      declare moves: Tally;

      override pushBack(value: unknown): void {
        super.pushBack(value);
        this.room.noteSize(this.size);
      }

      override insert(index: number, value: unknown): void {
        super.insert(index, value);
        this.countMove('insert', index, this.size - index - 1, 1);
      }

      override replace(from: number, to: number, items: ArrayLike<unknown>): void {
        const tail = items.length === to - from ? 0 : this.size - to;
        super.replace(from, to, items);
        this.room.noteSize(this.size);
        this.countMove('insert', from, tail, items.length);
      }

      override erase(from: number, to: number): void {
        const tail = this.size - to;
        super.erase(from, to);
        if (to > from) this.countMove('erase', from, tail, to - from);
      }

      override resize(size: number, fill: unknown): void {
        super.resize(size, fill);
        this.room.noteSize(this.size);
      }

      override reserve(capacity: number): void {
        const before = this.capacity;
        super.reserve(capacity);
        if (this.capacity > before) this.room.noteReserve(this.capacity);
      }

      override grow(needed: number, wanted: number): void {
        super.grow(needed, wanted);
        this.room.noteRegrowth(this.size);
      }

      countMove(name: string, index: number, tail: number, own: number): void {
        if (tail > 0)
          this.moves.count(
            index === 0 ? `${name} at the front` : name,
            this.size,
            tail + max(own, 1),
            max(own, 1),
          );
      }
    },
);

export function watchVector(store: object, origin: Origin): void {
  const counting = recast(store);
  counting.room = new Room(
    origin.tally('vector-too-small'),
    origin.tally('vector-too-large'),
    counting.size,
  );
  counting.moves = origin.tally('front-removal');
}
