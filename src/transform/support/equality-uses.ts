// Lists are often sorted only to be compared, and for that any order will do.
import type { CallExpression, Node } from 'oxc-parser';
import { asMember, nameOf, outermost, propertyName, unwrap, type Path } from '../syntax.js';

const EQUALITY = /^(not)?deep(Strict)?Equal$|^(isEqual|isDeepStrictEqual|eql|to(Strict)?Equal)$/i;

function calledName({ callee }: CallExpression): string {
  const member = asMember(callee);
  return (member ? propertyName(member) : nameOf(callee)) ?? '';
}

/** The two sides of `deepEqual(a, b)` or `expect(a).not.toEqual(b)`. */
function sidesOf(call: CallExpression): Node[] {
  if (!EQUALITY.test(calledName(call))) return [];
  let subject = asMember(call.callee)?.object;
  while (subject?.type === 'MemberExpression') subject = subject.object;
  const expected =
    subject?.type === 'CallExpression' && calledName(subject) === 'expect' ? subject.arguments : [];
  return [...expected.slice(0, 1), ...call.arguments].slice(0, 2).map(unwrap);
}

/** What `call` compares with another computed list. A literal one spells out an order that is meant. */
export function comparedIn(call: CallExpression): Node[] {
  const sides = sidesOf(call);
  return sides.length === 2 && sides.every(({ type }) => type !== 'ArrayExpression') ? sides : [];
}

/** Whether a call's result goes only to `compared`, at once or through a variable. */
export function isOnlyCompared(path: Path, compared: readonly Node[], source: string): boolean {
  if (compared.includes(path.node)) return true;
  const user = outermost(path).parent!.node;
  const name = user.type === 'VariableDeclarator' && nameOf(user.id);
  const uses = name ? compared.filter((side) => nameOf(side) === name).length : 0;
  const { body } = path.scope;
  if (uses === 0 || !body) return false;
  const words = source.slice(body.start, body.end).split(/[^\w$]+/);
  return words.filter((word) => word === name).length === uses + 1;
}
