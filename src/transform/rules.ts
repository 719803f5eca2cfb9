import type { Node } from 'oxc-parser';
import { inertFunctions, rewriteCall, rewriteViewCreation } from './call-rules.js';
import { rewriteMember } from './index-rules.js';
import {
  callingBodies,
  noteBreak,
  noteIndexRead,
  noteLength,
  rewriteCountedLoop,
  rewriteForIn,
  rewriteForOf,
} from './loop-rules.js';
import { markIfPureComparator } from './purity.js';
import { TEMPORARY, type Rewriter } from './rewriter.js';
import { isNumberLiteral, nameOf, type Path } from './syntax.js';

type Rules = {
  [Type in Node['type']]?: (path: Path<Node & { type: Type }>, out: Rewriter) => void;
};

const leaveFunction: Rules['FunctionExpression'] &
  Rules['FunctionDeclaration'] &
  Rules['ArrowFunctionExpression'] = (
  path: Parameters<typeof markIfPureComparator>[0],
  out: Rewriter,
) => {
  if (!path.hasCalls) inertFunctions.add(path.node);
  // Defining a function runs none of it.
  path.hasCalls = false;
  markIfPureComparator(path, out);
};

const RULES: Rules = {
  MemberExpression(path, out) {
    rewriteMember(path, out);
    noteIndexRead(path);
  },
  CallExpression(path, out) {
    rewriteCall(path, out);
    rewriteViewCreation(path, out);
  },
  NewExpression: rewriteViewCreation,
  ForStatement: rewriteCountedLoop,
  ForInStatement: rewriteForIn,
  ForOfStatement: rewriteForOf,
  BreakStatement: noteBreak,
  FunctionDeclaration: leaveFunction,
  FunctionExpression: leaveFunction,
  ArrowFunctionExpression: leaveFunction,
  VariableDeclarator({ node, parent, scope }) {
    noteLength(node.id, node.init, scope);
    const isConstant = 'kind' in parent!.node && parent!.node.kind === 'const';
    const name = isConstant && isNumberLiteral(node.init ?? undefined) && nameOf(node.id);
    if (name) scope.constants.add(name);
  },
  AssignmentExpression: ({ node, scope }) => noteLength(node.left, node.right, scope),
  BinaryExpression({ node, scope }) {
    const variable = isNumberLiteral(node.right)
      ? nameOf(node.left)
      : isNumberLiteral(node.left) && nameOf(node.right);
    if (variable && /^([<>]=?|[=!]==?)$/.test(node.operator)) scope.compared.add(variable);
  },
  UnaryExpression({ node, scope }) {
    const variable = node.operator === '~' && nameOf(node.argument);
    if (variable) scope.compared.add(variable);
  },
};

/** Applies the rules to a node whose children have had theirs. */
export function applyRules(path: Path, out: Rewriter): void {
  (RULES[path.node.type] as ((path: Path, out: Rewriter) => void) | undefined)?.(path, out);
  if (path.key === 'body' && path.hasCalls) callingBodies.add(path.node);

  const { scope } = path;
  if (scope === path.parent?.scope) return;
  for (const action of scope.deferred) action();
  if (scope.needsTemporary) out.declareIn(scope.body!, `var ${TEMPORARY};`);
}
