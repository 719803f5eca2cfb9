import type { CallExpression } from 'oxc-parser';
import type { Check, Context } from '../check.js';
import { mayRunOtherCode, methodCallOf, watchLoop } from '../support/method-calls.js';
import { canWatchValue, watchValue } from '../support/values.js';
import { propertyName, type Path } from '../syntax.js';

/** `super.delete(key)` and `super.clear()`, whose method cannot be taken apart from its call. */
function watchSuperCall(path: Path<CallExpression>, context: Context): void {
  const { out, guards } = context;
  const {
    callee,
    arguments: [key],
  } = path.node;
  if (callee.type !== 'MemberExpression' || callee.object.type !== 'Super') return;
  const name = propertyName(callee);
  const site =
    (name === 'delete' || name === 'clear') && canWatchValue(path) && out.site(callee.property);
  if (!site) return;
  if (name === 'clear') return watchValue(path, 'logOwnClear', ['this', site], context);
  if (!key || key.type === 'SpreadElement') return;
  out.pass(key, out.call('logOwnDeletion'), ['this', site], path);
  guards.noteEdit(path);
}

export const keyLoops: Check = (context) => ({
  ForOfStatement: (path) => watchLoop(path, 'watchKeyIterator', context),
  CallExpression(path) {
    watchSuperCall(path, context);
    const call = methodCallOf(path, context);
    if (call?.name === 'forEach' && mayRunOtherCode(call.args[0])) call.watch('watchKeyCallback');
    else if (call?.name === 'delete') call.watch('logKeyDeletion');
    else if (call?.name === 'clear') call.watch('logClear');
  },
});
