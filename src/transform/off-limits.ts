// The code that is left exactly as it is written.
import type { Node } from 'oxc-parser';
import { bodyOf, calledMethod, isFunction, nameOf, unwrap } from './syntax.js';

export type IsOffLimits = (node: Node, parent: Node) => boolean;

/** Where an added call would be a syntax error, or would change what a name means. */
const CLOSED_SYNTAX = new Set([
  'Decorator',
  'WithStatement',
  'TSEnumDeclaration',
  'TSInterfaceDeclaration',
  'TSTypeAnnotation',
]);
/** Methods that run a function where the runtime is not: in a browser, or ahead of the imports. */
const RUNS_ELSEWHERE =
  /^(evaluate(All|Handle|OnNewDocument)?|\$\$?eval|waitForFunction|addInitScript|execute(Async)?Script|hoisted)$/;
const TURNED_INTO_TEXT =
  /(?<![\w$.])([\w$]+)\.toString\(\)|\$\{([\w$]+)\}|(?:\bString|\.evaluate)\(([\w$]+)[,)]/g;
/** Babel's `export *`, which Node knows by its exact text when it lists a CommonJS file's exports. */
const REEXPORT =
  /^Object\.keys\([\w$]+\)\.forEach\(function ?\([\w$]+\) ?\{\s*if ?\([\w$]+ ?[=!]== ?["']default/;

function isAsmModule(node: Node): boolean {
  const first = bodyOf(node)?.[0];
  return !!first && 'directive' in first && first.directive === 'use asm';
}

/** Whether `user` takes its function's text, which must then make sense without the runtime. */
function sendsAway(user: Node): boolean {
  if (user.type === 'CallExpression') return RUNS_ELSEWHERE.test(calledMethod(user) ?? '');
  if (user.type === 'MemberExpression') return nameOf(user.property) === 'toString';
  return user.type === 'BinaryExpression' && user.operator === '+';
}

export function findOffLimits(source: string): IsOffLimits {
  const shownNames = new Set<string | undefined>();
  for (const [, ...names] of source.matchAll(TURNED_INTO_TEXT)) shownNames.add(names.join(''));

  return (node, parent) => {
    if (CLOSED_SYNTAX.has(node.type)) return true;
    if (parent.type === 'Program') {
      if (REEXPORT.test(source.slice(node.start, node.start + 200))) return true;
    }
    const inner = unwrap(node);
    if (!isFunction(inner)) return false;
    const named = parent.type === 'VariableDeclarator' ? parent : inner;
    const name = 'id' in named ? nameOf(named.id) : undefined;
    return isAsmModule(inner) || sendsAway(parent) || shownNames.has(name);
  };
}
