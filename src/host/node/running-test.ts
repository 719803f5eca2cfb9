// Neither `node:test` nor Mocha says which test is running, so each is followed from its start.
import { SafeWeakMap } from '../../../debug/native/support/safe-maps.js';
import { joinNames, testNameFromGlobals } from '../test-names.js';
import { builtin } from './builtins.js';
import { threadState } from './thread-state.js';

/** A test of `node:test`, or one of its suites or hooks. Each is an async resource. */
interface NodeTest {
  readonly name: string;
  readonly parent?: NodeTest | null;
}

interface MochaRunner {
  run(...args: unknown[]): unknown;
  readonly currentRunnable?: { readonly type: string; titlePath(): string[] };
}

function nameOfNodeTest(test: NodeTest | undefined): string | undefined {
  const names = (inner: NodeTest): string[] =>
    inner.parent ? [...names(inner.parent), inner.name] : [];
  return test?.constructor.name === 'Test' ? joinNames(names(test)) || undefined : undefined;
}

/** The runner has an async hook of its own, so this one brings no new cost to promises. */
export function followNodeTests(): void {
  if (threadState().nodeTestName) return;
  const { createHook, executionAsyncResource } = builtin('async_hooks');
  const owners = new SafeWeakMap<object, NodeTest>();
  createHook({
    init(_, type, __, resource) {
      const owner = type === 'Test' ? (resource as NodeTest) : owners.get(executionAsyncResource());
      if (owner) owners.set(resource, owner);
    },
  }).enable();
  threadState().nodeTestName = () => nameOfNodeTest(owners.get(executionAsyncResource()));
}

export function followMocha(Runner: { prototype?: MochaRunner }): void {
  const run = Runner.prototype?.run;
  if (!run) return;
  Runner.prototype!.run = function (...args) {
    threadState().mochaTestName = () =>
      this.currentRunnable?.type === 'test'
        ? joinNames(this.currentRunnable.titlePath())
        : undefined;
    return run.apply(this, args);
  };
}

export function runningTestName(): string | undefined {
  const { mochaTestName, nodeTestName } = threadState();
  return testNameFromGlobals() ?? mochaTestName?.() ?? nodeTestName?.();
}
