import type { MemberExpression, Node } from 'oxc-parser';
import { notesByScope, type Check } from '../check.js';
import { accessOf, canWatchIndex } from '../support/indexing.js';
import { flowOf, testOf, type Flow } from '../support/nan-flow.js';
import { canWatchValue, isDiscarded, lastNameOf, userOf, watchValue } from '../support/values.js';
import { asMember, dottedName, isNumberLiteral, nameOf, type Path, type Scope } from '../syntax.js';
import { parametersOf } from '../variables.js';

/** By read, the site of the expression that would keep its NaN. `empty-reads` passes that on. */
export const keepers = new WeakMap<Node, string>();

const TRIMS = /^(slice|filter|pop|shift|splice|subarray)$/;
const STRAIGHT = /^(ExpressionStatement|VariableDeclaration|ReturnStatement)$/;
const MOST_VARIABLES = 3;

/** The statement that always computes `path`. */
function statementOf(path: Path): Path | undefined {
  for (; !STRAIGHT.test(path.node.type); path = path.parent!)
    if (/^(Logical|Conditional)Expression$|Statement$|Function|Program/.test(path.node.type))
      return undefined;
  return path;
}

/** Whether nothing can branch off between two expressions. */
function followsStraight(earlier: Path, later: Path): boolean {
  const [first, last] = [statementOf(earlier), statementOf(later)];
  const siblings =
    first && first.parent === last?.parent && (first.parent!.node as { body?: unknown }).body;
  if (!Array.isArray(siblings)) return false;
  const between = siblings.slice(siblings.indexOf(first!.node), siblings.indexOf(last!.node));
  return between.every(({ type }) => STRAIGHT.test(type));
}

export const keptNan: Check = (context) => {
  const { out, usage, variables, isPedantic } = context;
  if (isPedantic) return {};
  /** By name, the later mentions of each variable that a read may flow into. */
  const mentionsIn = notesByScope(() => new Map<string, Path[]>());
  /** The functions whose result is tested, and the lists and properties that are tested or cut down. */
  const lookedAfter = new Set<string | undefined>();
  const watched = new Set<Node>();

  function follow(path: Path): Flow | undefined {
    const flow = flowOf(path, out.source);
    const name = nameOf(flow?.target);
    const mentions = mentionsIn(path.scope);
    if (name && !mentions.has(name)) mentions.set(name, []);
    return flow;
  }

  /** A sum that is made anew on each pass and then compared is tested at once. */
  function isTotalTested({ path, target }: Flow, mentions: Path[]): boolean {
    const next = mentions.find(({ node }) => node.start >= path.node.end);
    const isPerPass = variables.find(target, path.scope)?.declaration.breakable !== undefined;
    return (
      mentions.some((mention) => testOf(mention) === 'nan') ||
      (isPerPass && !!next && !!testOf(next))
    );
  }

  function keeperOf(flow: Flow | undefined, isComputed: boolean, depth: number): Flow | undefined {
    if (!flow) return undefined;
    const { path, end, target } = flow;
    const mentions = mentionsIn(path.scope).get(nameOf(target) ?? '') ?? [];
    if (end === 'total') return isTotalTested(flow, mentions) ? undefined : flow;
    if (end !== 'variable') return isComputed || flow.isComputed ? flow : undefined;
    if (depth === MOST_VARIABLES || mentions.some(testOf)) return undefined;
    for (const mention of mentions.filter(({ node }) => node.start >= path.node.end).slice(0, 8)) {
      if (accessOf(mention) === 'write' || !followsStraight(userOf(path).user, mention)) break;
      const keeper = keeperOf(
        flowOf(mention, out.source),
        isComputed || flow.isComputed,
        depth + 1,
      );
      if (keeper) return keeper;
    }
    return undefined;
  }

  /** The names by which the rest of the file might test what a flow keeps, or cut it off. */
  function namesOf({ path, end, target }: Flow): (string | undefined)[] {
    const member = asMember(target);
    if (end !== 'return') return member ? [dottedName(member), dottedName(member.object)] : [];
    let owner = path;
    while (owner.parent && owner.node !== path.scope.node) owner = owner.parent;
    if (!owner.parent) return [];
    const { user, key } = userOf(owner);
    // A callback's answers go wherever the result of its call does.
    const taker = (key === 'arguments' ? userOf(user).user : user).node;
    if (key === 'arguments' && taker.type === 'MemberExpression' && TRIMS.test(lastNameOf(taker)))
      return [''];
    const parts = [owner.node, taker] as { id?: Node; key?: Node; left?: Node }[];
    return parts
      .flatMap(({ id, key, left }) => id ?? key ?? left ?? [])
      .map(lastNameOf)
      .filter(Boolean);
  }

  function watchKeeper(keeper: Flow, site: string): void {
    const { path, end, target } = keeper;
    if (namesOf(keeper).some((name) => name === '' || (name && lookedAfter.has(name)))) return;
    const member = end === 'store' && path.node.type === 'AssignmentExpression' && asMember(target);
    const isIndexed = member && member.computed;
    if (isIndexed) out.pass(member.object, out.call('noteTarget'), [], { depth: path.depth + 1.4 });
    watchValue(path, 'checkKept', isIndexed ? [site, 'true'] : [site], context);
  }

  /** `a[1] - b[1]` in a comparator is for the sort's check to judge. */
  function isComparing(object: Node, scope: Scope): boolean {
    const names = parametersOf(scope).map(nameOf);
    const { start, end } = scope.node;
    const isPair = names.length === 2 && !!nameOf(object) && names.includes(nameOf(object));
    return isPair && names.every((name) => out.source.slice(start, end).includes(`${name}[`));
  }

  /** `counts[key]++` and `counts[key] += 1` read before they write. */
  function watchCounting(path: Path<MemberExpression>): void {
    const { user } = userOf(path);
    const { node } = user;
    const isAdding =
      node.type === 'AssignmentExpression' &&
      /^[-+]=$/.test(node.operator) &&
      isNumberLiteral(node.right);
    if (node.type !== 'UpdateExpression' && !isAdding) return;
    const site = isDiscarded(user) && canWatchValue(user) && out.site(path.node);
    if (!site) return;
    context.atEnd(() => {
      const object = context.variables.secondMention(path.node.object, path.scope);
      if (!object || lookedAfter.has(dottedName(path.node))) return;
      out.surround(
        path.node.property,
        `${out.call('noteCounted')}${object},(`,
        `),${site})`,
        path.depth + 0.1,
      );
      watchValue(user, 'checkKept', [site], context);
    });
  }

  return {
    MemberExpression(path) {
      const { node, scope } = path;
      if (node.end - node.start < 80) {
        if (TRIMS.test(lastNameOf(node))) lookedAfter.add(dottedName(node.object));
        else if (testOf(path) === 'nan') lookedAfter.add(dottedName(node));
      }
      if (!canWatchIndex(path, usage)) return;
      if (accessOf(path) === 'write') watchCounting(path);
      const flow = accessOf(path) === 'read' && follow(path);
      if (!flow || (flow.end === 'return' && isComparing(node.object, scope))) return;
      scope.deferred.push(() => {
        const keeper = keeperOf(flow, false, 0);
        const site = keeper && canWatchValue(keeper.path) && out.site(keeper.path.node);
        if (!site) return;
        keepers.set(node, site);
        if (!watched.has(keeper.path.node)) context.atEnd(() => watchKeeper(keeper, site));
        watched.add(keeper.path.node);
      });
    },
    Identifier(path) {
      const mentions = mentionsIn(path.scope).get(path.node.name);
      const isName =
        (path.key === 'property' || path.key === 'key') &&
        !('computed' in path.parent!.node && path.parent!.node.computed);
      if (!mentions || isName || path.key === 'id') return;
      mentions.push(path);
      follow(path);
    },
    CallExpression(path) {
      if (testOf(path)) lookedAfter.add(lastNameOf(path.node.callee));
    },
  };
};
