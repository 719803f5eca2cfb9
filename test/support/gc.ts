import { setImmediate } from 'node:timers/promises';

/**
 * Node's flags for a test of what is collected. While V8 optimises a closure in the background, it
 * holds all that the closure can see, so a collection at that moment would find dropped objects alive.
 */
export const GC_FLAGS = ['--expose-gc', '--no-concurrent-recompilation'];

/** Needs `GC_FLAGS`. It yields first, since a `WeakRef` holds on until the current job ends. */
export async function collectGarbage(): Promise<void> {
  await setImmediate();
  globalThis.gc!();
}

/** For each reference, whether its target outlives a full collection. */
export async function survivors(references: WeakRef<object>[]): Promise<boolean[]> {
  await collectGarbage();
  return references.map((reference) => reference.deref() !== undefined);
}
