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
  return (
    !isFunction(inner) && !/^((Object|Class)Expression|(Template)?Literal|Super)$/.test(inner.type)
  );
}

/** Whether the object may be an array, and can be passed through a call with nothing else changing. */
export function canWatchObject(path: Path<MemberExpression>): boolean {
  const { node } = path;
  return (
    canBeArray(node.object) && canEdit(path) && !nearestOptionalLink(node) && !endsLongChain(node)
  );
}

export function canWatchIndex(path: Path<MemberExpression>): boolean {
  const key = unwrap(path.node.property);
  return (
    path.node.computed &&
    key.type !== 'TemplateLiteral' &&
    nameOf(asMember(key)?.object) !== 'Symbol' &&
    !(key.type === 'Literal' && typeof key.value !== 'number') &&
    canWatchObject(path)
  );
}

/** Text that gives the object again, if it is a plain name. */
export function secondMention({ object }: MemberExpression): string | undefined {
  return unwrap(object).type === 'ThisExpression' ? 'this' : nameOf(object);
}
