// Gives Node's `assert(value)` the text of its own call, which it would look for at a moved column.
import type { Check } from '../check.js';
import { quote } from '../rewriter.js';
import { asMember, dottedName, nameOf, unwrap } from '../syntax.js';
import { calleeOf, canIntercept } from './naming.js';

const MODULE = /['"](node:)?(assert(\/strict)?|test)['"]/;
const USUAL_NAME = /(^|\.)(assert|ok|strict)$|assert\w*\.default$/;

export const assertions: Check = ({ out, guards }) => {
  if (!MODULE.test(out.source)) return {};
  const aliases = new Set<string | undefined>();
  const isAssertModule = ({ start, end }: { start: number; end: number }): boolean =>
    end - start < 40 && /['"](node:)?assert/.test(out.source.slice(start, end));
  return {
    ImportDeclaration({ node }) {
      if (isAssertModule(node.source))
        for (const { local } of node.specifiers) aliases.add(local.name);
    },
    VariableDeclarator({ node }) {
      if (node.init && isAssertModule(node.init) && nameOf(node.id)) aliases.add(nameOf(node.id));
    },
    CallExpression(path) {
      const { node } = path;
      const callee = unwrap(calleeOf(node));
      const name = dottedName(
        callee.type === 'SequenceExpression' ? callee.expressions.at(-1)! : callee,
      );
      if (!name || !(USUAL_NAME.test(name) || aliases.has(name))) return;
      if (node.arguments.length !== 1 || node.arguments[0].type === 'SpreadElement') return;
      if (node.optional || !canIntercept(path)) return;
      const indent = node.start - out.source.lastIndexOf('\n', node.start) - 1;
      const lines = out.source.slice(node.start, node.end).split(/\r?\n/, 20);
      const text = quote(
        lines.map((line) => line.slice(Math.min(indent, line.search(/\S|$/)))).join('\n  '),
      );
      if (asMember(callee)) return guards.addStep(path, 'quotingMethod', text);
      out.pass(node.callee, out.call('quotingFunction'), [text], { depth: path.depth + 0.25 });
      guards.noteCalleeEdit(path);
    },
  };
};
