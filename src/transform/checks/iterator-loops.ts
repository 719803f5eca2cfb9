import type { CallExpression, Node } from 'oxc-parser';
import { notesByScope, type Check } from '../check.js';
import { methodCallOf, watchLoop, type MethodCall } from '../support/method-calls.js';
import { canWatchValue, isReturned, lastNameOf, remember, userOf } from '../support/values.js';
import { asMember, nameOf, propertyName, unwrap, type Path, type Scope } from '../syntax.js';

type Loop = Node & { test: Node | null };

const MAKES_ITERATOR = /^(keys|values|entries|iterator)$/;
const AROUND_STEP = /^(Variable|Assignment|Parenthesized|Unary|Member)/;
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

/** For a step in the head of a loop, that loop. */
function takerOfStep(step: Path): Node {
  let path = step.parent!;
  while (AROUND_STEP.test(path.node.type)) path = path.parent!;
  return path.node;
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
  /** By loop, the variable whose steps it follows. */
  const followed = new Map<Node, string>();

  function watchNext(path: Path<CallExpression>, call: MethodCall): void {
    const name = nameOf(asMember(path.node.callee)?.object);
    path.scope.deferred.push(() => {
      if (!name || followed.get(takerOfStep(path)) !== name) call.watch('watchNext');
    });
  }

  function noteSource(call: Path<CallExpression>): void {
    const { node: user } = userOf(call).user;
    const args = call.node.arguments;
    if (!ASSIGNS.test(user.type) || args.length > 1 || args[0]?.type === 'SpreadElement') return;
    const name = nameOf('id' in user ? user.id : 'left' in user ? user.left : undefined);
    if (name && canWatchValue(call)) sourcesIn(call.scope).set(name, { call });
  }

  /** Gives the variable that holds the loop's state, once `call` has made the iterator. */
  function startLoop(call: Path<CallExpression>, owner: Scope, site: string): string {
    const [argument] = call.node.arguments;
    const loop = out.variable(owner);
    const subject = argument ? remember(argument, call, site, context) : { value: 'void 0', site };
    const opening = `${out.call('take')}${loop}=${out.call('protocolLoop')}`;
    out.surround(call.node, opening, `,${subject.value},${subject.site}))`, call.depth - 0.3);
    guards.noteEdit(call);
    return loop;
  }

  function rewriteProtocolLoop({ node, depth, scope }: Path<Loop>): void {
    const step = stepInTest(node.test);
    const { start, end } = node.type === 'IfStatement' ? scope.node : node;
    const name = step && iteratorName(step, out.source.slice(start, end));
    const source = name && sourcesIn(scope).get(name);
    const site = source && out.site(node);
    if (!site) return;
    source.loop ??= startLoop(source.call, variables.named(name, scope)?.scope ?? scope, site);
    followed.set(node, name);
    // Inside the test's own edits, and outside those of the step.
    out.pass(step!, out.call('noteStep'), [source.loop], { depth: depth + 2.1 });
  }

  return {
    ForOfStatement: (path) => watchLoop(path, 'watchFollowedIterator', context),
    CallExpression(path) {
      noteSource(path);
      const call = path.node.arguments.length === 0 && methodCallOf(path, context);
      if (call && call.name === 'next') watchNext(path, call);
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
