import { SafeMap, SafeWeakMap } from '../../support/safe-maps.js';
import { isObject } from '../../support/values.js';

const LONGEST_TEXT = 200;

/** Whether remembering a primitive costs next to nothing, once the program has dropped it. */
export function isSmall(key: unknown): boolean {
  return typeof key !== 'string' || key.length <= LONGEST_TEXT;
}

/** Notes by key, which keep no object alive. Of other keys, it takes the small ones that fit. */
export class KeyTable<Note> {
  private objects: WeakMap<object, Note> | undefined = undefined;
  private primitives: Map<unknown, Note> | undefined = undefined;

  constructor(private readonly room: number) {}

  get isFull(): boolean {
    return this.primitives !== undefined && this.primitives.size >= this.room;
  }

  get(key: unknown): Note | undefined {
    return isObject(key) ? this.objects?.get(key) : this.primitives?.get(key);
  }

  set(key: unknown, note: Note): void {
    if (isObject(key)) (this.objects ??= new SafeWeakMap()).set(key, note);
    else if (isSmall(key) && !this.isFull) (this.primitives ??= new SafeMap()).set(key, note);
  }
}
