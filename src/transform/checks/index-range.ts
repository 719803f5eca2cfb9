import type { MemberExpression } from 'oxc-parser';
import { RETURNED } from '../../../debug/native/checks/missed-search/origins.js';
import type { Runtime } from '../../../debug/native/runtime.js';
import type { Check } from '../check.js';
import { originOf, whenKnown } from '../support/index-origins.js';
import { accessOf, canWatchIndex, secondMention } from '../support/indexing.js';
import { fillsAbsentEntry } from '../support/table-entries.js';
import type { Path } from '../syntax.js';

/**
 * The usual base64 decoder writes three bytes a pass, and lets those of the padding drop off the end.
 * The first of the three is still checked.
 */
function writesBase64Padding(path: Path<MemberExpression>, source: string): boolean {
  const user = path.parent!.node;
  if (path.node.property.type !== 'UpdateExpression' || user.type !== 'AssignmentExpression')
    return false;
  return /& ?(15\) ?<< ?4|3\) ?<< ?6)\)? ?\|/.test(source.slice(user.right.start, user.right.end));
}

export const indexRange: Check = (context) => {
  const { out, guards, usage, isPedantic } = context;

  /** The runtime's `IndexOrigin`, as a last argument. */
  function originArgument(path: Path<MemberExpression>): string {
    const origin = originOf(path.node.property, path, context);
    if (origin && origin !== `${RETURNED}`) return `,${origin}`;
    return fillsAbsentEntry(path) ? ',true' : origin ? `,${origin}` : '';
  }

  /** `a[k]` becomes `a[check(a, k, site)]`, and `f()[k]` becomes `pass(t = f())[check(t, k, site)]`. */
  function surroundKey(
    path: Path<MemberExpression>,
    check: keyof Runtime,
    more: () => string,
  ): void {
    const { node, depth, scope } = path;
    const name = secondMention(node);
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
