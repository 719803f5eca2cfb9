import type { MemberExpression } from 'oxc-parser';
import { BARE, RETURNED } from '../../../debug/native/checks/missed-search/origins.js';
import type { Check } from '../check.js';
import { originOf, whenKnown } from '../support/index-origins.js';
import { accessOf, canWatchIndex } from '../support/indexing.js';
import { writesBase64Padding } from '../support/base64.js';
import { fillsAbsentEntry, isBareCollection } from '../support/table-entries.js';
import type { Path } from '../syntax.js';
import type { RuntimeCall } from '../runtime-call.js';

export const indexRange: Check = (context) => {
  const { out, guards, usage, isPedantic } = context;

  /** The runtime's `IndexOrigin`, as a last argument. */
  function originArgument(path: Path<MemberExpression>): string {
    if (isBareCollection(path, context)) return `,${BARE}`;
    const origin = originOf(path.node.property, path, context);
    if (origin && origin !== `${RETURNED}`) return `,${origin}`;
    return fillsAbsentEntry(path) ? ',true' : origin ? `,${origin}` : '';
  }

  /** `a[k]` becomes `a[check(a, k, site)]`, and `f()[k]` becomes `pass(t = f())[check(t, k, site)]`. */
  function surroundKey(path: Path<MemberExpression>, check: RuntimeCall, more: () => string): void {
    const { node, depth, scope } = path;
    const name = context.variables.secondMention(node.object, scope);
    const object = name ?? out.temporary(scope);
    if (!name) out.surround(node.object, `${out.call('pass')}${object}=`, ')', depth);
    const opening = `${out.call(check)}${object},(${name ? '' : `${object}=0,`}`;
    whenKnown(node.property, scope, context, () =>
      out.surround(node.property, opening, `),${more()})`, depth),
    );
    guards.noteEdit(path);
  }

  return {
    MemberExpression(path) {
      if (!canWatchIndex(path, usage)) return;
      const access = accessOf(path);
      const site = (access === 'write' || isPedantic) && out.site(path.node);
      if (!site || (!isPedantic && writesBase64Padding(path, out.source))) return;
      if (access !== 'write')
        return surroundKey(
          path,
          access === 'delete' ? 'noteDelete' : 'checkReadStrictly',
          () => site,
        );
      const check = isPedantic ? 'checkWriteStrictly' : 'checkWrite';
      surroundKey(path, check, () => site + originArgument(path));
    },
  };
};
