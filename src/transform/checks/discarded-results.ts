import type { Check } from '../check.js';
import { methodCallOf } from '../support/method-calls.js';
import { isDiscarded, receivingFunction, userOf } from '../support/values.js';
import type { Path } from '../syntax.js';

const COPIES = new Set(['concat', 'slice', 'toSorted', 'toReversed', 'toSpliced', 'with']);

/** As in `expect(() => { list.with(0, 1); }).not.toThrow()`. */
function isTriedOut(path: Path): boolean {
  let owner = path;
  while (owner.parent && owner.node !== path.scope.node) owner = owner.parent;
  return !!owner.parent && /^expect$|throw/i.test(receivingFunction(owner) ?? '');
}

function isForEachBody(path: Path): boolean {
  const { user } = userOf(path);
  return user.node.type === 'ArrowFunctionExpression' && receivingFunction(user) === 'forEach';
}

export const discardedResults: Check = (context) => ({
  CallExpression(path) {
    const call = methodCallOf(path, context);
    if (
      call &&
      COPIES.has(call.name) &&
      (isDiscarded(path) || isForEachBody(path)) &&
      !isTriedOut(path)
    )
      call.watch('checkDiscarded');
  },
});
