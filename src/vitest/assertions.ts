// Follows Vitest's own assertions, to learn which violations a test expects.
import { isContainer, picture } from './contents.js';
import { mentions } from './mentions.js';
import { acknowledge } from './watch.js';

/** The part of a Chai assertion that we use. */
interface Assertion {
  _obj: unknown;
  __flags: { negate?: boolean };
}

type Method = (...args: unknown[]) => unknown;

/** `toThrow` hands some of its forms to Chai's `throws`. */
const THROW_ASSERTIONS = [
  'throw',
  'throws',
  'Throw',
  'toThrow',
  'toThrowError',
  'toThrowErrorMatchingSnapshot',
  'toThrowErrorMatchingInlineSnapshot',
];

function expectIn(value: unknown): void {
  acknowledge((violation) => mentions(value, violation));
}

function expectThrown(assertion: Assertion): void {
  const subject = assertion._obj;
  if (typeof subject !== 'function' || assertion.__flags.negate) return;
  assertion._obj = new Proxy(subject, {
    apply(...call): unknown {
      try {
        return Reflect.apply(...call);
      } catch (error) {
        expectIn(error);
        throw error;
      }
    },
  });
}

function expectRejection(assertion: Assertion): void {
  const follow = (result: unknown): unknown => {
    // Another kind of thenable may start its work anew on each `then`.
    if (process.getBuiltinModule('util').types.isPromise(result)) result.catch(expectIn);
    return result;
  };
  const subject = assertion._obj;
  assertion._obj = typeof subject === 'function' ? () => follow(subject()) : follow(subject);
}

/** Vitest would compare `toJSON()`, which has no kind and is in hash order. */
function withContainerDiff(assert: Method): Method {
  return function assertWithDiff(this: Assertion, ...args: unknown[]): unknown {
    try {
      return assert.apply(this, args);
    } catch (thrown) {
      const error = thrown as Error & { actual?: unknown; expected?: unknown };
      if (isContainer(error.actual) && isContainer(error.expected))
        Object.assign(error, { actual: picture(error.actual), expected: picture(error.expected) });
      Error.captureStackTrace(error, assertWithDiff);
      throw error;
    }
  };
}

/** An accessor and not a wrapper, since an inline snapshot finds its line by counting frames. */
function onAccess(
  prototype: object,
  name: string,
  access: (assertion: Assertion, member: () => Method) => unknown,
): void {
  let original = Object.getOwnPropertyDescriptor(prototype, name);
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: Assertion): unknown {
      const member = (): Method => original?.get?.call(this) ?? original?.value;
      // A Chai plugin reads a member from the prototype itself, to replace it.
      return this.__flags ? access(this, member) : member();
    },
    set: (value: unknown) => void (original = { value }),
  });
}

export function followAssertions(prototype: object): void {
  const before = (name: string, prepare: (assertion: Assertion) => void): void =>
    onAccess(prototype, name, (assertion, member) => {
      prepare(assertion);
      return member();
    });
  for (const name of THROW_ASSERTIONS) before(name, expectThrown);
  before('rejects', expectRejection);
  // Chai's own assertions all end in `assert`, but only some of Vitest's matchers do.
  const matchers = Object.getOwnPropertyNames(prototype).filter((name) => /^to[A-Z]/.test(name));
  for (const name of matchers) before(name, ({ _obj: subject }) => expectIn(subject));
  onAccess(prototype, 'assert', ({ _obj: subject }, member) => {
    expectIn(subject);
    return isContainer(subject) ? withContainerDiff(member()) : member();
  });
}
