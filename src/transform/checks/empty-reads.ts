import type { MemberExpression } from 'oxc-parser';
import type { Check } from '../check.js';
import { consumerOf } from '../messages/naming.js';
import { accessOf, canWatchIndex, surroundRead } from '../support/indexing.js';
import { isNumberLiteral, outermost, type Path } from '../syntax.js';
import { keepers } from './kept-nan.js';

/** Whether an `undefined` here fails at once, and so hides nothing. A number is seldom used so. */
function isDereferenced(path: Path): boolean {
  const { key, parent } = outermost(path);
  if (key === 'object') return !('optional' in parent!.node && parent!.node.optional);
  return consumerOf(parent!, key) !== undefined;
}

export const emptyReads: Check = (context) => {
  const { out, usage, isPedantic } = context;

  function keyOf({ node: { property }, scope, depth }: Path<MemberExpression>): string {
    const text = out.source.slice(property.start, property.end);
    const isRepeatable = context.variables.secondMention(property, scope) === text;
    if (isRepeatable || (isNumberLiteral(property) && /^-?\d+$/.test(text))) return text;
    const variable = out.keyTemporary(scope);
    out.surround(property, `${variable}=(`, ')', depth);
    return variable;
  }

  return {
    MemberExpression(path) {
      const { node, scope } = path;
      if (isPedantic || !canWatchIndex(path, usage) || accessOf(path) !== 'read') return;
      const site = (!isDereferenced(path) || usage.isMadeCollection(node.object)) && out.site(node);
      if (!site) return;
      scope.deferred.push(() => {
        const keeper = keepers.get(node);
        const isGeneric = !keeper && usage.knowsCollection(node.object, 'get', scope);
        const more = isGeneric ? [] : [keyOf(path), ...(keeper ? [keeper] : [])];
        surroundRead(path, 'checkRead', site, more, context);
      });
    },
  };
};
