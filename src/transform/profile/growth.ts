import type { Node } from 'oxc-parser';
import type { Check } from '../check.js';
import { accessOf, canWatchObject } from '../support/indexing.js';
import { methodCallOf } from '../support/method-calls.js';
import { canWatchValue, watchValue } from '../support/values.js';
import { asMember, propertyName, type Path, type Scope } from '../syntax.js';

const ADDS = /^(push|pushBack|pushFront|unshift|add|set|insert|getOrInsert(Computed)?)$/;
const REMOVES =
  /^(delete|clear|pop|popBack|popFront|shift|splice|erase|eraseIf|extract|extractKey)$/;

export const growth: Check = (context) => {
  const { out, guards, variables } = context;
  const waiting = new Set<Scope>();

  /** What a function makes and fills without a pause has not lived long. */
  function isLocal(receiver: Node | undefined, { scope }: Path): boolean {
    const variable = variables.find(receiver, scope);
    const { init } = (variable?.declaration.node ?? {}) as { init?: Node | null };
    return variable?.scope === scope && /^(Array|New)Expression$/.test(init?.type ?? '');
  }

  return {
    AwaitExpression: ({ scope }) => void waiting.add(scope),
    ForOfStatement: ({ node, scope }) => void (node.await && waiting.add(scope)),
    CallExpression(path) {
      const call = methodCallOf(path, context);
      if (!call || call.args !== path.node.arguments) return;
      const { name } = call;
      if (/^(get|has)$/.test(name) && canWatchValue(path))
        return watchValue(path, 'noteWork', [], context);
      const step = ADDS.test(name) ? 'noteAddition' : REMOVES.test(name) && 'noteRemoval';
      if (!step) return;
      const isOwn = isLocal(asMember(path.node.callee)?.object, path);
      path.scope.deferred.push(() => {
        if (isOwn && !waiting.has(path.scope) && (step === 'noteAddition' || path.scope.outer))
          return;
        if (step === 'noteAddition') call.watch(step);
        else guards.addStep(path, step);
      });
    },
    MemberExpression(path) {
      if (
        propertyName(path.node) !== 'length' ||
        accessOf(path) !== 'write' ||
        !canWatchObject(path)
      )
        return;
      out.pass(path.node.object, out.call('noteTruncation'), [], path);
      guards.noteEdit(path);
    },
  };
};
