import type { Node } from 'oxc-parser';
import type { Change } from '../../../debug/native/checks/shared-fill/index.js';
import type { Check } from '../check.js';
import { quote } from '../rewriter.js';
import { accessOf } from '../support/indexing.js';
import { methodCallOf } from '../support/method-calls.js';
import { canWatchValue, isDiscarded, lastNameOf, userOf, watchValue } from '../support/values.js';
import {
  asMember,
  dottedName,
  nameOf,
  outermost,
  propertyName,
  unwrap,
  type Path,
} from '../syntax.js';
import { parametersOf, valueOf } from '../variables.js';

const CHANGES = /^(push|unshift|splice|pop|shift|add|set|delete)$/;
const FRESH = /^(Array|Object|New)Expression$/;
const DEEPEST = 3;

function isIndexed(node: Node | undefined): boolean {
  const member = asMember(node);
  return !!member?.computed && propertyName(member) === undefined;
}

/** What is done to the object that `path` gives, if that changes it. */
function changeTo(path: Path): Change | undefined {
  let part = outermost(path);
  const call = part.parent!.node;
  if (call.type === 'CallExpression' && call.arguments[0] === part.node)
    return dottedName(call.callee) === 'Object.assign' ? 'write' : undefined;
  for (let depth = 0; depth < DEEPEST && part.key === 'object'; depth++) {
    const member = part.parent!;
    if (member.node.type !== 'MemberExpression' || member.node.optional) return undefined;
    const access = accessOf(member);
    if (access === 'call' && CHANGES.test(lastNameOf(member.node))) {
      if (depth === 0) return 'call';
      return isDiscarded(outermost(member).parent!) ? 'deep' : undefined;
    }
    if (access === 'write' || access === 'delete') return depth === 0 ? 'write' : 'deep';
    part = outermost(member);
  }
  return undefined;
}

export const sharedFill: Check = (context) => {
  const { out, variables, isDependency } = context;
  if (isDependency && !out.source.includes('fill')) return {};

  /** A variable that was read from an index, a loop's variable, or a callback's element. */
  function namesSlot(path: Path): boolean {
    const { node, scope } = path;
    const variable = variables.find(node, scope);
    if (variable) {
      const isLooped = variable.declaration.parent!.parent!.node.type === 'ForOfStatement';
      return isLooped || variable.writes.some((write) => isIndexed(valueOf(write)));
    }
    if (nameOf(parametersOf(scope)[0]) !== nameOf(node)) return false;
    let callback = path;
    while (callback.node !== scope.node) callback = callback.parent!;
    const { user } = userOf(callback);
    return 'callee' in user.node && /^(forEach|map)$/.test(lastNameOf(user.node.callee));
  }

  function watchSlot(path: Path, isSlot: () => boolean): void {
    const change = changeTo(path);
    const site = change && canWatchValue(path) && isSlot() && out.site(path.node);
    if (site) watchValue(path, 'checkSlot', [site, quote(change)], context);
  }

  return {
    MemberExpression: (path) => watchSlot(path, () => isIndexed(path.node)),
    Identifier(path) {
      if (path.key === 'object' || path.key === 'arguments') watchSlot(path, () => namesSlot(path));
    },
    CallExpression(path) {
      const call = methodCallOf(path, context);
      const value = call?.name === 'fill' && call.args[0] && unwrap(call.args[0]);
      if (!value || /^(Literal|(Unary|Binary)Expression)$/.test(value.type)) return;
      const isBuilt =
        value.type === 'CallExpression' && /^(fill|Array|from)$/.test(lastNameOf(value.callee));
      call.watch('noteFill', `${FRESH.test(value.type) || isBuilt}`);
    },
  };
};
