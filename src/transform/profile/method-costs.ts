// Searches, moves and sorts.
import type { CallExpression, Node } from 'oxc-parser';
import type { Check } from '../check.js';
import { quote } from '../rewriter.js';
import { methodCallOf, type MethodCall } from '../support/method-calls.js';
import { canWatchValue, remember, watchValue } from '../support/values.js';
import { asMember, bodyOf, isFunction, nameOf, type Path } from '../syntax.js';

const SEARCHES_FOR_VALUE = /^(indexOf|lastIndexOf|includes)$/;
const SEARCHES_BY_TEST = /^(find(Last)?(Index)?|some|filter)$/;

export const methodCosts: Check = (context) => {
  const { out, guards } = context;

  /** `a.find(x => test)` becomes `countTests(a.find(x => (n=-~n, test)), a, n, …)`. Tells whether it could. */
  function countInPlace(path: Path<CallExpression>, call: MethodCall): boolean {
    const [test] = path.node.arguments;
    const site = call.site();
    if (
      !site ||
      call.args !== path.node.arguments ||
      !test ||
      !isFunction(test) ||
      !canWatchValue(path)
    )
      return false;
    const counter = out.variable(path.scope);
    const count = `${counter}=-~${counter}`;
    const block = bodyOf(test);
    if (block) out.declareIn(block, `${count};`);
    else out.surround((test as { body: Node }).body, `(${count},`, ')', path.depth + 1);
    const { object } = asMember(path.node.callee)!;
    const list = remember(object, { ...path, depth: path.depth + 1 }, site, context);
    if (!nameOf(object)) guards.noteCalleeEdit(path);
    watchValue(
      path,
      'countTests',
      [list.value, counter, `(${counter}=0,${quote(call.name)})`, list.site],
      context,
    );
    return true;
  }

  return {
    CallExpression(path) {
      const call = methodCallOf(path, context);
      if (!call) return;
      const { name } = call;
      if (
        SEARCHES_FOR_VALUE.test(name) ||
        (SEARCHES_BY_TEST.test(name) && !countInPlace(path, call))
      )
        call.watch('countSearch');
      else if (/^(shift|unshift|splice)$/.test(name)) call.watch('countMove');
      else if (/^(sort|toSorted)$/.test(name)) call.watch('countSort');
    },
  };
};
