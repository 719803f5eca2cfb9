import type { MemberExpression, Node } from 'oxc-parser';
import type { Context } from '../check.js';
import { dottedName, nameOf, outermost, unwrap, type Path } from '../syntax.js';

const WRAPPERS = /^(ExpressionStatement|BlockStatement|ParenthesizedExpression)$/;

/** The `x` of `!x`, `x === undefined` or `x == null`. */
function testedForAbsence(test: Node): Node | undefined {
  const node = unwrap(test);
  if (node.type === 'UnaryExpression') return node.operator === '!' ? node.argument : undefined;
  if (node.type !== 'BinaryExpression' || !node.operator.startsWith('==')) return undefined;
  const { left, right } = node;
  const isNothing =
    nameOf(right) === 'undefined' || (right.type === 'Literal' && right.value === null);
  return isNothing ? left : undefined;
}

/** Whether a write is `a[k] ??= …`, `a[k] = a[k] || …`, `a[k] || (a[k] = …)` or `if (!a[k]) a[k] = …`. */
export function fillsAbsentEntry(target: Path): boolean {
  const assignment = outermost(target).parent!;
  if (assignment.node.type !== 'AssignmentExpression') return false;
  const { operator, right } = assignment.node;
  if (operator !== '=') return operator === '??=' || operator === '||=';
  let owner = assignment.parent!;
  while (WRAPPERS.test(owner.node.type)) owner = owner.parent!;
  const tested = [unwrap(right), owner.node].map((node) =>
    node.type === 'LogicalExpression'
      ? node.left
      : node.type === 'IfStatement' && testedForAbsence(node.test),
  );
  const entry = dottedName(target.node);
  return !!entry && tested.some((node) => node && dottedName(node) === entry);
}

/** Whether the object is a variable's `new Map()` that only ever has brackets, and so works as `{}` would. */
export function isBareCollection(
  { node, scope }: Path<MemberExpression>,
  { out, usage, variables }: Context,
): boolean {
  const variable = usage.isMadeCollection(node.object) && variables.find(node.object, scope);
  if (!variable || variable.declaration.parent!.parent!.node.type === 'ExportNamedDeclaration')
    return false;
  const { start, end } = variable.scope.node;
  const name = nameOf(node.object)!.replaceAll('$', '\\$');
  const otherUses = new RegExp(`(?<![\\w$.])${name}(?![\\w$[])(?! = new \\w+\\(\\))`);
  return !otherUses.test(out.source.slice(start, end));
}
