// `list.sort(f)` becomes `call(check(method(list, list.sort, …), site), take(), f)`, and
// `g().sort(f)` starts with `hold(g()).call(check(method(held(), take().sort, …`.
// So the method is read once and before the arguments, and one that no check claims is called
// with no frame of ours beneath it.
import type { SiteLabel } from '../../reports/trace.js';
import { failingCall } from './engine-errors.js';
import { apply, bind, call as nativeCall, callWith, type Method } from './intrinsics.js';
import { builtInName, isArray, isObject, isPlainArray } from './values.js';
import { behindReactive, knownContentsOf } from './reactive-arrays.js';

/** Only ever held across code of ours, and dropped when it is taken. */
let receiver: unknown;

/** What a check does in a method's place. It goes on with `call.proceed(args)`. */
export type Around<Receiver = unknown[]> = (call: Call<Receiver>, args: unknown[]) => unknown;

/** A check's look at a method that is about to be called. It gives that back, or `intercept`s it. */
export type Step = (method: Method, site: SiteLabel) => Method;

export class Call<Receiver = unknown[]> {
  constructor(
    readonly receiver: Receiver,
    readonly method: Method,
    readonly site: SiteLabel,
    readonly around: Around<Receiver>,
    /** Another check's interception of the same call. */
    private readonly inner: Call | undefined,
    /** What the transform saw of the call, for the check that intercepts it. */
    readonly fact: unknown,
  ) {}

  /** The receiver's elements, where they can be read unobserved. */
  get array(): unknown[] {
    return knownContentsOf(this.receiver as unknown[]);
  }

  proceed(args: unknown[]): unknown {
    const { inner } = this;
    return inner ? inner.around(inner, args) : apply(this.method, this.receiver, args);
  }
}

/** What the user's code calls in an intercepted method's place, and so where its stack traces start. */
export function dispatch(this: unknown, ...args: unknown[]): unknown {
  return (this as Call).around(this as Call, args);
}

export function intercept<Receiver>(
  method: Method,
  site: SiteLabel,
  around: Around<Receiver>,
  fact?: unknown,
): Method {
  const inner = method === dispatch ? (receiver as Call) : undefined;
  const self = inner ? inner.receiver : receiver;
  receiver = new Call(self as Receiver, inner ? inner.method : method, site, around, inner, fact);
  return dispatch;
}

/** The object that `method` is about to be called on. */
export function receiverOf(method: Method): unknown {
  return method === dispatch ? (receiver as Call).receiver : receiver;
}

/**
 * The name of `method`, if it is the engine's own and about to be called on a plain array. A reactive
 * array has methods of its own, which go by what they are `calledAs`.
 */
export function arrayMethodName(method: Method, calledAs?: string): string | undefined {
  const self = receiverOf(method);
  // The checks that share a method all take the same receivers.
  if (method === dispatch)
    return isArray(self) ? (builtInName((receiver as Call).method) ?? calledAs) : undefined;
  if (!isArray(self)) return undefined;
  const isPlain = isPlainArray(self);
  const isReactive = !isPlain && behindReactive(self, method) !== undefined;
  // A proxy's traps may be instrumented, and have held receivers of their own.
  receiver = self;
  if (isPlain) return builtInName(method);
  return isReactive ? (builtInName(method) ?? calledAs) : undefined;
}

export function holdReceiver(value: unknown): void {
  receiver = value;
}

export function take(): unknown {
  const value = receiver;
  receiver = undefined;
  return value;
}

/** Has the arguments on the stack once only, which matters when a long array was spread into them. */
export function callWithList(method: Method, self: unknown, args: unknown[]): unknown {
  return method === dispatch
    ? (self as Call).around(self as Call, args)
    : apply(method, self, args);
}

function callable(value: unknown, failure: string): Method {
  return typeof value === 'function' ? (value as Method) : failingCall(failure);
}

const list = (...args: unknown[]): unknown[] => args;

const DEEPEST_NESTING = 50;

/** How many intercepted calls are running the program's callbacks. */
export const nesting = { depth: 0 };

/** Past this, a call runs bare, so that a deep recursion has nearly all of the stack to itself. */
export function hasRoomToNest(): boolean {
  return nesting.depth < DEEPEST_NESTING;
}

/** For `….splice.call(array, …)` and `.apply`, whose real receiver comes with the arguments. */
function borrowed(method: Method, site: SiteLabel, ...steps: Step[]): Method {
  const way = builtInName(receiver) && hasRoomToNest() ? builtInName(method) : undefined;
  if (way !== 'call' && way !== 'apply') return method;
  return intercept<Method>(method, site, (call, args) => {
    const given = way === 'apply' ? (args[1] ?? []) : undefined;
    if (given !== undefined && !isObject(given)) return call.proceed(args);
    const passed = given ? apply(list, null, given as unknown[]) : apply(rest, null, args);
    let checked = call.receiver;
    receiver = args[0];
    for (let index = 0; index < steps.length; index++) checked = steps[index](checked, site);
    return callWithList(checked, take(), passed);
  });
}

const rest = (_: unknown, ...args: unknown[]): unknown[] => args;

export const calls = {
  hold<Runtime>(this: Runtime, value: unknown): Runtime {
    receiver = value;
    return this;
  },
  /** `a?.b.c()` becomes `holdIfPresent(a)?.pass(take().b.c())`, which has a receiver to hold. */
  holdIfPresent<Runtime>(this: Runtime, value: unknown): Runtime | undefined {
    if (value === undefined || value === null) return undefined;
    receiver = value;
    return this;
  },
  /** Also serves as parentheses that cannot join a statement to the line above. */
  pass: <T>(value: T): T => value,
  held: (): unknown => receiver,
  take,
  method(self: unknown, value: unknown, failure: string): Method {
    receiver = self;
    return callable(value, failure);
  },
  /** For `object.method?.()`. */
  boundIfPresent(self: unknown, value: unknown, failure: string): unknown {
    if (value === undefined || value === null) return value;
    return callWith(bind, nativeCall, callable(value, failure), self);
  },
  callable,
  callableIfPresent: (value: unknown, failure: string): unknown =>
    value === undefined || value === null ? value : callable(value, failure),
  call: callWith,
  callWithList,
  list,
  borrowed,
};
