import type { CallExpression, Node } from 'oxc-parser';
import { notesByScope, type Check } from '../check.js';
import {
  isMinusOne,
  originOf,
  searchBehind,
  searchSiteOf,
  whenKnown,
} from '../support/index-origins.js';
import { methodCallOf } from '../support/method-calls.js';
import { canWatchValue, lastNameOf, userOf, watchValue } from '../support/values.js';
import { isNumberLiteral, nameOf, unwrap, type Path } from '../syntax.js';
import { valueOf } from '../variables.js';

const SEARCHES = new Set(['indexOf', 'lastIndexOf', 'findIndex', 'findLastIndex']);
/** These take an index, and run none of the program's code with it. */
const HARMLESS =
  /^(slice|splice|substr(ing)?|char(Code)?At|at|push|min|max|set|log|(last)?indexOf)$/i;

/** A constant, `-count` or `i - 1` is no search's answer. */
function isOwnNumber(node: Node): boolean {
  return /^(Literal|(Unary|Binary|Update)Expression|SpreadElement)$/.test(unwrap(node).type);
}

export const missedSearch: Check = (context) => {
  const { out, variables, atEnd } = context;
  const notesIn = notesByScope(() => ({
    compared: new Set<string | undefined>(),
    /** The variables that start a `splice`, and whose search only running the code can tell. */
    splicedAt: new Set<string | undefined>(),
    returnsFromLoop: false,
  }));

  /** A search matters only if its -1 can get anywhere untested. */
  function whenSearchMatters(path: Path<CallExpression>, watch: () => void): void {
    const {
      user: { node: user },
      key,
    } = userOf(path);
    if (user.type === 'UnaryExpression' || user.type === 'BinaryExpression') return;
    const target =
      user.type === 'VariableDeclarator'
        ? user.id
        : user.type === 'AssignmentExpression' && key === 'right'
          ? user.left
          : undefined;
    const variable = nameOf(target);
    if (!variable) return watch();
    const { compared, splicedAt } = notesIn(path.scope);
    atEnd(() => (splicedAt.has(variable) || !compared.has(variable)) && watch());
  }

  /** Whether the transform can see a search behind `node`, now or at the end of its function. */
  function maySearch(node: Node, { scope }: Path): boolean {
    const [first] = variables.find(node, scope)?.writes ?? [];
    const value = first ? valueOf(first) : node;
    return !!value && (!!searchSiteOf(value, context) || (!!first && isMinusOne(value)));
  }

  function watchArguments(path: Path<CallExpression>): void {
    const { node, scope } = path;
    const index = node.arguments.find((argument) => maySearch(argument, path));
    if (!index || HARMLESS.test(lastNameOf(node.callee)) || !canWatchValue(path)) return;
    whenKnown(index, scope, context, () => {
      const isTested = !!nameOf(index) && notesIn(scope).compared.has(nameOf(index));
      const site = !isTested && searchBehind(index, scope, context);
      if (!site) return;
      out.pass(index, out.call('passIndex'), [site], { depth: path.depth + 0.1 });
      watchValue(path, 'endPassing', [], context);
    });
  }

  function watchReturned(value: Node, path: Path): void {
    const { scope, breakable } = path;
    const pass = (site: string | undefined): void => {
      if (site) out.pass(value, out.call('returnIndex'), [site], path);
    };
    if (breakable && nameOf(value)) notesIn(scope).returnsFromLoop = true;
    else if (isMinusOne(value) && !breakable && notesIn(scope).returnsFromLoop)
      pass(out.site(value));
    else if (maySearch(value, path))
      whenKnown(value, scope, context, () => pass(searchBehind(value, scope, context)));
  }

  return {
    CallExpression(path) {
      const call = methodCallOf(path, context);
      const start = call && /^(splice|toSpliced)$/.test(call.name) && call.args[0];
      if (call && SEARCHES.has(call.name)) whenSearchMatters(path, () => call.watch('noteSearch'));
      watchArguments(path);
      if (!start || isOwnNumber(start)) return;
      whenKnown(start, path.scope, context, () => {
        if (!searchBehind(start, path.scope, context))
          notesIn(path.scope).splicedAt.add(nameOf(start));
        const origin = originOf(start, path, context);
        if (origin !== 'false') call.watch('checkSpliceStart', ...(origin ? [origin] : []));
      });
    },
    ReturnStatement(path) {
      if (path.node.argument) watchReturned(path.node.argument, path);
    },
    ArrowFunctionExpression(path) {
      const site = searchSiteOf(path.node.body, context);
      if (site) out.pass(path.node.body, out.call('returnIndex'), [site], path);
    },
    BinaryExpression({ node: { left, operator, right }, scope }) {
      const other = isNumberLiteral(right) ? left : isNumberLiteral(left) && right;
      if (other && /^([<>]=?|[=!]==?)$/.test(operator)) notesIn(scope).compared.add(nameOf(other));
    },
    UnaryExpression({ node, scope }) {
      if (node.operator === '~') notesIn(scope).compared.add(nameOf(node.argument));
    },
  };
};
