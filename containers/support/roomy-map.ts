/** Above half its limit of 2²⁴, V8's `Map` tries to grow where it could reuse deleted places, and throws. */
const ROOM = 8_000_000;

/** A `Map` that takes any number of insertions and deletions at any size. No value is `undefined`. */
export class RoomyMap<K, V> {
  private readonly entries = new Map<K, V>();
  private overflow: RoomyMap<K, V> | undefined = undefined;

  constructor(private readonly room: number = ROOM) {}

  get size(): number {
    return this.entries.size + (this.overflow?.size ?? 0);
  }

  get(key: K): V | undefined {
    return this.entries.get(key) ?? this.overflow?.get(key);
  }

  set(key: K, value: V): void {
    const { entries } = this;
    const belongsHere =
      entries.size < this.room ? this.overflow?.get(key) === undefined : entries.has(key);
    if (belongsHere) entries.set(key, value);
    else (this.overflow ??= new RoomyMap(this.room)).set(key, value);
  }

  delete(key: K): void {
    if (!this.entries.delete(key)) this.overflow?.delete(key);
  }
}
