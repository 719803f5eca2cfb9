import { reportAt } from '../../../reports/report.js';
import { currentMode } from '../../../reports/settings.js';
import type { Entry, SiteLabel } from '../../../reports/trace.js';
import { max, min } from '../../support/intrinsics.js';
import { liveKindOf } from './kinds.js';
import { liveListRepeats, liveListSkips } from './wording.js';

/** How far an element is looked for, once it has moved. */
const SEARCH_RANGE = 32;
/** Reading a list may walk its whole tree, so one step of a loop pays for only so many looks. */
const LOOKS_PER_STEP = 64;
const WALKS_KEPT = 4;

const Reference = WeakRef;

/** The walks that stepped last. A loop that is abandoned drops out, or is collected. */
const recent: (WeakRef<NodeWalk> | undefined)[] = [];
let nextPlace = 0;

/** One forward pass over a DOM list, whose elements are all distinct. */
export class NodeWalk {
  private cursor = -1;
  private current: unknown = undefined;
  private following: unknown = undefined;
  private mover: SiteLabel | undefined = undefined;
  private looks = 0;
  private readonly reference = new Reference(this);

  constructor(
    private readonly list: ArrayLike<unknown>,
    private readonly kind: string,
  ) {}

  visit(index: number): void {
    this.cursor = index;
    this.current = this.list[index];
    this.following = this.list[index + 1];
    this.mover = undefined;
    this.looks = 0;
    for (let place = 0; place < recent.length; place++)
      if (recent[place] === this.reference) return;
    recent[nextPlace++ % WALKS_KEPT] = this.reference;
  }

  /** The loop goes on to `index`, or would if that were below `bound`. */
  advance(index: number, bound: number, site: SiteLabel, entry: Entry): void {
    const { cursor, current, following, mover, kind } = this;
    const hasMoved = cursor >= 0 && this.hasMoved();
    this.forget();
    if (!hasMoved || currentMode() === 'assertions') return;
    if (this.holds(following, max(0, cursor - SEARCH_RANGE), cursor + 1))
      reportAt(site, liveListSkips(kind, following, mover), entry);
    else if (this.holds(current, index, min(bound, index + SEARCH_RANGE)))
      reportAt(site, liveListRepeats(kind, current, mover), entry);
  }

  forget(): void {
    this.cursor = -1;
    this.current = this.following = undefined;
  }

  get isSeekingMover(): boolean {
    return this.cursor >= 0 && this.mover === undefined && this.looks < LOOKS_PER_STEP;
  }

  /** Before a call that may edit the list. An earlier move is none of its doing. */
  isUndisturbed(): boolean {
    this.looks = this.hasMoved() ? LOOKS_PER_STEP : this.looks + 1;
    return this.looks < LOOKS_PER_STEP;
  }

  blameIfMoved(site: SiteLabel): void {
    if (this.cursor >= 0 && this.hasMoved()) this.mover ??= site;
  }

  private hasMoved(): boolean {
    return this.list[this.cursor + 1] !== this.following;
  }

  private holds(element: unknown, start: number, end: number): boolean {
    if (element === undefined) return false;
    for (let index = start; index < end; index++) if (this.list[index] === element) return true;
    return false;
  }
}

export function nodeWalkOf(value: unknown): NodeWalk | undefined {
  const kind = liveKindOf(value);
  return kind && !kind.eachPair ? new NodeWalk(value as ArrayLike<unknown>, kind.name) : undefined;
}

/** The running walks that have not yet seen their list move. Nothing, if there are none. */
export function walksSeekingMover(): NodeWalk[] | undefined {
  let walks: NodeWalk[] | undefined;
  for (let place = 0; place < recent.length; place++) {
    const walk = recent[place]?.deref();
    if (walk?.isSeekingMover) (walks ??= [])[walks.length] = walk;
    else recent[place] = undefined;
  }
  if (!walks) recent.length = nextPlace = 0;
  return walks;
}

export const isAnyWalkRecent = (): boolean => nextPlace > 0;
