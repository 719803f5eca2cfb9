import type { CallExpression, MemberExpression, NewExpression, Node } from 'oxc-parser';
import type { Check } from '../check.js';
import { accessOf, canWatchIndex, secondMention } from '../support/indexing.js';
import { consumerOf } from '../messages/naming.js';
import { methodCallOf } from '../support/method-calls.js';
import {
  asMember,
  dottedName,
  nameOf,
  outermost,
  propertyName,
  unwrap,
  type Path,
} from '../syntax.js';

const COPIES_RECEIVER = new Set(['set', 'slice', 'subarray', 'copy', 'copyWithin', 'fill']);
const COPIES_ARGUMENT = new Set(['set', 'from', 'decode']);
const VIEW_CONSTRUCTOR = /^((Big)?(Int|Uint|Float)\d+(Clamped)?Array|DataView|Buffer\.from)$/;

/** Whether an `undefined` here fails at once, and so hides nothing. A number is seldom used so. */
function isDereferenced(path: Path): boolean {
  const { key, parent } = outermost(path);
  return key === 'object' || consumerOf(parent!, key) !== undefined;
}

export const views: Check = (context) => {
  const { out, guards, isPedantic } = context;

  /** `a[k]` becomes `check(a, a[k], site)`, and `f()[k]` becomes `check(t = f(), t[k], t = site)`. */
  function checkRead(path: Path<MemberExpression>): void {
    if (isPedantic || !canWatchIndex(path) || accessOf(path) !== 'read' || isDereferenced(path))
      return;
    const { node, depth, scope } = path;
    const site = out.site(node);
    if (!site) return;
    const name = secondMention(node);
    if (name) {
      out.surround(node, `${out.call('checkRead')}${name},`, `,${site})`, depth);
    } else {
      const temporary = out.temporary(scope);
      out.surround(node, `${out.call('checkRead')}${temporary}=`, `,${temporary}=${site})`, depth);
      out.surround(node.object, '', `,${temporary}`, depth + 0.25);
    }
    guards.noteEdit(path);
  }

  function checkSource(argument: Node | undefined, site: string | undefined, call: Path): void {
    const isValue =
      argument && /^(Identifier|MemberExpression|CallExpression)$/.test(unwrap(argument).type);
    if (isValue && site) out.pass(argument, out.call('checkCopySource'), [site], call);
  }

  /** `new Uint8Array(x)` and `Buffer.from(x)`. */
  function checkCreation(path: Path<CallExpression | NewExpression>): void {
    const { callee, arguments: args } = path.node;
    const isNamed = callee.type === 'Identifier' || nameOf(asMember(callee)?.object) === 'Buffer';
    const isView = args.length === 1 && isNamed && VIEW_CONSTRUCTOR.test(dottedName(callee) ?? '');
    const site = isView && out.site(path.node);
    if (!site) return;
    const source = asMember(args[0]);
    if (source && propertyName(source) === 'buffer') {
      if (isPedantic)
        out.pass(source.object, out.call('checkViewOffset'), [site], { depth: path.depth + 1 });
    } else if (path.node.type === 'NewExpression') {
      checkSource(args[0], site, path);
    }
  }

  function checkCall(path: Path<CallExpression>): void {
    const call = methodCallOf(path, context);
    if (!call || call.args !== path.node.arguments) return;
    if (COPIES_RECEIVER.has(call.name)) call.watch('checkViewMethod');
    // With two arguments, `set` is mostly a map's, to which a detached view is as good a key as any.
    if (COPIES_ARGUMENT.has(call.name) && (call.name !== 'set' || call.args.length === 1))
      checkSource(path.node.arguments[0], call.site(), path);
  }

  return {
    MemberExpression: checkRead,
    NewExpression: checkCreation,
    CallExpression(path) {
      checkCall(path);
      checkCreation(path);
    },
  };
};
