import { setImmediate } from 'node:timers/promises';

/** Needs `--expose-gc`. It yields first, since a `WeakRef` holds on until the current job ends. */
export async function collectGarbage(): Promise<void> {
  await setImmediate();
  globalThis.gc!();
}

/** For each reference, whether its target outlives a full collection. */
export async function survivors(references: WeakRef<object>[]): Promise<boolean[]> {
  await collectGarbage();
  return references.map((reference) => reference.deref() !== undefined);
}
