import type { Node } from 'oxc-parser';
import { notesByScope, type Check } from '../check.js';
import { ComparatorMarks } from '../support/comparator-marks.js';
import { comparedIn, isOnlyCompared } from '../support/equality-uses.js';
import { methodCallOf } from '../support/method-calls.js';
import { purityMarkOf, type FunctionPath } from '../support/purity.js';
import { PURITY_MARK } from '../../../debug/native/checks/sorting/probing.js';
import { canEdit } from '../messages/naming.js';
import { isReturned, receivingFunction, userOf } from '../support/values.js';
import { isNumberLiteral, unwrap, type Binary, type Path } from '../syntax.js';
import { parametersOf } from '../variables.js';

const KEEPS_SIGN = /^(Logical|Conditional|Unary)Expression$/;

/** Whether a value may be what its function answers, but for its sign and size. */
function isAnswer(path: Path): boolean {
  const { user, key } = userOf(path);
  const { node } = user;
  if (node.type === 'VariableDeclarator') return !path.breakable;
  const isScaled =
    (node.type === 'BinaryExpression' && node.operator === '*') ||
    receivingFunction(path) === 'sign';
  return (KEEPS_SIGN.test(node.type) && key !== 'test') || isScaled
    ? isAnswer(user)
    : isReturned(path);
}

/** As in `(a > b) - (a < b)`, which is never NaN. */
function isBoolean(operand: Node): boolean {
  const node = unwrap(operand);
  if (node.type === 'LogicalExpression') return isBoolean(node.right) && isBoolean(node.left);
  return 'operator' in node && /^(!|[<>]=?|[=!]==?)$/.test(node.operator);
}

export const sorting: Check = (context) => {
  const { out, guards, isCovered, isPedantic } = context;
  const comparedLists = notesByScope((): Node[] => []);

  const marks = new ComparatorMarks(out);

  /** The purity goes with the function, so that a sort anywhere may ask it extra questions. */
  function markComparator(path: FunctionPath): void {
    const purity = purityMarkOf(path.node, isCovered);
    const json = JSON.stringify(purity ?? {}).replace(
      /[/\u2028\u2029]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
    marks.mark(path, purity ? `${PURITY_MARK}${json}*/` : '');
  }

  /** `x - y` becomes `difference(x, y, site)`. */
  function watchDifference(path: Path<Binary>): void {
    const { node, depth, scope } = path;
    if (node.operator !== '-' || parametersOf(scope).length !== 2 || !isAnswer(path)) return;
    const operands = [node.left, node.right];
    const isOfKeys = !operands.some(isNumberLiteral) && !operands.every(isBoolean);
    const site = isOfKeys && canEdit(path) && out.site(node);
    if (!site) return;
    out.surround(node, out.call('difference'), `,${site})`, depth);
    out.close(out.tokenAfter(node.left.end), ',', depth, '-'.length);
    guards.noteEdit(path);
  }

  return {
    CallExpression(path) {
      const call = methodCallOf(path, context);
      const compared = comparedLists(path.scope);
      compared.push(...comparedIn(path.node));
      if (call?.name !== 'sort' && call?.name !== 'toSorted') return;
      const mayBeExempt = call.args.length === 0 && !isPedantic;
      path.scope.deferred.push(() => {
        if (!(mayBeExempt && isOnlyCompared(path, compared, out.source))) call.watch('checkSort');
      });
    },
    BinaryExpression: watchDifference,
    FunctionDeclaration: markComparator,
    FunctionExpression: markComparator,
    ArrowFunctionExpression: markComparator,
  };
};
