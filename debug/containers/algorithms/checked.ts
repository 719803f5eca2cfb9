import { Audit } from './audit.js';

export type Algorithm = (a?: unknown, b?: unknown, c?: unknown, d?: unknown) => unknown;
export type Body = (
  audit: Audit,
  run: Algorithm,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
) => unknown;

/** Makes the checked form of a release algorithm. The name is given, since a minifier changes its own. */
export function checked(name: string, release: CallableFunction, body: Body): Algorithm {
  const run = release as Algorithm;
  const entry: Algorithm = (a, b, c, d) => {
    const audit = new Audit(call);
    try {
      return body(audit, run, a, b, c, d);
    } finally {
      audit.end();
    }
  };
  const call = { name, entry };
  return Object.defineProperty(entry, 'name', { value: name });
}

export const optional = (audit: Audit, callback: unknown): unknown =>
  callback === undefined ? callback : audit.callback(callback);

/** `random`, if one is given, with each of its numbers checked. */
export function checkedRandom(audit: Audit, random: unknown): (() => number) | undefined {
  const draw = optional(audit, random) as (() => number) | undefined;
  return (
    draw &&
    (() => {
      const number = draw();
      if (!(number >= 0 && number < 1))
        audit.reject('a random number', number, 'a function that gives numbers in [0, 1)');
      return number;
    })
  );
}
