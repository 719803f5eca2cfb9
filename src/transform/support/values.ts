// How a check gets to see the value of an expression.
import type { Node } from 'oxc-parser';
import type { Context } from '../check.js';
import { canEdit } from '../messages/naming.js';
import {
  asMember,
  endsLongChain,
  nameOf,
  nearestOptionalLink,
  outermost,
  propertyName,
  unwrap,
  type Path,
} from '../syntax.js';
import type { RuntimeCall } from '../runtime-call.js';

export function canWatchValue(path: Path): boolean {
  return canEdit(path) && !nearestOptionalLink(path.node) && !endsLongChain(path.node);
}

/** `value` becomes `check(value, …more)`, outside the expression's own edits. It must `canWatchValue`. */
export function watchValue(
  path: Path,
  check: RuntimeCall,
  more: string[],
  { out, guards }: Context,
): void {
  const { node, parent, depth } = path;
  const isShorthand = parent!.node.type === 'Property' && parent!.node.shorthand;
  out.pass(node, (isShorthand ? `${nameOf(node)}:` : '') + out.call(check), more, {
    depth: depth - 0.3,
  });
  guards.noteEdit(path);
}

/** Text that gives the value of a part of `whole` again, and text that lets go of it and gives `site`. */
export function remember(
  part: Node,
  whole: Path,
  site: string,
  { out, variables }: Context,
): { value: string; site: string } {
  const inner = unwrap(part);
  const text =
    inner.type === 'Literal'
      ? out.source.slice(inner.start, inner.end)
      : variables.secondMention(inner, whole.scope);
  if (text && /^[\w$'" .-]+$/.test(text)) return { value: text, site };
  const variable = out.variable(whole.scope);
  out.surround(part, `${out.call('pass')}${variable}=(`, '))', whole.depth + 0.1);
  return { value: variable, site: `${variable}=${site}` };
}

/** The expression or statement that takes the value, and the key that it has there. */
export function userOf(path: Path): { user: Path; key: string } {
  let { parent, key } = outermost(path);
  if (parent!.node.type === 'ChainExpression') ({ parent, key } = outermost(parent!));
  return { user: parent!, key };
}

/** The last name of `f`, `a.b.f` or `(0, a.f)`. */
export function lastNameOf(node: Node): string {
  const inner = unwrap(node);
  if (inner.type === 'SequenceExpression') return lastNameOf(inner.expressions.at(-1)!);
  const member = asMember(inner);
  if (member?.property.type === 'PrivateIdentifier') return member.property.name;
  return (member ? propertyName(member) : nameOf(inner)) ?? '';
}

/** The name of the function that the value is an argument of. */
export function receivingFunction(path: Path): string | undefined {
  const { user, key } = userOf(path);
  return key === 'arguments' && 'callee' in user.node ? lastNameOf(user.node.callee) : undefined;
}

export function isReturned(path: Path): boolean {
  const { user, key } = userOf(path);
  const { type } = user.node;
  return type === 'ReturnStatement' || (type === 'ArrowFunctionExpression' && key === 'body');
}

export function isDiscarded(path: Path): boolean {
  const { user } = userOf(path);
  const { node } = user;
  if (node.type !== 'SequenceExpression') return node.type === 'ExpressionStatement';
  return path.node.end < node.expressions.at(-1)!.start || isDiscarded(user);
}
