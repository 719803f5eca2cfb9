import type { Entry } from '../reports/trace.js';

/** Told of each touch. If it returns, the touch goes through to the object's old state. */
export type Alarm = (access: 'read' | 'write', key: PropertyKey, entry: Entry) => void;

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** A window on a larger buffer, or a `DataView`, has bytes that others may rightly write. */
function ownBytesOf(view: ArrayBufferView): Uint8Array | undefined {
  const { buffer, byteLength } = view;
  const ownsBuffer = 'length' in view && byteLength > 0 && byteLength === buffer.byteLength;
  return ownsBuffer ? new Uint8Array(buffer) : undefined;
}

/**
 * Makes an object itself raise an alarm, since the user holds no wrapper that could. Its own
 * properties become accessors, and its prototype becomes a proxy. That catches methods too, and with
 * them all use of `#private` fields.
 */
export class Tombstone {
  private readonly prototype: object | null;
  private readonly trapped = new Map<PropertyKey, PropertyDescriptor>();
  /** The values of what cannot be trapped, such as a sealed object's fields or an array's length. */
  private readonly untrapped = new Map<PropertyKey, unknown>();
  private readonly bytes: Uint8Array | undefined;
  private readonly savedBytes: Uint8Array | undefined;
  private readonly elementBytes: number = 1;

  constructor(
    private readonly object: object,
    private readonly alarm: Alarm,
  ) {
    this.prototype = Object.getPrototypeOf(object);
    if (ArrayBuffer.isView(object)) {
      this.bytes = ownBytesOf(object);
      this.elementBytes = (object as Uint8Array).BYTES_PER_ELEMENT;
      this.savedBytes = this.bytes?.slice();
    } else {
      for (const key of Reflect.ownKeys(object)) this.trap(key);
    }
    Reflect.setPrototypeOf(object, this.trappingPrototype());
  }

  /** A property that changed without an alarm, if there is one. */
  findSilentWrite(): PropertyKey | undefined {
    const { object, bytes, savedBytes } = this;
    const changed = bytes?.length ? bytes.findIndex((byte, at) => byte !== savedBytes![at]) : -1;
    if (changed >= 0) return Math.floor(changed / this.elementBytes);
    for (const [key, value] of this.untrapped) {
      if (!Object.is(Reflect.get(object, key), value)) return key;
    }
    return [...this.trapped.keys()].find((key) => !Object.hasOwn(object, key));
  }

  remove(): void {
    Reflect.setPrototypeOf(this.object, this.prototype);
    for (const [key, property] of this.trapped) Reflect.defineProperty(this.object, key, property);
  }

  private trap(key: PropertyKey): void {
    const { object, alarm } = this;
    const property = Object.getOwnPropertyDescriptor(object, key)!;
    if (!property.configurable) {
      if ('value' in property) this.untrapped.set(key, property.value);
      return;
    }
    const get = (): unknown => {
      alarm('read', key, get);
      return property.get ? property.get.call(object) : property.value;
    };
    const set = (value: unknown): void => {
      alarm('write', key, set);
      if (property.writable) property.value = value;
      else property.set?.call(object, value);
    };
    this.trapped.set(key, property);
    Object.defineProperty(object, key, { get, set });
  }

  private trappingPrototype(): object {
    const { alarm } = this;
    const get = (target: object, key: PropertyKey, receiver: unknown): unknown => {
      // Printing a released object while debugging is no misuse.
      if (key === INSPECT) return () => '<released to its ObjectPool>';
      if (key !== 'constructor' && key !== Symbol.toStringTag) alarm('read', key, get);
      return Reflect.get(target, key, receiver);
    };
    const set = (target: object, key: PropertyKey, value: unknown, receiver: unknown): boolean => {
      alarm('write', key, set);
      return Reflect.set(target, key, value, receiver);
    };
    // The old prototype stays in the chain, so `instanceof` gives the same answers.
    return new Proxy(Object.create(this.prototype), { get, set });
  }
}
