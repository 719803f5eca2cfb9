import type { CallExpression, NewExpression, Node } from 'oxc-parser';
import type { Check } from '../check.js';
import { methodCallOf } from '../support/method-calls.js';
import { isDiscarded, lastNameOf } from '../support/values.js';
import { bodyOf, dottedName, isFunction, nameOf, unwrap, type Scope } from '../syntax.js';
import { valueOf } from '../variables.js';

const WANTS_ANSWER = /^(filter|some|every|find(Last)?(Index)?|sort|toSorted)$/;
/** What compilers turn `async` into, and what gives a new promise. */
const MAKES_PROMISE = /^_*(awaiter|async|async_?to_?generator|then|catch|fetch)\d*$/i;
const COMPILED = /^[^]{0,200}async_?to_?generator/i;

const isAsync = (node: Node): boolean => 'async' in node && node.async === true;

/** The call that is a function's whole answer. */
function returnedCall(node: Node): CallExpression | NewExpression | undefined {
  const last = bodyOf(node)?.body.at(-1);
  const value = last
    ? last.type === 'ReturnStatement' && last.argument
    : 'body' in node && node.body;
  const call = value && unwrap(value as Node);
  return call && (call.type === 'CallExpression' || call.type === 'NewExpression')
    ? call
    : undefined;
}

function returnsPromise(node: Node): boolean {
  const call = isFunction(node) ? returnedCall(node) : undefined;
  if (!call) return false;
  // A minifier renames TypeScript's helper, but leaves its `void 0` arguments.
  const isAwaiter = call.arguments.length === 4 && call.arguments[2].type === 'UnaryExpression';
  const isOfPromises = /(^|\.)(Promise|promises)\b|Async$/.test(dottedName(call.callee) ?? '');
  return isAwaiter || isOfPromises || MAKES_PROMISE.test(lastNameOf(call.callee));
}

export const asyncCallbacks: Check = (context) => {
  const { out, variables } = context;
  /** The names of the file's async functions and methods. */
  const asyncNames = new Set<string>();

  function seemsAsync(callback: Node, scope: Scope): boolean {
    const [write] = variables.find(callback, scope)?.writes ?? [];
    const node = unwrap((write && valueOf(write)) ?? callback);
    if (node.type === 'CallExpression')
      return COMPILED.test(out.source.slice(node.start, node.end));
    const call = isFunction(node) ? returnedCall(node) : undefined;
    return returnsPromise(node) || (!!call && asyncNames.has(lastNameOf(call.callee)));
  }

  function noteNamed(name: Node | null, value: Node | null): void {
    if (nameOf(name) && value && (isAsync(value) || returnsPromise(value)))
      asyncNames.add(nameOf(name)!);
  }

  return {
    FunctionDeclaration: ({ node }) => noteNamed(node.id, node),
    VariableDeclarator: ({ node }) => noteNamed(node.id, node.init),
    MethodDefinition: ({ node }) => noteNamed(node.key, node.value),
    Property: ({ node }) => noteNamed(node.key, node.value),
    CallExpression(path) {
      const call = methodCallOf(path, context);
      const callback = call && WANTS_ANSWER.test(call.name) && call.args[0];
      // With their results dropped, these two call back for every element, as was meant.
      if (!callback || (/^(filter|every)$/.test(call.name) && isDiscarded(path))) return;
      context.atEnd(() => {
        const node = unwrap(callback);
        if (seemsAsync(node, path.scope)) call.watch('checkAnswers', 'true');
        else if (
          isFunction(node)
            ? isAsync(node)
            : /^(Identifier|MemberExpression|CallExpression)$/.test(node.type) &&
              nameOf(node) !== 'Boolean'
        )
          call.watch('checkAnswers');
      });
    },
  };
};
