import { avalanche } from '../support/random.js';
import { hashNumber, hashString } from './hashing.js';
import { RoomyMap } from '../support/roomy-map.js';

/** Gives a table the well-mixed 32-bit hashes of its keys. */
export interface Hasher {
  hash(key: unknown): number;
  /** `key` is about to enter the table, with the hash just given. */
  remember(key: unknown, hash: number): void;
  forget(key: unknown): void;
  forgetAll(): void;
}

export class UserHasher<K> implements Hasher {
  constructor(private readonly usersHash: (key: K) => number) {}

  hash(key: unknown): number {
    const { usersHash } = this;
    return hashNumber(usersHash(key as K));
  }

  remember(): void {}
  forget(): void {}
  forgetAll(): void {}
}

/** Past this length, the hash that the engine caches in a string beats reading it again. */
const LONGEST_HASHED_STRING = 40;

function isHashedByContent(key: unknown): boolean {
  return (
    typeof key === 'number' || (typeof key === 'string' && key.length <= LONGEST_HASHED_STRING)
  );
}

/**
 * Hashes keys as `Map` tells them apart. A key with no cheap hash, such as an object, gets a serial
 * number while it is in the table. A native `Map` keeps those, so no key is ever tagged.
 */
export class DefaultHasher implements Hasher {
  private serials: RoomyMap<unknown, number> | undefined = undefined;
  private nextSerial = 0;

  hash(key: unknown): number {
    if (typeof key === 'number') return hashNumber(key);
    if (isHashedByContent(key)) return hashString(key as string);
    return this.serials?.get(key) ?? avalanche(this.nextSerial);
  }

  remember(key: unknown, hash: number): void {
    if (isHashedByContent(key)) return;
    (this.serials ??= new RoomyMap()).set(key, hash);
    this.nextSerial = (this.nextSerial + 1) | 0;
  }

  forget(key: unknown): void {
    if (!isHashedByContent(key)) this.serials?.delete(key);
  }

  forgetAll(): void {
    this.serials = undefined;
  }
}
