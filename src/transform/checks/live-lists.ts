import type { Check } from '../check.js';
import { mayRunOtherCode, methodCallOf } from '../support/method-calls.js';

const EDITS =
  /^((remove|append|replace)Child(ren)?|remove(Attribute(NS|Node)?|NamedItem|Property)?|(insert|move)Before|append|prepend|before|after|replaceWith|toggle|(delete|insert)(Rule|Row|Cell)|delete)$/;

export const liveLists: Check = (context) => ({
  CallExpression(path) {
    const call = methodCallOf(path, context);
    if (call?.name === 'forEach' && mayRunOtherCode(call.args[0])) call.watch('watchPairCallback');
    else if (call && EDITS.test(call.name)) call.watch('noteLiveEdit');
  },
});
