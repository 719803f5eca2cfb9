import type { MemberExpression, Node } from 'oxc-parser';
import type { Context } from '../check.js';
import type { Wrap } from '../messages/guards.js';
import { nameOf, outermost, propertyName, unwrap, type Path } from '../syntax.js';
import { accessOf, canWatchObject } from './indexing.js';
import { canWatchValue } from './values.js';

/** `list[i]`, `list[i++]`, `list[++i]`, `list.item(i)` or `list.at(i)`. */
export interface ElementRead {
  readonly member: Path<MemberExpression>;
  /** The call, where a method reads the element. */
  readonly call: Path | undefined;
  readonly index: Node;
  readonly counter: string;
  /** How far the counter is past the index, once that is read. */
  readonly lead: number;
  isWatched: boolean;
}

export function elementReadOf(member: Path<MemberExpression>): ElementRead | undefined {
  const { node } = member;
  let [index, call]: [Node | undefined, Path | undefined] = [undefined, undefined];
  if (node.computed) {
    index = unwrap(node.property);
  } else if (/^(item|at)$/.test(propertyName(node) ?? '') && member.key === 'callee') {
    call = member.parent!;
    const isCall = call.node.type === 'CallExpression' && canWatchValue(call);
    index = isCall && 'arguments' in call.node ? call.node.arguments[0] : undefined;
  }
  const step = index?.type === 'UpdateExpression' && index.operator === '++' ? index : undefined;
  const counter = nameOf(step?.argument ?? index);
  if (!counter || !canWatchObject(member) || !/read|call/.test(accessOf(member))) return undefined;
  const lead = step && !step.prefix ? 1 : 0;
  return { member, call, index: index!, counter, lead, isWatched: false };
}

/** Puts `over` around the list, and `read` around the element. */
export function watchElementRead(
  element: ElementRead,
  over: Wrap,
  read: Wrap,
  { out, guards }: Context,
): void {
  const { member, call } = element;
  element.isWatched = true;
  // Just inside the edits of the read itself, and just outside them.
  out.surround(member.node.object, ...over, member.depth + 0.5);
  if (call) out.surround(call.node, ...read, call.depth - 0.25);
  else if (accessOf(member) === 'call') guards.addLookup(outermost(member).parent!, read);
  else out.surround(member.node, ...read, member.depth - 0.25);
  guards.noteEdit(member);
}
