import type { CallExpression, ForOfStatement, NewExpression, Node } from 'oxc-parser';
import type { PassKind } from '../../../debug/native/checks/spent-iterators/index.js';
import type { Check } from '../check.js';
import { canEdit } from '../messages/naming.js';
import { quote } from '../rewriter.js';
import { canWatchValue, receivingFunction, remember, watchValue } from '../support/values.js';
import { dottedName, nameOf, unwrap, type Path, type Scope } from '../syntax.js';
import { parametersOf } from '../variables.js';

/** A test may well show that an iterator is used up. */
const ASSERTION = /^(expect|assert\w*|\w*[eE]qual|is|same)$/;

const isStored = (node: Node): boolean => /^(Identifier|MemberExpression)$/.test(unwrap(node).type);

function isOwnArguments(node: Node, scope: Scope): boolean {
  const last = parametersOf(scope).at(-1);
  const name = nameOf(node);
  return name === 'arguments' || (last?.type === 'RestElement' && nameOf(last.argument) === name);
}

function isAsserted(path: Path): boolean {
  const whole = path.parent!.node.type === 'MemberExpression' ? path.parent! : path;
  return ASSERTION.test(receivingFunction(whole) ?? '');
}

export const spentIterators: Check = (context) => {
  const { out, guards } = context;
  /** The loops that a statement may leave early. */
  const leftEarly = new Set<Node>();

  function noteExit(path: Path): void {
    const { node } = path;
    const leavesAll = node.type === 'ReturnStatement' || ('label' in node && node.label !== null);
    if (node.type === 'ContinueStatement' && !leavesAll) return;
    for (let loop = path.breakable; loop; loop = leavesAll ? loop.breakable : undefined)
      leftEarly.add(loop.node);
  }

  function kindOf({ node, scope }: Path<ForOfStatement>): PassKind {
    if (leftEarly.has(node)) return 'partial';
    const { async, generator } = scope.node as { async?: boolean; generator?: boolean };
    const body = async || generator ? out.source.slice(node.body.start, node.body.end) : '';
    return /\b(await|yield)\b/.test(body) ? 'shared' : 'whole';
  }

  function watchCollecting(path: Path<CallExpression | NewExpression>): void {
    const { callee, arguments: args } = path.node;
    const collects = nameOf(args[0]) && /^(Array\.from|Set|Map)$/.test(dottedName(callee) ?? '');
    const site = collects && canWatchValue(path) && !isAsserted(path) && out.site(path.node);
    if (!site) return;
    const source = remember(args[0], path, site, context);
    watchValue(path, 'checkCollected', [source.value, source.site], context);
  }

  return {
    BreakStatement: noteExit,
    ContinueStatement: noteExit,
    ReturnStatement: noteExit,
    ForOfStatement(path) {
      const { node } = path;
      const site = !node.await && isStored(node.right) && out.site(node);
      if (site) guards.addPass(path, 'watchPass', site, quote(kindOf(path)));
    },
    SpreadElement(path) {
      const { node, scope } = path;
      const list = path.parent!;
      if (list.node.type === 'ObjectExpression' || !isStored(node.argument)) return;
      if (isOwnArguments(node.argument, scope) || !canEdit(path) || isAsserted(list)) return;
      const site = out.site(node);
      if (site) guards.addPass(path, 'watchPass', site, quote('whole'));
    },
    CallExpression: watchCollecting,
    NewExpression: watchCollecting,
  };
};
