import type { Task } from '../harness/benchmark.js';

export interface MapLike<K> {
  set(key: K, value: number): unknown;
  get(key: K): number | undefined;
  delete(key: K): unknown;
}

export function setGetDelete<K>(keys: K[], create: () => MapLike<K>): Task {
  return {
    run() {
      const map = create();
      let sum = 0;
      for (let i = 0; i < keys.length; i++) map.set(keys[i], i);
      for (let i = 0; i < keys.length; i++) sum = (sum + map.get(keys[i])!) | 0;
      for (let i = 0; i < keys.length; i++) map.delete(keys[i]);
      return sum;
    },
  };
}

// The engine inlines these away: each process sees just one kind of map.

export function fromSdsl<K>(map: {
  setElement(key: K, value: number): unknown;
  getElementByKey(key: K): number | undefined;
  eraseElementByKey(key: K): unknown;
}): MapLike<K> {
  return {
    set: (key, value) => map.setElement(key, value),
    get: (key) => map.getElementByKey(key),
    delete: (key) => map.eraseElementByKey(key),
  };
}

export function fromTstl<K>(
  map: Omit<MapLike<K>, 'delete'> & { erase(key: K): unknown },
): MapLike<K> {
  return {
    set: (key, value) => map.set(key, value),
    get: (key) => map.get(key),
    delete: (key) => map.erase(key),
  };
}
