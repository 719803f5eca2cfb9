import type { Check } from '../check.js';
import { mayRunOtherCode, methodCallOf, watchLoop } from '../support/method-calls.js';

export const keyLoops: Check = (context) => ({
  ForOfStatement: (path) =>
    watchLoop(path, { subject: 'watchKeyLoop', view: 'watchKeyIterator' }, context),
  CallExpression(path) {
    const call = methodCallOf(path, context);
    if (call?.name === 'forEach' && mayRunOtherCode(call.args[0])) call.watch('watchKeyCallback');
    else if (call?.name === 'delete') call.watch('logKeyDeletion');
    else if (call?.name === 'clear') call.watch('logClear');
  },
});
