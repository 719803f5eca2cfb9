import {
  visitorKeys,
  type ArrowFunctionExpression,
  type Function as FunctionNode,
  type Node,
} from 'oxc-parser';
import { PURE_MARKER } from '../../debug/native/comparators.js';
import type { Rewriter } from './rewriter.js';
import { asMember, dottedName, nameOf, propertyName, type Path } from './syntax.js';

const LARGEST_COMPARATOR = 2000;
const HARMLESS_SYNTAX =
  /^(Identifier|PrivateIdentifier|Literal|Template(Literal|Element)|(Member|Binary|Logical|Conditional|Parenthesized|Chain|This|Array|Object)Expression|(Block|Return|If|Empty)Statement|VariableDeclarat(ion|or)|(Array|Object|Assignment)Pattern|Property|TS\w+)$/;
const HARMLESS_FUNCTIONS =
  /^(Math\.(?!random$)\w+|Number(\.\w+)?|String|Boolean|parseInt|parseFloat|isNaN|Date(\.parse)?)$/;
const HARMLESS_METHODS =
  /^(localeCompare|to(Lower|Upper)Case|getTime|indexOf|includes|startsWith|endsWith|charCodeAt|trim)$/;

function isHarmless(node: Node): boolean {
  if (node.type === 'UnaryExpression') return node.operator !== 'delete';
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression')
    return HARMLESS_SYNTAX.test(node.type) && nameOf(node) !== 'arguments';
  const callee = dottedName(node.callee) ?? '';
  // Without an argument, Date reads the clock.
  if (HARMLESS_FUNCTIONS.test(callee)) return node.arguments.length > 0;
  const method = asMember(node.callee);
  return !!method && HARMLESS_METHODS.test(propertyName(method) ?? '');
}

function compares(node: Node): boolean {
  if (node.type === 'BinaryExpression') return /^(-|[<>]=?)$/.test(node.operator);
  return node.type === 'UnaryExpression' ? node.operator === '-' : nameOf(node) === 'localeCompare';
}

function descendants(roots: Node[]): Node[] {
  const nodes = [...roots];
  for (const node of nodes) {
    const children = (visitorKeys[node.type] ?? []).flatMap(
      (key) => (node as unknown as Record<string, Node | Node[]>)[key],
    );
    nodes.push(...children.filter(Boolean));
  }
  return nodes;
}

/**
 * Marks a function that looks like a comparator and plainly has no side effects, so that a sort
 * anywhere may ask it extra questions. The mark is a parameter with a default, which leaves the
 * function's `length` alone and survives later compilers, as a comment would not.
 */
export function markIfPureComparator(
  { node, depth }: Path<FunctionNode | ArrowFunctionExpression>,
  out: Rewriter,
): void {
  const { params, body } = node;
  if (
    params.length !== 2 ||
    !body ||
    node.async ||
    node.generator ||
    node.end - node.start > LARGEST_COMPARATOR
  )
    return;
  if (
    params.some(({ type }) => type === 'TSParameterProperty') ||
    (nameOf(params[0]) ?? 0) === nameOf(params[1])
  )
    return;
  const nodes = descendants([...params, body]);
  if (nodes.every(isHarmless) && nodes.some(compares))
    out.surround(params[1], '', `, ${PURE_MARKER} = 0`, depth);
}
