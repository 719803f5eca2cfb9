import type { CallExpression, NewExpression, Node, SpreadElement } from 'oxc-parser';
import type { Check } from '../check.js';
import { quote } from '../rewriter.js';
import { methodCallOf } from '../support/method-calls.js';
import { canWatchValue, lastNameOf, watchValue } from '../support/values.js';
import { dottedName, unwrap, type Path } from '../syntax.js';

/** The second is what Babel compiles a spread to. */
const COPIES_ARGUMENT = /^Array\.from$|toConsumableArray/;

const isSpread = (node: Node | null): node is SpreadElement => node?.type === 'SpreadElement';

function isCollectionCopy(node: Node): node is NewExpression {
  return (
    node.type === 'NewExpression' &&
    /^(Set|Map)$/.test(lastNameOf(node.callee)) &&
    node.arguments.length === 1
  );
}

export const copies: Check = (context) => {
  const { out, guards } = context;

  /** The literal in `new Set([...all, one])` or `Buffer.concat([all, one])` is part of that copy. */
  function copyAround(literal: Path): Path {
    const { node } = literal.parent!;
    const isPart =
      isCollectionCopy(node) ||
      (node.type === 'CallExpression' && dottedName(node.callee) === 'Buffer.concat');
    return isPart && literal.key === 'arguments' ? literal.parent! : literal;
  }

  function noteSources(sources: (Node | null)[], path: Path, site: string): void {
    for (const source of sources)
      if (source && !/Literal|^(Spread|Array|Object)/.test(unwrap(source).type))
        out.pass(source, out.call('noteCopied'), [site], { depth: path.depth + 0.9 });
  }

  function countCopy(path: Path, operation: string | undefined, sources: (Node | null)[]): void {
    const site = canWatchValue(path) && out.site(path.node);
    if (!site) return;
    noteSources(sources, path, site);
    if (operation) watchValue(path, 'countCopy', [quote(operation), site], context);
    else watchValue(path, 'countObjectCopy', [site], context);
  }

  function countCall(path: Path<CallExpression>): void {
    const { callee, arguments: args } = path.node;
    const name = dottedName(callee) ?? '';
    const call = methodCallOf(path, context);
    if (name === 'Buffer.concat' && args[0]?.type === 'ArrayExpression')
      countCopy(path, name, args[0].elements);
    else if (name === 'Object.assign' && args[0]?.type === 'ObjectExpression')
      countCopy(path, undefined, args.slice(1));
    else if (COPIES_ARGUMENT.test(name) && args.length === 1) countCopy(path, 'spread', args);
    else if (call?.name === 'concat' || call?.name === 'slice') call.watch('countCopyCall');
  }

  return {
    CallExpression: countCall,
    SpreadElement(path) {
      const whole = path.parent!.node.type === 'ArrayExpression' && copyAround(path.parent!);
      const site =
        whole && canWatchValue(whole) && canWatchValue(path.parent!) && out.site(whole.node);
      if (site) guards.addPass(path, 'noteCopied', site);
    },
    ArrayExpression(path) {
      if (path.node.elements.some(isSpread) && copyAround(path) === path)
        countCopy(path, 'spread', []);
    },
    ObjectExpression(path) {
      const sources = path.node.properties.filter(isSpread).map(({ argument }) => argument);
      if (sources.length > 0) countCopy(path, undefined, sources);
    },
    NewExpression(path) {
      if (isCollectionCopy(path.node))
        countCopy(path, `new ${lastNameOf(path.node.callee)}`, path.node.arguments);
    },
  };
};
