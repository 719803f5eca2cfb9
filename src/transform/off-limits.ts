// The code that is left exactly as it is written.
import type { Node } from 'oxc-parser';
import { bodyOf, isFunction } from './syntax.js';

export type IsOffLimits = (node: Node, parent: Node) => boolean;

/** Where an added call would be a syntax error, or would change what a name means. */
const CLOSED_SYNTAX = new Set([
  'Decorator',
  'WithStatement',
  'TSEnumDeclaration',
  'TSInterfaceDeclaration',
  'TSTypeAnnotation',
]);
/** Babel's `export *`, which Node knows by its exact text when it lists a CommonJS file's exports. */
const REEXPORT =
  /^Object\.keys\([\w$]+\)\.forEach\(function ?\([\w$]+\) ?\{\s*if ?\([\w$]+ ?[=!]== ?["']default/;

function isAsmModule(node: Node): boolean {
  const first = bodyOf(node)?.body[0];
  return !!first && 'directive' in first && first.directive === 'use asm';
}

export function findOffLimits(source: string): IsOffLimits {
  return (node, parent) => {
    if (CLOSED_SYNTAX.has(node.type)) return true;
    if (parent.type === 'Program') {
      if (REEXPORT.test(source.slice(node.start, node.start + 200))) return true;
    }
    return isFunction(node) && isAsmModule(node);
  };
}
