import {
  visitorKeys,
  type ArrowFunctionExpression,
  type Function as FunctionNode,
  type Node,
} from 'oxc-parser';
import type { PurityMark } from '../../../debug/native/checks/sorting/probing.js';
import { asMember, dottedName, nameOf, propertyName, unwrap, type Path } from '../syntax.js';

type FunctionLike = FunctionNode | ArrowFunctionExpression;
export type FunctionPath = Path<FunctionLike>;

const LARGEST_COMPARATOR = 2000;
const HARMLESS_SYNTAX =
  /^(Identifier|PrivateIdentifier|Literal|Template(Literal|Element)|(Member|Binary|Logical|Conditional|Parenthesized|Chain|This|Array|Object)Expression|(Block|Return|If|Empty)Statement|VariableDeclarat(ion|or)|(Array|Object|Assignment)Pattern|Property|TS\w+)$/;
const HARMLESS_FUNCTIONS =
  /^(Math\.(?!random$)\w+|Number(\.\w+)?|String|Boolean|parseInt|parseFloat|isNaN|Date(\.parse)?)$/;
const HARMLESS_METHODS =
  /^(localeCompare|to(Lower|Upper)Case|getTime|indexOf|includes|startsWith|endsWith|charCodeAt|trim)$/;

const LANGUAGE_NAMES =
  /^(Math|Number|String|Boolean|parseInt|parseFloat|isNaN|Date|Infinity|NaN|undefined)$/;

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

/** The variables that a function uses and does not declare, and `this`. */
function outsidersIn(nodes: Node[], params: readonly Node[]): Set<Node> {
  const patterns = nodes.flatMap((node) => (node.type === 'VariableDeclarator' ? [node.id] : []));
  const declared = new Set(descendants([...params, ...patterns]).map(nameOf));
  const keys = new Set<Node | undefined>(nodes.map((node) => keyOf(node)));
  return new Set(
    nodes.filter((node) =>
      node.type === 'Identifier'
        ? !keys.has(node) && !declared.has(node.name) && !LANGUAGE_NAMES.test(node.name)
        : node.type === 'ThisExpression',
    ),
  );
}

/** The `b` of `a.b` and of `{ b: … }`. */
function keyOf(node: Node): Node | undefined {
  if (!('computed' in node) || node.computed) return undefined;
  return 'property' in node ? node.property : 'key' in node ? node.key : undefined;
}

/** Nothing, if a name is computed or cannot be looked up from outside. */
function propertiesRead(nodes: Node[]): string[] | undefined {
  const names = new Set<string>();
  for (const node of nodes) {
    if (node.type === 'ArrayPattern') node.elements.forEach((_, index) => names.add(`${index}`));
    if (node.type !== 'MemberExpression' && node.type !== 'Property') continue;
    const key = node.type === 'Property' ? node.key : node.property;
    const name = key.type === 'Literal' ? String(key.value) : !node.computed && nameOf(key);
    if (!name) return undefined;
    names.add(name);
  }
  return [...names];
}

/** With no way to make a negative number, it is wrong whatever it reads. */
function canSayBefore(node: Node): boolean {
  return ('operator' in node && node.operator === '-') || nameOf(node) === 'localeCompare';
}

function isCandidate({ params, body, async, generator, start, end }: FunctionLike): boolean {
  if (params.length !== 2 || !body || async || generator) return false;
  return (
    end - start <= LARGEST_COMPARATOR && params.every(({ type }) => type !== 'TSParameterProperty')
  );
}

/** For a function that looks like a comparator and plainly has no side effects, what else is known. */
export function purityMarkOf(node: FunctionLike, isCovered: boolean): PurityMark | undefined {
  if (!isCandidate(node)) return undefined;
  const nodes = descendants([...node.params, node.body!]);
  if (!nodes.every(isHarmless) || !nodes.some(compares)) return undefined;
  const outsiders = outsidersIn(nodes, node.params);
  // A copy would not see the variables around the original.
  if (isCovered && outsiders.size > 0) return undefined;
  const readsOthers = nodes.some((user) => {
    const source =
      user.type === 'MemberExpression'
        ? user.object
        : user.type === 'VariableDeclarator' && user.init;
    return !!source && outsiders.has(unwrap(source));
  });
  return {
    reads: propertiesRead(nodes),
    readsOthers: (readsOthers && nodes.some(canSayBefore)) || undefined,
    needsCopy: isCovered || undefined,
  };
}
