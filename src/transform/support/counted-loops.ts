// Recognises the parts of a `for` that counts up through an array.
import type { MemberExpression, Node } from 'oxc-parser';
import { asMember, dottedName, isNumberLiteral, nameOf, propertyName, unwrap } from '../syntax.js';

/** The `i` of `i++`, `++i`, `i += 1` or `i = i + 1`. */
export function counterOf(update: Node | null): string | undefined {
  const step = update && unwrap(update);
  if (step?.type === 'SequenceExpression') return step.expressions.map(counterOf).find(Boolean);
  if (step?.type === 'UpdateExpression')
    return step.operator === '++' ? nameOf(step.argument) : undefined;
  if (step?.type !== 'AssignmentExpression') return undefined;
  const isOne = (node: Node): boolean => node.type === 'Literal' && node.value === 1;
  const { operator, right } = step;
  const name = nameOf(step.left);
  const addsOne =
    right.type === 'BinaryExpression' &&
    right.operator === '+' &&
    nameOf(right.left) === name &&
    isOne(right.right);
  return (operator === '+=' && isOne(right)) || (operator === '=' && addsOne) ? name : undefined;
}

/** The `a` of `a.length`, also in `a ? a.length : 0`, `a.length >>> 0` and `getLength(a)`. */
export function measuredBy(value: Node | null | undefined): string | undefined {
  const outer = value && unwrap(value);
  const node = outer?.type === 'ChainExpression' ? outer.expression : outer;
  if (node?.type === 'ConditionalExpression')
    return measuredBy(node.consequent) ?? measuredBy(node.alternate);
  if (node?.type === 'LogicalExpression' && node.left.type !== 'LogicalExpression')
    return measuredBy(node.left) ?? measuredBy(node.right);
  if (
    node?.type === 'BinaryExpression' &&
    /^(>>>|-)$/.test(node.operator) &&
    isNumberLiteral(node.right)
  )
    return measuredBy(node.left);
  if (
    node?.type === 'CallExpression' &&
    /length/i.test(nameOf(node.callee) ?? '') &&
    node.arguments[0]
  )
    return measuredBy(node.arguments[0]) ?? dottedName(node.arguments[0]);
  const member = asMember(node);
  return member && propertyName(member) === 'length' ? dottedName(member.object) : undefined;
}

/** The arrays that end a loop: by their length, or by an element as in `(x = a[i])`. */
export function arraysBounding(
  test: Node | null,
  counter: string,
  lengths: Map<string, string>,
): (string | undefined)[] {
  const node = test && unwrap(test);
  if (!node) return [];
  if (/^(Binary|Logical|Assignment)Expression$/.test(node.type) && 'left' in node) {
    return [node.left, node.right].flatMap((side) => arraysBounding(side, counter, lengths));
  }
  if (node.type === 'Identifier') return [lengths.get(node.name)];
  return [
    node.type === 'MemberExpression' && node.computed && nameOf(node.property) === counter
      ? dottedName(node.object)
      : measuredBy(node),
  ];
}

/** The `a[i]` of a test such as `(x = a[i])` or `a[i] !== undefined`, which then is the loop's read. */
export function elementInTest(test: Node | null, counter: string): MemberExpression | undefined {
  let node = test && unwrap(test);
  if (node?.type === 'BinaryExpression') node = unwrap(node.left);
  if (node?.type === 'AssignmentExpression') node = unwrap(node.right);
  const member = asMember(node);
  return member?.computed && nameOf(member.property) === counter ? member : undefined;
}
