import type { MemberExpression } from 'oxc-parser';
import type { Check } from '../check.js';
import { accessOf, canWatchObject, surroundRead } from '../support/indexing.js';
import {
  canWatchValue,
  receivingFunction,
  remember,
  userOf,
  watchValue,
} from '../support/values.js';
import { dottedName, nameOf, propertyName, unwrap, type Binary, type Path } from '../syntax.js';

/** Whether the code reckons with there being no length. */
function isProbe(path: Path): boolean {
  const {
    user: { node },
    key,
  } = userOf(path);
  if (node.type === 'UnaryExpression') return node.operator === 'typeof';
  if (node.type === 'LogicalExpression') return key === 'left' && node.operator !== '&&';
  if (node.type !== 'BinaryExpression')
    return key === 'arguments' && /^is[A-Z]|^expect$|[eE]qual/.test(receivingFunction(path) ?? '');
  return [node.left, node.right].some(
    (side) => nameOf(side) === 'undefined' || (side.type === 'Literal' && side.value === null),
  );
}

/** Brackets are seen by `empty-reads` and `index-range`, which hand them to this check's runtime. */
export const collectionAsObject: Check = (context) => {
  const { out, usage, isDependency } = context;

  function watchLength(path: Path<MemberExpression>, isMade: boolean): void {
    const { node, scope } = path;
    if (accessOf(path) !== 'read' || !canWatchObject(path) || isProbe(path)) return;
    const site = node.end - node.start < 80 && dottedName(node.object) && out.site(node);
    if (!site) return;
    scope.deferred.push(() => {
      const variable = userOf(path).user.node;
      const isTested =
        variable.type === 'VariableDeclarator' && usage.isTypeTested(variable.id, scope);
      if (
        !isTested &&
        !usage.isTypeTested(node, scope) &&
        !usage.knowsCollection(node.object, 'size', scope)
      )
        surroundRead(path, 'checkLength', site, isMade ? ['true'] : [], context);
    });
  }

  function watchIn(path: Path<Binary>): void {
    const { node, scope } = path;
    const { left, right } = node;
    const site = left.type !== 'PrivateIdentifier' && canWatchValue(path) && out.site(node);
    if (!site || unwrap(right).type === 'ObjectExpression') return;
    scope.deferred.push(() => {
      if (usage.knowsCollection(right, 'has', scope) || usage.readsProperty(right, left, scope))
        return;
      const key = remember(left, path, site, context);
      const object = remember(right, path, key.site, context);
      const isLiteral = unwrap(right).type === 'ArrayExpression' ? ['true'] : [];
      watchValue(path, 'checkIn', [key.value, object.value, object.site, ...isLiteral], context);
    });
  }

  return {
    MemberExpression(path) {
      const { node } = path;
      if (propertyName(node) !== 'length') return;
      const isMade = node.end - node.start < 80 && usage.isMadeCollection(node.object);
      if (!isDependency) watchLength(path, isMade);
    },
    ForInStatement(path) {
      const site = !isDependency && usage.isMadeCollection(path.node.right) && out.site(path.node);
      if (site)
        out.pass(path.node.right, out.call('checkForIn'), [site], { depth: path.depth + 0.1 });
    },
    BinaryExpression(path) {
      if (path.node.operator === 'in') watchIn(path);
    },
  };
};
