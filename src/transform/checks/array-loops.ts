import type { Check } from '../check.js';
import { IndexLoops } from '../support/index-loops.js';
import { accessOf, canWatchObject } from '../support/indexing.js';
import { mayRunOtherCode, methodCallOf, watchLoop } from '../support/method-calls.js';
import { propertyName } from '../syntax.js';

const WALKS = new Set([
  'forEach',
  'map',
  'filter',
  'flatMap',
  'some',
  'every',
  'find',
  'findIndex',
  'reduce',
]);
const EDITS = new Set(['splice', 'shift', 'unshift']);

export const arrayLoops: Check = (context) => {
  const { out, guards } = context;
  const loops = new IndexLoops(context);
  return {
    CallExpression(path) {
      const call = methodCallOf(path, context);
      if (!call) return;
      if (WALKS.has(call.name) && mayRunOtherCode(call.args[0])) call.watch('watchArrayCallback');
      else if (EDITS.has(call.name) && call.site()) call.watch('logArrayEdit');
      else if (EDITS.has(call.name) || call.name === 'pop') guards.addStep(path, 'noteSilentEdit');
    },
    MemberExpression(path) {
      loops.noteIndexRead(path);
      if (
        propertyName(path.node) !== 'length' ||
        accessOf(path) !== 'write' ||
        !canWatchObject(path)
      )
        return;
      out.pass(path.node.object, out.call('noteLengthWrite'), [], path);
      guards.noteEdit(path);
    },
    ForOfStatement: (path) =>
      watchLoop(path, { subject: 'watchArrayLoop', view: 'watchArrayIterator' }, context),
    ForStatement: (path) => loops.rewriteCounted(path),
    ForInStatement: (path) => loops.rewriteForIn(path),
    BreakStatement: (path) => loops.noteBreak(path),
    VariableDeclarator: ({ node, scope }) => loops.noteLength(node.id, node.init, scope),
    AssignmentExpression: ({ node, scope }) => loops.noteLength(node.left, node.right, scope),
  };
};
