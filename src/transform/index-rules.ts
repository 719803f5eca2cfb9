// Rewrites `object[key]`, wherever it is read, written or deleted.
import type { MemberExpression, Node } from 'oxc-parser';
import type { Runtime } from '../../debug/native/runtime.js';
import { callRuntime, RUNTIME, type Rewriter } from './rewriter.js';
import {
  asMember,
  endsLongChain,
  isFunction,
  nameOf,
  nearestOptionalLink,
  outermost,
  propertyName,
  startsNewExpression,
  unwrap,
  type Path,
} from './syntax.js';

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

/** Whether the object of this access can be passed through a call without changing anything else. */
export function canIntercept(path: Path<MemberExpression>): boolean {
  return (
    path.node.object.type !== 'Super' &&
    !nearestOptionalLink(path.node) &&
    !endsLongChain(path.node) &&
    !startsNewExpression(path)
  );
}

function canBeIndex(key: Node): boolean {
  const inner = unwrap(key);
  return (
    inner.type !== 'TemplateLiteral' &&
    nameOf(asMember(inner)?.object) !== 'Symbol' &&
    !(inner.type === 'Literal' && typeof inner.value !== 'number')
  );
}

function canBeArray(object: Node): boolean {
  const inner = unwrap(object);
  return !isFunction(inner) && !/^((Object|Class)Expression|(Template)?Literal)$/.test(inner.type);
}

/** Text that gives the object again, if it is a plain name that the key cannot have changed. */
function secondMention({ object }: MemberExpression): string | undefined {
  return unwrap(object).type === 'ThisExpression' ? 'this' : nameOf(object);
}

/** `a[k]` becomes `a[check(a, k, site)]`, and `f()[k]` becomes `group(t = f())[check(t, k, site)]`. */
function surroundKey(
  path: Path<MemberExpression>,
  check: keyof Runtime,
  site: string,
  out: Rewriter,
): void {
  const { node, depth, scope } = path;
  let object = secondMention(node);
  if (!object) {
    object = out.temporary(scope);
    out.surround(node.object, `${callRuntime('group')}${object} = `, ')', depth);
  }
  const viewLength = check.startsWith('write')
    ? `${RUNTIME}.isView(${object}) && ${object}.length, `
    : '';
  out.surround(
    node.property,
    `${callRuntime(check)}${object}, ${viewLength}(`,
    `), ${site})`,
    depth,
  );
}

/** `a[k]` becomes `read(a, a[k], site)`, and `f()[k]` becomes `read(t = f(), t[k], site)`. */
function surroundRead(
  { node, depth, scope }: Path<MemberExpression>,
  site: string,
  out: Rewriter,
): void {
  const name = secondMention(node);
  const temporary = name ? '' : out.temporary(scope);
  out.surround(
    node,
    callRuntime('read') + (name ? `${name}, ` : `${temporary} = `),
    `, ${site})`,
    depth,
  );
  if (!name) out.surround(node.object, '', `, ${temporary}`, depth);
}

export function rewriteMember(path: Path<MemberExpression>, out: Rewriter): void {
  const { node } = path;
  const isLength = propertyName(node) === 'length';
  if (!isLength && !(node.computed && canBeIndex(node.property))) return;
  if (!canBeArray(node.object) || !canIntercept(path)) return;
  const access = accessOf(path);
  if (isLength)
    return access === 'write' ? out.pass(node.object, 'truncated', [], path) : undefined;

  const site = out.site(node);
  if (!site) return;
  if (access === 'write') surroundKey(path, out.isPedantic ? 'writeStrictly' : 'write', site, out);
  else if (out.isPedantic)
    surroundKey(path, access === 'delete' ? 'deleteStrictly' : 'readStrictly', site, out);
  else if (access === 'read') surroundRead(path, site, out);
}
