// A guard stands at a call, loop, spread or pattern. It lets checks see what is called or iterated,
// and if that fails, it gives the message that the unedited code would have.
import type { CallExpression, ForOfStatement, MemberExpression, Node } from 'oxc-parser';
import type { Rewriter } from '../rewriter.js';
import { chainRoot, nameOf, nearestOptionalLink, unwrap, type Path } from '../syntax.js';
import type { Variables } from '../variables.js';
import { failureOfCall, failureOfSubject, takesObject } from './failures.js';
import { calleeOf, canIntercept, consumerOf, quotesChild } from './naming.js';
import { INNERMOST, lower, type Link } from './optional-links.js';
import type { RuntimeCall } from '../runtime-call.js';

/** Text to go before and after a value. */
export type Wrap = readonly [string, string];

interface Guard {
  /** The runtime's steps, which a method passes through on its way to be called. */
  readonly steps: Wrap[];
  /** These see the method as it was read. */
  readonly lookups: Wrap[];
  /** Steps that only care for a subject that is no array. */
  readonly passes: Wrap[];
  /** Of a `for…of` that the checks are to follow. */
  site?: string;
}

const opening = (wraps: Wrap[]): string =>
  wraps
    .map(([before]) => before)
    .reverse()
    .join('');
const closing = (wraps: Wrap[]): string => wraps.map(([, after]) => after).join('');

/** Calls that a bundler or the engine knows by their very text. */
function isSpecial(call: CallExpression): boolean {
  const root = chainRoot(call);
  return root.type === 'MetaProperty' || /^(eval|require)$/.test(nameOf(root) ?? '');
}

export class Guards {
  private readonly guards = new Map<Path, Guard>();
  private readonly edited = new Set<Path>();
  /** The paths of the optional links, and of the calls that a `for…of` might run over. */
  private readonly paths = new Map<Node, Path>();
  /** By optional link, where what follows it starts once it is lowered. */
  private readonly lowered = new Map<Node, number>();

  constructor(
    private readonly out: Rewriter,
    private readonly variables: Variables,
  ) {}

  meet(path: Path): void {
    const { node } = path;
    if (
      ('optional' in node && node.optional) ||
      (node.type === 'CallExpression' && path.guardsNeeded > 0)
    )
      this.paths.set(node, path);
  }

  /** The call that gives a loop its subject, if it is that simple. */
  subjectCall({ node }: Path<ForOfStatement>): Path<CallExpression> | undefined {
    const subject = unwrap(node.right);
    const call = subject.type === 'ChainExpression' ? subject.expression : subject;
    return call.type === 'CallExpression'
      ? (this.paths.get(call) as Path<CallExpression>)
      : undefined;
  }

  /** Says that an expression no longer reads as it was written. It must be one that `canEdit`. */
  noteEdit(path: Path): void {
    for (
      let child = path;
      child.guardsNeeded > 0 && !this.edited.has(child);
      child = child.parent!
    ) {
      this.edited.add(child);
      if (consumerOf(child.parent!, child.key)) this.guardOf(child.parent!);
      if (!quotesChild(child.parent!, child.key)) return;
    }
  }

  watchSubject(path: Path<ForOfStatement>, site: string): void {
    this.guardOf(path).site = site;
  }

  /** Passes the method of a call through `step`. */
  addStep(path: Path<CallExpression>, step: RuntimeCall, ...more: string[]): void {
    this.guardOf(path).steps.push([this.out.call(step), `${['', ...more].join()})`]);
  }

  /** Passes the subject of a loop or a spread through `step`, at no cost to an array. */
  addPass(path: Path, step: RuntimeCall, ...more: string[]): void {
    this.guardOf(path).passes.push([this.out.call(step), `${['', ...more].join()})`]);
    this.noteEdit(path);
  }

  /** As `addStep`, for the method before a `.call` or `.apply`. */
  addBorrowedStep(path: Path<CallExpression>, step: RuntimeCall, site: string): void {
    const { steps } = this.guardOf(path);
    const rest = steps.pop()?.[1] ?? `,${site})`;
    steps.push([this.out.call('borrowed'), `${rest.slice(0, -1)},${this.out.runtime}.${step})`]);
  }

  noteCalleeEdit(path: Path<CallExpression>): void {
    this.guardOf(path);
  }

  addLookup(path: Path, wrap: Wrap): void {
    this.guardOf(path).lookups.push(wrap);
  }

  /** A guard is an edit too, so the map grows while it is written out. */
  write(): void {
    for (const [path, guard] of this.guards) {
      const { node } = path;
      if (node.type === 'CallExpression') this.writeCall(path as Path<CallExpression>, guard);
      else if (node.type === 'ForOfStatement') this.writeLoop(path as Path<ForOfStatement>, guard);
      else this.writeConsumer(path, guard);
    }
  }

  private guardOf(path: Path): Guard {
    if (!this.guards.has(path)) {
      this.guards.set(path, { steps: [], lookups: [], passes: [] });
      if (path.node.type === 'CallExpression') this.noteEdit(path);
    }
    return this.guards.get(path)!;
  }

  /** Where an edit around `node` is to open. */
  private startOf(node: Node): number {
    const link = nearestOptionalLink(node);
    if (!link) return node.start;
    if (!this.lowered.has(link)) {
      const path = this.paths.get(link) as Link;
      this.lowered.set(link, lower(path, this.out));
      if (link.type === 'CallExpression') this.guardOf(path);
      else this.noteEdit(path);
    }
    return this.lowered.get(link)!;
  }

  private writeCall(path: Path<CallExpression>, guard: Guard): void {
    const { out } = this;
    const { node, depth } = path;
    const callee = calleeOf(node);
    const failure = failureOfCall(path);
    // An optional call keeps its `?.(`, so the guard is one of its callee.
    const calleeDepth = depth + 0.5;
    if (callee.type !== 'MemberExpression') {
      const name = node.optional ? 'callableIfPresent' : 'callable';
      out.open(this.startOf(callee), out.call(name), calleeDepth);
      out.close(node.callee.end, `,${failure})`, calleeDepth);
    } else if (node.optional) {
      this.openMethod(callee, 'boundIfPresent(', guard, { ...path, depth: calleeDepth });
      out.close(node.callee.end, `${closing(guard.lookups)},${failure})`, calleeDepth);
    } else {
      const isListed =
        guard.steps.length > 0 && node.arguments.some(({ type }) => type === 'SpreadElement');
      const call = `${isListed ? 'callWithList' : 'call'}(${opening(guard.steps)}${out.call('method')}`;
      this.openMethod(callee, call, guard, path);
      const parenthesis = out.tokenAfter((node.typeArguments ?? node.callee).end);
      const rest = `${closing(guard.lookups)},${failure})${closing(guard.steps)},${out.call('take')}),`;
      out.close(parenthesis, isListed ? rest + out.call('list') : rest, depth, 1);
      if (isListed) out.close(node.end, ')', depth);
    }
  }

  /** The runtime's call takes the place of the method's name, so that a stack has the same line. A plain name needs no holding. */
  private openMethod(
    member: MemberExpression,
    call: string,
    { lookups }: Guard,
    { depth, scope }: Pick<Path, 'depth' | 'scope'>,
  ): void {
    const { out } = this;
    const start = this.startOf(member);
    const name = this.variables.secondMention(member.object, scope);
    if (name && out.source.slice(member.start, member.property.start) === `${name}.`) {
      const text = `${out.runtime}.${call}${name},${opening(lookups)}`;
      return out.open(start, text, depth, member.property.start);
    }
    out.open(start, out.call('hold'), depth);
    out.open(
      member.optional ? start : out.tokenAfter(member.object.end),
      `).${call}${out.call('held')}),${opening(lookups)}${out.call('take')})`,
      2 * INNERMOST,
      member.property.start,
    );
  }

  private writeLoop(path: Path<ForOfStatement>, { passes, site }: Guard): void {
    const { out } = this;
    const { node, depth } = path;
    const [watched, unwatched]: RuntimeCall[] = node.await
      ? ['asyncLoopOver', 'asyncIteratorOf']
      : ['loopOver', 'iterable'];
    const read = out.call(site ? watched : unwatched);
    const more = [...failureOfSubject(node.right, path), ...(site ? [site] : [])].join();
    out.surround(node.right, opening(passes) + read, `,${more})${closing(passes)}`, depth);
    // What V8 says of a callee that is no function depends on the call being the loop's subject.
    const call = this.subjectCall(path);
    if (call && canIntercept(call) && !isSpecial(call.node)) this.guardOf(call);
  }

  /** A spread, or the right side of a pattern. */
  private writeConsumer(path: Path, { passes }: Guard): void {
    const parts = path.node as { argument?: Node; init?: Node; right?: Node };
    const subject = (parts.argument ?? parts.init ?? parts.right)!;
    // An assignment's own value is its right side, which must then stay itself.
    const iterable = path.node.type === 'AssignmentExpression' ? 'iterableItself' : 'iterable';
    const name = takesObject(path.node) ? 'destructurable' : iterable;
    this.out.pass(subject, this.out.call(name), failureOfSubject(subject, path), path);
    this.out.surround(subject, opening(passes), closing(passes), path.depth);
  }
}
