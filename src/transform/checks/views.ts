import type {
  ArrayExpression,
  CallExpression,
  MemberExpression,
  NewExpression,
  Node,
} from 'oxc-parser';
import type { Check } from '../check.js';
import { canWatchObject } from '../support/indexing.js';
import {
  canWatchValue,
  isReturned,
  lastNameOf,
  receivingFunction,
  remember,
  userOf,
  watchValue,
} from '../support/values.js';
import { methodCallOf } from '../support/method-calls.js';
import { asMember, dottedName, nameOf, propertyName, unwrap, type Path } from '../syntax.js';

const COPIES_RECEIVER = new Set(['set', 'slice', 'subarray', 'copy', 'copyWithin', 'fill']);
const COPIES_ARGUMENT = new Set(['set', 'from', 'decode']);
const VIEW_CONSTRUCTOR = /^((Big)?(Int|Uint|Float)\d+(Clamped)?Array|DataView|Buffer\.from)$/;

const DATA_ACCESS = /^[gs]et(Big)?(Int|Uint|Float)\d+$/;
const READS_BUFFER = /decode|parse|load|compile|instantiate|send|digest/i;

export const views: Check = (context) => {
  const { out, guards, isPedantic } = context;

  const offsetMentions = [...out.source.matchAll(/byteOffset/g)].map(({ index }) => index);

  /** Code that mentions an offset knows of the pool, and may add it at each access. */
  function knowsOffset(path: Path): boolean {
    let owner = path;
    while (owner.parent && owner.node.type !== 'ClassBody') owner = owner.parent;
    const { start, end } = owner.parent ? owner.node : path.scope.node;
    return offsetMentions.some((position) => position >= start && position < end);
  }

  /** `x.buffer`, where it is read from its start with no view of the program's own. */
  function checkBufferUse(path: Path<MemberExpression>): void {
    const { node } = path;
    if (node.computed || propertyName(node) !== 'buffer' || !canWatchObject(path)) return;
    const { user, key } = userOf(path);
    const isSliced = key === 'object' && lastNameOf(user.node) === 'slice';
    const isRead = isSliced || READS_BUFFER.test(receivingFunction(path) ?? '');
    const isLent = isReturned(path) || user.node.type === 'VariableDeclarator';
    const site = (isRead || isLent) && !knowsOffset(path) && out.site(node);
    if (!site) return;
    out.pass(node.object, out.call(isRead ? 'checkPoolStart' : 'notePoolLent'), [site], path);
    guards.noteEdit(path);
  }

  function checkPoolView(
    path: Path<CallExpression | NewExpression>,
    source: Node,
    site: string,
  ): void {
    const [, offset, length] = path.node.arguments;
    const isFromZero =
      offset?.type === 'Literal' && offset.value === 0 && length?.type === 'Literal';
    if (!canWatchValue(path) || (!isFromZero && knowsOffset(path))) return;
    const buffer = remember(source, { ...path, depth: path.depth + 1 }, site, context);
    watchValue(path, 'checkPoolView', [buffer.value, buffer.site], context);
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
    const isView = args.length > 0 && isNamed && VIEW_CONSTRUCTOR.test(dottedName(callee) ?? '');
    const site = isView && out.site(path.node);
    if (!site) return;
    const source = asMember(args[0]);
    if (source && propertyName(source) === 'buffer') {
      if (isPedantic && args.length === 1)
        out.pass(source.object, out.call('checkViewOffset'), [site], { depth: path.depth + 1 });
      else if (args[0] === source) checkPoolView(path, source.object, site);
    } else if (path.node.type === 'NewExpression' && args.length === 1) {
      checkSource(args[0], site, path);
      const mayBeLent = /^(Identifier|CallExpression)$/.test(args[0].type) && canWatchValue(path);
      if (mayBeLent && !knowsOffset(path)) watchValue(path, 'checkLentView', [site], context);
    }
  }

  /** `postMessage(value, [buffer])` and `structuredClone(value, { transfer: [buffer] })`. */
  function noteTransferList(path: Path<ArrayExpression>): void {
    const { user } = userOf(path);
    const isOption =
      user.node.type === 'Property' && /^transfer(List)?$/.test(nameOf(user.node.key) ?? '');
    const isList =
      receivingFunction(path) === 'postMessage' &&
      (user.node as CallExpression).arguments[0] !== path.node;
    if (!(isOption || isList) || !canWatchValue(path)) return;
    for (const item of path.node.elements) {
      const site = item && /^(Identifier|MemberExpression)$/.test(item.type) && out.site(item);
      if (!site) continue;
      out.pass(item, out.call('noteTransferred'), [site], path);
      guards.noteEdit(path);
    }
  }

  function checkCall(path: Path<CallExpression>): void {
    const call = methodCallOf(path, context);
    if (!call || call.args !== path.node.arguments) return;
    if (COPIES_RECEIVER.has(call.name)) call.watch('checkViewMethod');
    if (call.name === 'grow') call.watch('noteGrowth');
    if (/^transfer(ToFixedLength)?$/.test(call.name)) call.watch('noteTransfer');
    if (DATA_ACCESS.test(call.name)) call.watch('checkDataAccess');
    // With two arguments, `set` is mostly a map's, to which a detached view is as good a key as any.
    if (COPIES_ARGUMENT.has(call.name) && (call.name !== 'set' || call.args.length === 1))
      checkSource(path.node.arguments[0], call.site(), path);
  }

  return {
    ArrayExpression: noteTransferList,
    MemberExpression: checkBufferUse,
    NewExpression: checkCreation,
    CallExpression(path) {
      checkCall(path);
      checkCreation(path);
    },
  };
};
