import type { CallExpression, Node } from 'oxc-parser';
import { notesByScope, type Check } from '../check.js';
import { methodCallOf, watchLoop } from '../support/method-calls.js';
import { canWatchValue, isReturned, lastNameOf, userOf } from '../support/values.js';
import { asMember, nameOf, propertyName, unwrap, type Path } from '../syntax.js';

type Loop = Node & { test: Node | null };

const MAKES_ITERATOR = /^(keys|values|entries|iterator)$/;
const ASSIGNS = /^(VariableDeclarator|AssignmentExpression)$/;

/** The `step` of `!step.done`, as compilers write it. */
function stepInTest(test: Node | null): Node | undefined {
  let node = test && unwrap(test);
  if (node?.type === 'SequenceExpression') node = unwrap(node.expressions.at(-1)!);
  while (node?.type === 'UnaryExpression' && node.operator === '!') node = unwrap(node.argument);
  const member = asMember(node?.type === 'AssignmentExpression' ? node.right : node);
  return member && !member.optional && propertyName(member) === 'done' ? member.object : undefined;
}

/** The variable that a loop's steps come from: `it.next()`, `it.n()` or `it()`. */
function iteratorName(step: Node, loopText: string): string | undefined {
  const node = unwrap(step);
  const call = unwrap(node.type === 'AssignmentExpression' ? node.right : node);
  if (call.type === 'CallExpression') return nameOf(asMember(call.callee)?.object ?? call.callee);
  const steps = [...loopText.matchAll(/(?<![\w$.])([\w$]+)\s*=\s*([\w$]+)\.next\(\)/g)];
  return steps.find(([, target]) => target === nameOf(node))?.[2];
}

function isStored(path: Path): boolean {
  const { user, key } = userOf(path);
  if (key !== 'arguments') return ASSIGNS.test(user.node.type) || isReturned(path);
  const isHelper = 'callee' in user.node && lastNameOf(user.node.callee) !== 'from';
  return (
    isHelper && user.node.type === 'CallExpression' && ASSIGNS.test(userOf(user).user.node.type)
  );
}

export const iteratorLoops: Check = (context) => {
  const { out, guards, variables } = context;
  /** By variable, the latest call that it was given, and the loop state that goes with that. */
  const sourcesIn = notesByScope(
    () => new Map<string | undefined, { call: Path<CallExpression>; loop?: string }>(),
  );

  function noteSource(call: Path<CallExpression>): void {
    const { node: user } = userOf(call).user;
    const args = call.node.arguments;
    if (!ASSIGNS.test(user.type) || args.length > 1 || args[0]?.type === 'SpreadElement') return;
    const name = nameOf('id' in user ? user.id : 'left' in user ? user.left : undefined);
    if (name && canWatchValue(call)) sourcesIn(call.scope).set(name, { call });
  }

  function rewriteProtocolLoop({ node, depth, scope }: Path<Loop>): void {
    const step = stepInTest(node.test);
    const { start, end } = node.type === 'IfStatement' ? scope.node : node;
    const name = step && iteratorName(step, out.source.slice(start, end));
    const source = name && sourcesIn(scope).get(name);
    const site = source && out.site(node);
    if (!site) return;
    if (!source.loop) {
      const { call } = source;
      const [argument] = call.node.arguments;
      source.loop = out.variable(variables.named(name, scope)?.scope ?? scope);
      const opening = `${out.call('take')}${source.loop}=${out.call('protocolLoop')}`;
      out.surround(
        argument ?? call.node,
        opening,
        `,${site}))`,
        call.depth + (argument ? 0.1 : -0.3),
      );
      if (!argument) guards.noteEdit(call);
    }
    // Inside the test's own edits, and outside those of the step.
    out.pass(step!, out.call('noteStep'), [source.loop], { depth: depth + 2.1 });
  }

  return {
    ForOfStatement: (path) =>
      watchLoop(path, { subject: 'watchFollowedLoop', view: 'watchFollowedIterator' }, context),
    CallExpression(path) {
      noteSource(path);
      const call = path.node.arguments.length === 0 && methodCallOf(path, context);
      if (call && call.name === 'next') call.watch('watchNext');
      else if (call && MAKES_ITERATOR.test(call.name) && isStored(path)) call.watch('noteIterator');
    },
    ForStatement: rewriteProtocolLoop,
    WhileStatement: rewriteProtocolLoop,
    // In a compiled `async` function, a loop's test starts a case.
    IfStatement(path) {
      if (path.parent!.node.type === 'SwitchCase') rewriteProtocolLoop(path);
    },
  };
};
