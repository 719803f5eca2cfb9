import type { Check } from '../check.js';
import { IndexLoops } from '../support/index-loops.js';
import { accessOf, canWatchObject } from '../support/indexing.js';
import { mayRunOtherCode, methodCallOf, watchLoop } from '../support/method-calls.js';
import { propertyName } from '../syntax.js';
import { Breaks } from '../support/breaks.js';
import { counterOf } from '../support/counted-loops.js';
import { elementReadOf } from '../support/element-reads.js';
import { Lengths } from '../support/lengths.js';
import { SteppedLoops } from '../support/stepped-loops.js';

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
const EDITS = new Set(['splice', 'shift', 'unshift', 'remove']);

export const arrayLoops: Check = (context) => {
  const { out, guards } = context;
  const lengths = new Lengths();
  const breaks = new Breaks(out);
  const loops = new IndexLoops(context, lengths, breaks);
  const stepped = new SteppedLoops(context, lengths, breaks);
  return {
    CallExpression(path) {
      const call = methodCallOf(path, context);
      if (!call) return;
      if (WALKS.has(call.name) && mayRunOtherCode(call.args[0])) call.watch('watchArrayCallback');
      else if (EDITS.has(call.name) && call.site()) call.watch('logArrayEdit');
      else if (EDITS.has(call.name) || call.name === 'pop') guards.addStep(path, 'noteSilentEdit');
    },
    MemberExpression(path) {
      const read = elementReadOf(path);
      if (read) loops.noteRead(read);
      if (read) stepped.noteRead(read);
      if (
        propertyName(path.node) !== 'length' ||
        accessOf(path) !== 'write' ||
        !canWatchObject(path)
      )
        return;
      out.pass(path.node.object, out.call('noteLengthWrite'), [], path);
      guards.noteEdit(path);
    },
    ForOfStatement: (path) => watchLoop(path, 'watchArrayIterator', context),
    ForStatement: (path) =>
      counterOf(path.node.update) ? loops.rewriteCounted(path) : stepped.rewrite(path),
    ForInStatement: (path) => loops.rewriteForIn(path),
    WhileStatement: (path) => stepped.rewrite(path),
    DoWhileStatement: (path) => stepped.rewrite(path),
    BreakStatement: (path) => breaks.note(path),
    BinaryExpression: (path) => stepped.noteComparison(path),
    UpdateExpression: (path) => stepped.noteStep(path),
    VariableDeclarator: ({ node, scope }) => lengths.note(node.id, node.init, scope),
    AssignmentExpression(path) {
      lengths.note(path.node.left, path.node.right, path.scope);
      stepped.noteStep(path);
    },
  };
};
