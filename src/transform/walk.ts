import { visitorKeys, type Node, type Program } from 'oxc-parser';
import { guardsNeeded } from './messages/naming.js';
import type { IsOffLimits } from './off-limits.js';
import { bodyOf, isFunction, propertyName, type Path, type Scope } from './syntax.js';

const BREAKABLE = /^(For|ForIn|ForOf|While|DoWhile|Switch)Statement$/;
const RUNS_OTHER_CODE = /^((Call|New|Await|Yield|TaggedTemplate)Expression|ForOfStatement)$/;

const callingNodes = new WeakSet<Node>();

/** For a function or a loop's body that was walked: whether it might change a collection. */
export function runsOtherCode(node: Node): boolean {
  return callingNodes.has(node);
}

/** Setting one of these may move a node out of a live list, as a call can. */
function editsDocument(target: Node): boolean {
  if (target.type !== 'MemberExpression') return false;
  const isOption =
    target.computed &&
    target.object.type === 'MemberExpression' &&
    propertyName(target.object) === 'options';
  return (
    isOption ||
    /^(className|(inner|outer)(HTML|Text)|textContent)$/.test(propertyName(target) ?? '')
  );
}

function createScope(node: Node, outer: Scope | undefined): Scope {
  return { outer, node, body: bodyOf(node), variables: new Set(), deferred: [] };
}

function childPath(parent: Path, key: string, node: Node): Path {
  // Parameters cannot see the body's variables, so they belong to the scope outside.
  const startsScope = key === 'body' && isFunction(parent.node);
  const isBreakable = BREAKABLE.test(parent.node.type) && (key === 'body' || key === 'cases');
  return {
    node,
    parent,
    key,
    depth: parent.depth + 1,
    scope: startsScope ? createScope(parent.node, parent.scope) : parent.scope,
    breakable:
      isFunction(parent.node) || node.type === 'ClassBody'
        ? undefined
        : isBreakable
          ? parent
          : parent.breakable,
    guardsNeeded: guardsNeeded(parent, key),
    hasCalls: RUNS_OTHER_CODE.test(node.type) || (key === 'left' && editsDocument(node)),
  };
}

function childrenOf(path: Path, isOffLimits: IsOffLimits): Path[] {
  const children: Path[] = [];
  for (const key of visitorKeys[path.node.type] ?? []) {
    const value = (path.node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
    for (const node of Array.isArray(value) ? value : [value]) {
      if (node && !isOffLimits(node, path.node)) children.push(childPath(path, key, node));
      else if (node) path.hasCalls = true;
    }
  }
  return children;
}

/** Calls `leave` for every node, children first. It does not recurse: generated code nests deeply. */
export function walk(
  program: Program,
  isOffLimits: IsOffLimits,
  leave: (path: Path) => void,
): void {
  const root: Path = {
    node: program,
    parent: undefined,
    key: '',
    depth: 0,
    scope: createScope(program, undefined),
    breakable: undefined,
    guardsNeeded: 0,
    hasCalls: false,
  };
  const open: { path: Path; children: Path[] }[] = [
    { path: root, children: childrenOf(root, isOffLimits).reverse() },
  ];
  while (open.length > 0) {
    const { path, children } = open[open.length - 1];
    const child = children.pop();
    if (child) {
      open.push({ path: child, children: childrenOf(child, isOffLimits).reverse() });
      continue;
    }
    open.pop();
    const isDefinition = isFunction(path.node);
    if (path.hasCalls && (isDefinition || path.key === 'body')) callingNodes.add(path.node);
    leave(path);
    // Defining a function runs none of it.
    if (path.hasCalls && !isDefinition && path.parent) path.parent.hasCalls = true;
  }
}
