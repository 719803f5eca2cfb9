import type { CallExpression, NewExpression } from 'oxc-parser';
import type { Check } from '../check.js';
import { canWatchValue, lastNameOf, watchValue } from '../support/values.js';
import type { Path } from '../syntax.js';

const OUR_NAMES = /Vector|BasicString|Deque|List|Queue|Stack|rdered(Multi)?(Map|Set)/;
const NATIVE = /^((Weak)?(Map|Set)|\w*Array|\w*Error|Date|Promise|Proxy|RegExp|URL)$/;

export const constructions: Check = (context) => {
  const { out } = context;
  // Elsewhere, only a name can tell that a container was passed on under it.
  const importsOurs = out.source.includes('safe-containers');

  function note(path: Path<NewExpression | CallExpression>): void {
    const site = canWatchValue(path) && out.site(path.node);
    if (site) watchValue(path, 'noteConstruction', [site], context);
  }

  return {
    NewExpression(path) {
      const name = lastNameOf(path.node.callee);
      if (OUR_NAMES.test(name) || (importsOurs && !NATIVE.test(name))) note(path);
    },
    CallExpression(path) {
      if (importsOurs && path.node.callee.type === 'Super') note(path);
    },
  };
};
