import { visitorKeys, type Node, type Program } from 'oxc-parser';
import type { IsOffLimits } from './off-limits.js';
import { bodyOf, isFunction, type Path, type Scope } from './syntax.js';

const BREAKABLE = /^(For|ForIn|ForOf|While|DoWhile|Switch)Statement$/;
const RUNS_OTHER_CODE = /^((Call|New|Await|Yield|TaggedTemplate)Expression|ForOfStatement)$/;

function createScope(node: Node, outer: Scope | undefined): Scope {
  return {
    outer,
    body: bodyOf(node),
    needsTemporary: false,
    deferred: [],
    compared: new Set(),
    splicedAt: new Set(),
    constants: new Set(),
    lengthsOf: new Map(),
  };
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
    hasCalls: RUNS_OTHER_CODE.test(node.type),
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
    leave(path);
    if (path.hasCalls && path.parent) path.parent.hasCalls = true;
  }
}
