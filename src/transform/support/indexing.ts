// How a check gets to see `object[key]`.
import type { MemberExpression, Node } from 'oxc-parser';
import { canEdit } from '../messages/naming.js';
import {
  asMember,
  endsLongChain,
  isFunction,
  nameOf,
  nearestOptionalLink,
  outermost,
  unwrap,
  type Path,
} from '../syntax.js';
import type { Context } from '../check.js';
import type { Usage } from '../usage.js';
import type { RuntimeCall } from '../runtime-call.js';

export type Access = 'read' | 'write' | 'call' | 'delete';

export function accessOf(path: Path): Access {
  const { key, parent } = outermost(path);
  const user = parent!.node;
  if (key === 'callee' || key === 'tag') return 'call';
  if (user.type === 'UnaryExpression' && user.operator === 'delete') return 'delete';
  const isTarget =
    (key === 'left' && /^(Assignment(Expression|Pattern)|For(In|Of)Statement)$/.test(user.type)) ||
    /^(UpdateExpression|ArrayPattern|RestElement)$/.test(user.type) ||
    (key === 'value' && parent!.parent!.node.type === 'ObjectPattern');
  return isTarget ? 'write' : 'read';
}

function canBeArray(object: Node): boolean {
  const inner = unwrap(object);
  // Passing `arguments` on would also make the engine build it.
  return (
    !isFunction(inner) &&
    nameOf(inner) !== 'arguments' &&
    !/^((Object|Class)Expression|(Template)?Literal|Super)$/.test(inner.type)
  );
}

/** Whether the object may be an array, and can be passed through a call with nothing else changing. */
export function canWatchObject(path: Path<MemberExpression>): boolean {
  const { node } = path;
  return (
    canBeArray(node.object) && canEdit(path) && !nearestOptionalLink(node) && !endsLongChain(node)
  );
}

/** A key that is spelled out names a member, unless the object is known for a collection. */
export function canWatchIndex(path: Path<MemberExpression>, usage: Usage): boolean {
  const { computed, object, property } = path.node;
  const key = unwrap(property);
  if (!computed || nameOf(asMember(key)?.object) === 'Symbol') return false;
  const isSpelledOut =
    key.type === 'TemplateLiteral' || (key.type === 'Literal' && typeof key.value !== 'number');
  if (isSpelledOut && !(usage.isMadeCollection(object) && accessOf(path) !== 'call')) return false;
  return canWatchObject(path);
}

/** `a[k]` becomes `check(a, a[k], site)`, and `f()[k]` becomes `check(t = f(), t[k], t = site)`. */
export function surroundRead(
  path: Path<MemberExpression>,
  check: RuntimeCall,
  site: string,
  more: string[],
  { out, guards, variables }: Context,
): void {
  const { node, depth, scope } = path;
  const name = variables.secondMention(node.object, scope);
  const rest = `${['', ...more].join()})`;
  if (name) {
    out.surround(node, `${out.call(check)}${name},`, `,${site}${rest}`, depth);
  } else {
    const temporary = out.temporary(scope);
    out.surround(node, `${out.call(check)}${temporary}=`, `,${temporary}=${site}${rest}`, depth);
    out.surround(node.object, '', `,${temporary}`, depth + 0.25);
  }
  guards.noteEdit(path);
}
