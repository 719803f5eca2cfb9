// How a check gets to see the calls of a method.
import type { CallExpression, ForOfStatement, MemberExpression, Node } from 'oxc-parser';
import type { Context } from '../check.js';
import { canIntercept } from '../messages/naming.js';
import {
  asMember,
  dottedName,
  isFunction,
  nameOf,
  propertyName,
  unwrap,
  type Path,
} from '../syntax.js';
import { runsOtherCode } from '../walk.js';
import { quote } from '../rewriter.js';
import type { RuntimeCall } from '../runtime-call.js';

export interface MethodCall {
  readonly name: string;
  /** As the method gets them. */
  readonly args: readonly (Node | null)[];
  /** Nothing, on an ignored line. */
  site(): string | undefined;
  /** Passes the method through a step of the runtime, with the site, the name and any `facts`. */
  watch(step: RuntimeCall, ...facts: string[]): void;
}

/** For `splice.call(…)`. A minifier renames the variable, but `f.call(a, i, 1)` is worth a look. */
function nameOfBorrowed(
  { arguments: args }: CallExpression,
  { object }: MemberExpression,
): string | undefined {
  const count = args.length === 3 && args[2].type === 'Literal' && args[2].value;
  return count === 1 && nameOf(object) ? 'splice' : nameOf(object);
}

/** The method that is called, also where it is borrowed, as in `[].splice.call(array, …)`. */
export function methodCallOf(
  path: Path<CallExpression>,
  { out, guards }: Context,
): MethodCall | undefined {
  const member = asMember(path.node.callee);
  const isIterator = member?.computed && dottedName(member.property) === 'Symbol.iterator';
  const calledName = isIterator ? 'iterator' : member && propertyName(member);
  // `array.find?.()` asks whether there is such a method.
  if (!member || !calledName || path.node.optional || !canIntercept(path)) return undefined;
  const isBorrowed = calledName === 'call' || calledName === 'apply';
  const method = isBorrowed ? asMember(member.object) : member;
  const name = method
    ? isBorrowed
      ? propertyName(method)
      : calledName
    : nameOfBorrowed(path.node, member);
  if (!name) return undefined;

  const [, ...passed] = path.node.arguments;
  const applied = passed[0] && unwrap(passed[0]);
  const borrowedArgs =
    calledName === 'apply' && applied?.type === 'ArrayExpression' ? applied.elements : passed;
  const site = (): string | undefined => out.site(method?.property ?? member.object);
  return {
    name,
    args: isBorrowed ? borrowedArgs : path.node.arguments,
    site,
    watch(step, ...facts) {
      const label = site();
      if (label && isBorrowed) guards.addBorrowedStep(path, step, label);
      else if (label) guards.addStep(path, step, label, quote(name), ...facts);
    },
  };
}

/** Whether calling `callback` may run code that changes a collection. */
export function mayRunOtherCode(callback: Node | null | undefined): boolean {
  const inner = callback && unwrap(callback);
  return !!inner && (!isFunction(inner) || runsOtherCode(inner));
}

/** If a `for…of` can be harmed, has its subject watched; or passes the method through `step`, in `a.keys()` and its kin. */
export function watchLoop(
  path: Path<ForOfStatement>,
  step: RuntimeCall,
  { out, guards }: Context,
): void {
  const { node } = path;
  const site = (runsOtherCode(node.body) || node.await) && out.site(node);
  if (!site) return;
  const call = guards.subjectCall(path);
  const member =
    call && call.node.arguments.length === 0 && !call.node.optional && asMember(call.node.callee);
  const isView =
    member && /^(keys|values|entries)$/.test(propertyName(member) ?? '') && canIntercept(call);
  if (isView) guards.addStep(call, step, site, quote(propertyName(member)!));
  else guards.watchSubject(path, site);
}
