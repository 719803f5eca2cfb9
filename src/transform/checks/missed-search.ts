import type { CallExpression, Node } from 'oxc-parser';
import { notesByScope, type Check } from '../check.js';
import { methodCallOf } from '../support/method-calls.js';
import { isNumberLiteral, nameOf, outermost, unwrap, type Path, type Scope } from '../syntax.js';

export const SEARCHES = new Set(['indexOf', 'lastIndexOf', 'findIndex', 'findLastIndex']);

/** A constant, `-count` or `i - 1` is no search's answer. */
export function isOwnNumber(node: Node): boolean {
  return /^(Literal|(Unary|Binary|Update)Expression)$/.test(unwrap(node).type);
}

export const missedSearch: Check = (context) => {
  const variablesOf = notesByScope(() => ({
    compared: new Set<string | undefined>(),
    splicedAt: new Set<string>(),
    /** The names of `const LAST = -1` and the like. */
    constants: new Set<string | undefined>(),
  }));

  /** A search matters only if its -1 can get anywhere untested. */
  function whenSearchMatters(path: Path<CallExpression>, watch: () => void): void {
    let { parent, key } = outermost(path);
    if (parent!.node.type === 'ChainExpression') ({ parent, key } = outermost(parent!));
    const user = parent!.node;
    if (user.type === 'UnaryExpression' || user.type === 'BinaryExpression') return;
    const target =
      user.type === 'VariableDeclarator'
        ? user.id
        : user.type === 'AssignmentExpression' && key === 'right'
          ? user.left
          : undefined;
    const variable = nameOf(target);
    if (!variable) return watch();
    const { compared, splicedAt } = variablesOf(path.scope);
    path.scope.deferred.push(() => (splicedAt.has(variable) || !compared.has(variable)) && watch());
  }

  function isConstant(variable: string, scope: Scope | undefined): boolean {
    while (scope && !variablesOf(scope).constants.has(variable)) scope = scope.outer;
    return scope !== undefined;
  }

  function mayStartAtSearch(start: Node | null | undefined, scope: Scope): boolean {
    const variable = nameOf(start);
    if (!variable) return !!start && !isOwnNumber(start);
    variablesOf(scope).splicedAt.add(variable);
    return !isConstant(variable, scope);
  }

  return {
    CallExpression(path) {
      const call = methodCallOf(path, context);
      if (call && SEARCHES.has(call.name)) whenSearchMatters(path, () => call.watch('noteSearch'));
      else if (call?.name === 'splice' && mayStartAtSearch(call.args[0], path.scope))
        call.watch('checkSpliceStart');
    },
    VariableDeclarator({ node, parent, scope }) {
      const isConst = 'kind' in parent!.node && parent!.node.kind === 'const';
      if (isConst && isNumberLiteral(node.init)) variablesOf(scope).constants.add(nameOf(node.id));
    },
    BinaryExpression({ node: { left, operator, right }, scope }) {
      const other = isNumberLiteral(right) ? left : isNumberLiteral(left) && right;
      if (other && /^([<>]=?|[=!]==?)$/.test(operator))
        variablesOf(scope).compared.add(nameOf(other));
    },
    UnaryExpression({ node, scope }) {
      if (node.operator === '~') variablesOf(scope).compared.add(nameOf(node.argument));
    },
  };
};
