// Vitest and Jest keep the running test in a global. Tests that run at once share it, so there it says nothing.

interface Block {
  readonly name: string;
  readonly concurrent?: boolean;
}

interface VitestTask extends Block {
  readonly type: string;
  readonly suite?: VitestTask;
  /** Only a file has one. */
  readonly filepath?: string;
}

interface JestBlock extends Block {
  readonly parent?: JestBlock;
}

const realm = globalThis as Record<PropertyKey, unknown>;

export const joinNames = (names: readonly string[]): string => names.filter(Boolean).join(' > ');

function vitestName(): string | undefined {
  const task = (realm.__vitest_worker__ as { current?: VitestTask } | undefined)?.current;
  if (task?.type !== 'test' || task.concurrent) return undefined;
  const names = (inner?: VitestTask): string[] =>
    inner && !inner.filepath ? [...names(inner.suite), inner.name] : [];
  return joinNames(names(task));
}

function jestName(): string | undefined {
  const matchers = realm[Symbol.for('$$jest-matchers-object')] as
    { state?: { currentConcurrentTestName?(): string | undefined } } | undefined;
  const key = Object.getOwnPropertySymbols(realm).find(
    ({ description }) => description === 'JEST_STATE_SYMBOL',
  );
  const test = key && (realm[key] as { currentlyRunningTest?: JestBlock }).currentlyRunningTest;
  const names = (block: JestBlock): string[] =>
    block.parent ? [...names(block.parent), block.name] : [];
  if (test && !test.concurrent) return joinNames(names(test));
  return key && matchers?.state?.currentConcurrentTestName?.();
}

export function testNameFromGlobals(): string | undefined {
  return vitestName() ?? jestName();
}
