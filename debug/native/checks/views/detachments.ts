// The lines that take a buffer's memory away, for the report on a view that is used afterwards.
import type { Event } from '../../../reports/problem.js';
import type { SiteLabel } from '../../../reports/trace.js';
import { getterOf, realm, type Method } from '../../support/intrinsics.js';
import { SafeWeakMap } from '../../support/safe-maps.js';
import { intercept, receiverOf, type Call } from '../../support/method-calls.js';
import { builtInName, isObject } from '../../support/values.js';

const { WebAssembly: wasm } = realm as { WebAssembly?: { Memory: { prototype: object } } };
const memoryBufferOf = wasm && getterOf<object>(wasm.Memory.prototype, 'buffer');

const detachments = new SafeWeakMap<object, Event>();

export const detachmentOf = (buffer: object): Event | undefined => detachments.get(buffer);

function bufferOfMemory(memory: unknown): object | undefined {
  try {
    return memoryBufferOf?.(memory);
  } catch {
    // A table grows too.
    return undefined;
  }
}

function detach(call: Call<object>, args: unknown[]): unknown {
  const grown = call.fact as object | undefined;
  const result = call.proceed(args);
  const note = grown ? 'grew the memory' : 'transferred it';
  detachments.set(grown ?? call.receiver, { trace: { label: call.site }, note });
  return result;
}

export const calls = {
  noteGrowth(method: Method, site: SiteLabel): Method {
    const buffer = builtInName(method) === 'grow' && bufferOfMemory(receiverOf(method));
    return buffer ? intercept(method, site, detach, buffer) : method;
  },
  noteTransfer: (method: Method, site: SiteLabel): Method =>
    builtInName(method) && isObject(receiverOf(method)) ? intercept(method, site, detach) : method,
  /** Surrounds an item of a transfer list. */
  noteTransferred<T>(item: T, site: SiteLabel): T {
    if (isObject(item)) detachments.set(item, { trace: { label: site }, note: 'transferred it' });
    return item;
  },
};
