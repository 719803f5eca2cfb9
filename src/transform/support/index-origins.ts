// Where an index came from, as far as its function shows.
import type { Node } from 'oxc-parser';
import { RETURNED } from '../../../debug/native/checks/missed-search/origins.js';
import type { Context } from '../check.js';
import { asMember, isNumberLiteral, nameOf, unwrap, type Path, type Scope } from '../syntax.js';
import { valueOf, type Variable } from '../variables.js';
import { lastNameOf } from './values.js';

const SEARCH = /indexOf|^find\w*Index|^(search|inArray|binarySearch)$/i;
const BUILT_IN =
  /^(Number|parseInt|parseFloat|charCodeAt|codePointAt|floor|ceil|round|trunc|abs|min|max|imul)$/;

const wrappedCalls = new WeakSet<Node>();

function callIn(value: Node): (Node & { callee: Node }) | undefined {
  const outer = unwrap(value);
  const call = outer.type === 'ChainExpression' ? outer.expression : outer;
  return call.type === 'CallExpression' ? call : undefined;
}

/** The site of a call whose name says that it searches. */
export function searchSiteOf(value: Node, { out }: Context): string | undefined {
  const callee = callIn(value)?.callee;
  if (!callee || !SEARCH.test(lastNameOf(callee))) return undefined;
  return out.site(asMember(callee)?.property ?? callee);
}

export function isMinusOne(node: Node | null | undefined): boolean {
  const inner = node && unwrap(node);
  if (inner?.type !== 'UnaryExpression' || inner.operator !== '-') return false;
  return inner.argument.type === 'Literal' && inner.argument.value === 1;
}

/** The loop or callback in which a write is made only if some test holds. */
function searchAround(write: Path, variable: Variable): Node | undefined {
  const loop = write.scope === variable.scope ? write.breakable?.node : write.scope.node;
  for (let path = write; loop && path.node !== loop; path = path.parent!)
    if (/^(IfStatement|LogicalExpression)$/.test(path.node.type)) return loop;
  return undefined;
}

/** `let at = -1; for (…) if (…) at = i;`, and `use` comes after that. */
function handWrittenSearch(variable: Variable, use: Node): Node | undefined {
  const [first, ...others] = variable.writes;
  if (others.length === 0 || !isMinusOne(valueOf(first))) return undefined;
  const loops = others.map((write) => nameOf(valueOf(write)) && searchAround(write, variable));
  return loops.every((loop) => loop && loop.end <= use.start) ? (loops[0] as Node) : undefined;
}

/** The search that gave `index`, if nothing else may have. To be asked `whenKnown`. */
export function searchBehind(index: Node, scope: Scope, context: Context): string | undefined {
  const variable = context.variables.find(index, scope);
  if (!variable) return searchSiteOf(index, context);
  const loop = handWrittenSearch(variable, index);
  if (loop) return context.out.site(loop);
  const sites = variable.writes.map((write) => {
    const value = valueOf(write);
    return value && searchSiteOf(value, context);
  });
  return sites.every(Boolean)
    ? sites.findLast((_, at) => variable.writes[at].node.start < index.start)
    : undefined;
}

/** Has a call of the program's own tell whether a search gave its result. */
function watchCall(value: Node | undefined, depth: number, { out }: Context): boolean {
  const callee = value && callIn(value)?.callee;
  if (!callee || BUILT_IN.test(lastNameOf(callee))) return false;
  if (!wrappedCalls.has(value))
    out.surround(
      value,
      `${out.call('indexFrom')}${out.call('forgetReturned')}),`,
      ')',
      depth + 0.2,
    );
  wrappedCalls.add(value);
  return true;
}

/** The runtime's `IndexOrigin` for an argument or key of `user`, or nothing. To be asked `whenKnown`. */
export function originOf(index: Node, user: Path, context: Context): string | undefined {
  if (isNumberLiteral(index)) return 'false';
  const site = searchBehind(index, user.scope, context);
  if (site) return site;
  const writes = context.variables.find(index, user.scope)?.writes;
  if (writes?.length === 1 && isNumberLiteral(valueOf(writes[0]))) return 'false';
  const isReturned = writes
    ? writes.length === 1 && watchCall(valueOf(writes[0]), writes[0].depth, context)
    : watchCall(index, user.depth, context);
  return isReturned ? `${RETURNED}` : undefined;
}

/** Runs `action` once all the writes to `index`, if it is a variable, have been met. */
export function whenKnown(index: Node, scope: Scope, context: Context, action: () => void): void {
  (context.variables.find(index, scope)?.scope ?? scope).deferred.push(action);
}
