import type { CallExpression, Node } from 'oxc-parser';
import type { Check } from '../check.js';
import { searchBehind } from '../support/index-origins.js';
import { methodCallOf } from '../support/method-calls.js';
import { lastNameOf } from '../support/values.js';
import {
  asMember,
  dottedName,
  isNumberLiteral,
  nameOf,
  unwrap,
  type Path,
  type Scope,
} from '../syntax.js';
import { valueOf } from '../variables.js';

function isNewArray(node: Node | undefined): boolean {
  const call = node && unwrap(node);
  const isCall = call?.type === 'NewExpression' || call?.type === 'CallExpression';
  return isCall && nameOf(call.callee) === 'Array' && call.arguments.length === 1;
}

export const callArguments: Check = (context) => {
  /** `splice(at, at + 1)`, or a count that is the place of another search. */
  function isEnd(start: Node, count: Node, scope: Scope): boolean {
    const writes = context.variables.find(count, scope)?.writes;
    const value = unwrap((writes?.length === 1 && valueOf(writes[0])) || count);
    const sides = value.type === 'BinaryExpression' &&
      value.operator === '+' && [value.left, value.right];
    const name = dottedName(start);
    if (sides && name && sides.some((side) => dottedName(side) === name)) return true;
    return [start, sides ? sides[0] : value].every((index) => searchBehind(index, scope, context));
  }

  /** `Array(n).map(…)`, also through a variable that the statement above declares. */
  function isJustMade({ node, scope }: Path<CallExpression>): boolean {
    const array = asMember(node.callee)?.object;
    const declaration = context.variables.find(array, scope)?.declaration;
    if (declaration?.scope !== scope) return isNewArray(array);
    const between =
      node.start - declaration.node.end < 80 &&
      context.out.source.slice(declaration.node.end, node.start);
    return (
      isNewArray(valueOf(declaration)) &&
      !!between &&
      !between.split(/[^\w$]+/).includes(nameOf(array)!) &&
      !/\)/.test(between)
    );
  }

  return {
    CallExpression(path) {
      const call = methodCallOf(path, context);
      const [first, second] = call?.args ?? [];
      if (!call || !first) return;
      if (call.name === 'splice' && second && !isNumberLiteral(first))
        call.watch('checkSpliceArguments', `${isEnd(first, second, path.scope)}`);
      if (call.name === 'map' && lastNameOf(first) === 'parseInt') call.watch('checkParseInt');
      if (/^(map|forEach)$/.test(call.name) && isJustMade(path)) call.watch('checkLoopOverNew');
    },
  };
};
