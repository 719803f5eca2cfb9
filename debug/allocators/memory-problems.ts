import type { Block, BlockKind } from '../../containers/allocators/allocator.js';
import type { Allocation } from './allocation.js';
import type { Loan } from './loan.js';
import type { GuardedBlock } from './guarded-block.js';
import { showSite, sourceAt } from '../reports/format.js';
import type { Problem } from '../reports/problem.js';
import { siteKey, siteOf } from '../reports/trace.js';
import { counted, plainText, showValue } from '../reports/user-text.js';

const LEAK_SITES_SHOWN = 20;

type History = Pick<Problem, 'events' | 'details'>;

function showKind(kind: BlockKind<Block>, count: number): string {
  return `${plainText(kind.name, 40)}(${count})`;
}

function blockHistory({
  serial,
  kind,
  count,
  bytes,
  allocated,
  isFreed,
  freed,
}: GuardedBlock): History {
  return {
    events: { allocated: { trace: allocated }, freed: isFreed ? { trace: freed } : undefined },
    details: [['block', `#${serial}, ${showKind(kind, count)}, ${counted(bytes, 'byte')}`]],
  };
}

function loanHistory({ serial, allocated, freed }: Loan): History {
  return {
    events: { allocated: { trace: allocated }, freed: { trace: freed } },
    details: [['object', `#${serial}`]],
  };
}

export function foreignBlock(block: unknown): Problem {
  return {
    code: 'foreign-block',
    headline: 'deallocate() got a block that this allocator did not hand out',
    details: [['block', showValue(block)]],
    fix: 'pass the very array that allocate() returned, not a subarray or a copy, to the allocator that made it',
  };
}

export function blockFreedTwice(block: GuardedBlock): Problem {
  return {
    code: 'double-free',
    headline: 'a block was freed twice',
    ...blockHistory(block),
    fix: 'give the block one owner, which frees it and then forgets it',
  };
}

export function sizeMismatch(block: GuardedBlock, count: unknown): Problem {
  return {
    code: 'size-mismatch',
    headline: `a block of ${counted(block.count, 'element')} was freed with a count of ${showValue(count)}`,
    ...blockHistory(block),
    fix: `pass ${block.count}, the count that it was allocated with; counts are in elements, not bytes`,
  };
}

export function bufferOverrun(block: GuardedBlock, index: number): Problem {
  const where = index < 0 ? 'before its start' : 'past its end';
  return {
    code: 'buffer-overrun',
    headline: `a block was written ${where}, at index ${index}, some time before this call`,
    ...blockHistory(block),
    fix: 'check the bounds of the code that fills it; calls to verify() narrow down when it happens',
  };
}

export function writeAfterFree(block: GuardedBlock, index: number): Problem {
  return {
    code: 'use-after-free',
    headline: `a freed block was written at index ${index}, some time before this call`,
    ...blockHistory(block),
    fix: "drop every view of a block when it is freed, and take a container's data() again after it grows; calls to verify() narrow down when it happens",
  };
}

export function wrongBlockFromInner(
  kind: BlockKind<Block>,
  count: number,
  block: Block,
  isRightKind: boolean,
): Problem {
  const given = isRightKind ? showKind(kind, block.length) : showValue(block);
  const guards = kind.BYTES_PER_ELEMENT ? ', guards included,' : '';
  return {
    code: isRightKind ? 'size-mismatch' : 'foreign-block',
    headline: `the inner allocator was asked for ${showKind(kind, count)}${guards} and returned ${given}`,
    fix: 'make its allocate(kind, count) return that kind, with exactly that many elements',
  };
}

export function overlapFromInner(): Problem {
  return {
    code: 'foreign-block',
    headline: 'the inner allocator returned memory that it has already handed out',
    fix: 'make it keep a block from reuse until deallocate(); an arena must change its generation when it resets',
  };
}

export function badCreation(object: unknown): Problem {
  const what = Object(object) === object ? 'an object that is in use' : showValue(object);
  return {
    code: 'argument-invalid',
    headline: `an ObjectPool's create() returned ${what}`,
    fix: 'return a new object each time',
  };
}

export function foreignObject(object: unknown): Problem {
  return {
    code: 'foreign-block',
    headline: 'release() got an object that this pool did not hand out',
    details: [['object', showValue(object)]],
    fix: 'release only what acquire() returned, and to the same pool',
  };
}

export function objectReleasedTwice(loan: Loan): Problem {
  return {
    code: 'double-free',
    headline: 'an object was released twice',
    ...loanHistory(loan),
    fix: 'give the object one owner, which releases it and then forgets it',
  };
}

function releasedObject(loan: Loan, key: PropertyKey, happened: string): Problem {
  const isIndex = typeof key !== 'symbol' && /^\d{1,16}$/.test(String(key));
  const member = isIndex ? `element ${String(key)}` : `property ${showValue(key)}`;
  return {
    code: 'use-after-free',
    headline: `${member} of a released object was ${happened}`,
    ...loanHistory(loan),
    fix: 'release the object after its last use, and take it out of every list that holds it',
  };
}

export function releasedObjectUsed(
  loan: Loan,
  access: 'read' | 'write',
  key: PropertyKey,
): Problem {
  return releasedObject(loan, key, access === 'read' ? 'used' : 'written');
}

export function releasedObjectChanged(loan: Loan, key: PropertyKey): Problem {
  return releasedObject(loan, key, 'written, some time before this call');
}

function totalBytes(leaks: Allocation[]): number {
  return leaks.reduce((sum, { bytes }) => sum + (bytes ?? 0), 0);
}

function showAmount(leaks: Allocation[]): string {
  const objects = leaks.filter(({ bytes }) => bytes === undefined).length;
  const blocks = leaks.length - objects;
  const parts = [
    blocks > 0 && `${counted(blocks, 'block')} (${counted(totalBytes(leaks), 'byte')})`,
    objects > 0 && counted(objects, 'pooled object'),
  ];
  return parts.filter(Boolean).join(' and ');
}

export function memoryLeak(leaks: Allocation[]): Problem {
  const bySite = new Map<string | undefined, Allocation[]>();
  for (const leak of leaks) {
    const key = leak.allocated && siteKey(leak.allocated);
    if (!bySite.get(key)?.push(leak)) bySite.set(key, [leak]);
  }
  const groups = [...bySite.values()].sort(
    (a, b) => totalBytes(b) - totalBytes(a) || b.length - a.length,
  );
  const note = (group: Allocation[]): string =>
    `${showAmount(group)}, ${group.length > 1 ? 'the first is ' : ''}#${group[0].serial}`;
  const details = groups.slice(1, LEAK_SITES_SHOWN).map((group): [string, string] => {
    const site = group[0].allocated && siteOf(group[0].allocated);
    return [
      'allocated',
      `${site ? `${showSite(site)}  ${sourceAt(site)}` : '(line not recorded)'}   ${note(group)}`,
    ];
  });
  if (groups.length > LEAK_SITES_SHOWN)
    details.push(['', `and ${counted(groups.length - LEAK_SITES_SHOWN, 'more site')}`]);
  const remedies = [
    leaks.some(({ bytes }) => bytes !== undefined) &&
      'deallocate() each block or dispose of the container that holds it',
    leaks.some(({ bytes }) => bytes === undefined) && 'release() each object to its pool',
  ];
  return {
    code: 'memory-leak',
    headline: `${showAmount(leaks)} ${leaks.length === 1 ? 'was' : 'were'} never freed`,
    events: { allocated: { trace: groups[0][0].allocated, note: note(groups[0]) } },
    details,
    fix: `${remedies.filter(Boolean).join(', and ')}, also when an error is thrown`,
  };
}
