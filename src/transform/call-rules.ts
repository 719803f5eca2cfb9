// Rewrites calls of the methods that loop, edit, search, sort or copy.
import type { CallExpression, MemberExpression, NewExpression, Node } from 'oxc-parser';
import type { Runtime } from '../../debug/native/runtime.js';
import type { Rewriter } from './rewriter.js';
import {
  asMember,
  dottedName,
  endsLongChain,
  nameOf,
  nearestOptionalLink,
  outermost,
  previousLink,
  propertyName,
  unwrap,
  type Path,
  type Scope,
} from './syntax.js';

const WALKS = new Set(['forEach', 'map', 'filter', 'flatMap', 'some', 'every', 'find', 'reduce']);
const SEARCHES = new Set(['indexOf', 'lastIndexOf', 'findIndex', 'findLastIndex']);
const EDITS = new Set(['splice', 'shift', 'unshift']);
const SORTS = new Set(['sort', 'toSorted']);
const COPIES_RECEIVER = new Set(['set', 'slice', 'subarray', 'copy', 'copyWithin', 'fill']);
const COPIES_ARGUMENT = new Set(['set', 'from', 'decode']);
const OWN_NUMBER = /^(Literal|(Unary|Binary)Expression)$/;
const VIEW_CONSTRUCTOR = /^((Big)?(Int|Uint|Float)\d+(Clamped)?Array|DataView|Buffer\.from)$/;

/** The functions that run no other code, so that a loop with one as its callback needs no watch. */
export const inertFunctions = new WeakSet<Node>();
/** The members in an optional chain that were given a `?.` of their own. */
const madeOptional = new WeakSet<Node>();

function previousOptional(member: MemberExpression): Node | undefined {
  const written = nearestOptionalLink(member);
  let link: Node | undefined = written && member;
  while (link && link !== written && !madeOptional.has(link)) link = previousLink(link);
  return link;
}

/** Passes a method's receiver through the runtime, and keeps an optional chain's short circuit. */
function passReceiver(
  member: MemberExpression,
  check: keyof Runtime,
  more: string[],
  path: Path,
  out: Rewriter,
): void {
  const link = member.optional ? undefined : previousOptional(member);
  if (link) {
    // Neither `f?.()`, whose `this` would be lost, nor `(a?.b.c)()` can be taken apart.
    if (link.type !== 'MemberExpression' || (path.node as CallExpression).callee !== member) return;
    out.pass(link.object, 'optional', [], path);
    out.pass(member.object, 'chained', [JSON.stringify(propertyName(member))], path);
  }
  out.pass(member.object, check, more, path);
  if (!link) return;
  const { object, property, computed } = member;
  // The dot may be on a later line, and nothing may come between it and its question mark.
  if (computed) out.surround({ start: object.end, end: member.end }, '?.', '', path.depth);
  else out.replace({ start: object.end, end: property.start }, '?.');
  madeOptional.add(member);
}

/** A search matters only if its -1 can reach a `splice` untested. */
function whenSearchMatters(path: Path, instrument: () => void): void {
  let { parent, key } = outermost(path);
  if (parent!.node.type === 'ChainExpression') ({ parent, key } = outermost(parent!));
  const user = parent!.node;
  if (user.type === 'UnaryExpression' || user.type === 'BinaryExpression') return;
  const variable =
    user.type === 'VariableDeclarator'
      ? nameOf(user.id)
      : user.type === 'AssignmentExpression' && key === 'right'
        ? nameOf(user.left)
        : undefined;
  if (!variable) return instrument();
  const { compared, splicedAt, deferred } = path.scope;
  deferred.push(() => (splicedAt.has(variable) || !compared.has(variable)) && instrument());
}

function isConstant(variable: string, scope: Scope | undefined): boolean {
  while (scope && !scope.constants.has(variable)) scope = scope.outer;
  return scope !== undefined;
}

/** Whether a `splice` may start at a search's answer. A constant, `-count` or `i - 1` is not one. */
function hasComputedStart(start: Node | undefined, path: Path): string {
  const variable = nameOf(start);
  if (!variable) return String(!start || !OWN_NUMBER.test(unwrap(start).type));
  path.scope.splicedAt.add(variable);
  return String(!isConstant(variable, path.scope));
}

function passCopied(argument: Node | undefined, site: string, path: Path, out: Rewriter): void {
  const isValue =
    argument && /^(Identifier|MemberExpression|CallExpression)$/.test(unwrap(argument).type);
  if (isValue) out.pass(argument, 'copied', [site], path);
}

/** `new Uint8Array(x)` and `Buffer.from(x)`. */
export function rewriteViewCreation(
  path: Path<CallExpression | NewExpression>,
  out: Rewriter,
): void {
  const { callee, arguments: args } = path.node;
  const isNamed = callee.type === 'Identifier' || nameOf(asMember(callee)?.object) === 'Buffer';
  const site =
    args.length === 1 &&
    isNamed &&
    VIEW_CONSTRUCTOR.test(dottedName(callee) ?? '') &&
    out.site(path.node);
  if (!site) return;
  const source = asMember(args[0]);
  if (source && propertyName(source) === 'buffer') {
    if (out.isPedantic) out.pass(source.object, 'wholeBufferOf', [site], path);
  } else if (path.node.type === 'NewExpression') {
    passCopied(args[0], site, path, out);
  }
}

/** `[].splice.call(array, …)` and `array.splice.apply(array, …)`. */
function rewriteBorrowed(
  member: MemberExpression,
  path: Path<CallExpression>,
  out: Rewriter,
): void {
  const method = asMember(member.object);
  const name = method && propertyName(method);
  if (
    !name ||
    nearestOptionalLink(member) ||
    ![WALKS, SEARCHES, EDITS, SORTS].some((names) => names.has(name))
  )
    return;
  const site = out.site(method.property);
  const second = path.node.arguments[1];
  const start = second?.type === 'ArrayExpression' ? (second.elements[0] ?? undefined) : second;
  const more = name === 'splice' ? [hasComputedStart(start, path)] : [];
  if (site) out.pass(member.object, 'borrowed', [JSON.stringify(name), site, ...more], path);
}

export function rewriteCall(path: Path<CallExpression>, out: Rewriter): void {
  const member = asMember(path.node.callee);
  const name = member && propertyName(member);
  if (!name || endsLongChain(member)) return;
  if (name === 'call' || name === 'apply') return rewriteBorrowed(member, path, out);
  const [first] = path.node.arguments;
  const intercept = (check: keyof Runtime, ...more: string[]): void => {
    // `array.find?.()` asks whether there is such a method, which a stand-in would always have.
    const site = path.node.optional ? undefined : out.site(member.property);
    if (site) passReceiver(member, check, [site, ...more], path, out);
    // An ignored edit must not be taken for one by code that is not instrumented.
    else if (EDITS.has(name) && !path.node.optional)
      passReceiver(member, 'truncated', [], path, out);
  };

  const mayMutate = first !== undefined && !inertFunctions.has(unwrap(first));
  if (WALKS.has(name) && mayMutate) intercept(name === 'forEach' ? 'onWalkable' : 'on');
  else if (name === 'findIndex' && mayMutate) intercept('on');
  else if (SEARCHES.has(name)) whenSearchMatters(path, () => intercept('on'));
  else if (name === 'splice') intercept('on', hasComputedStart(first, path));
  else if (EDITS.has(name)) intercept('on');
  else if (SORTS.has(name)) intercept('onSortable');
  else if (name === 'delete' || name === 'clear') intercept('onWalked');
  else if (name === 'pop') passReceiver(member, 'truncated', [], path, out);
  else if (COPIES_RECEIVER.has(name)) intercept('copied');

  const site = COPIES_ARGUMENT.has(name) && out.site(member.property);
  // With two arguments, `set` is mostly a map's, to which a detached view is as good a key as any.
  if (site && (name !== 'set' || path.node.arguments.length === 1))
    passCopied(first, site, path, out);
}
