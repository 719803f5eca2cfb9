import type { Mode, Options } from '../../containers/options.js';
import { DEFAULT_SEED } from '../../containers/support/random.js';
import { host, type AsyncContext } from './host.js';
import { validateOptions } from './validate-options.js';

export type Settings = Required<Omit<Options, 'logger'>> & Pick<Options, 'logger'>;

/** The options of one `withOptions` call that has not ended yet. */
interface Scope {
  readonly options: Options;
  readonly outer: Scope | undefined;
}

const base: Settings = {
  mode: 'debug',
  onViolation: 'throw',
  trace: 'auto',
  disable: [],
  seed: DEFAULT_SEED,
};

const openScopes = new Set<Scope>();
let context: AsyncContext<Scope> | undefined;

/** False until someone asks for `trace: 'full'`, which spares iterators a look at the settings. */
export const creation = { mayBeTraced: false };

function innermostOpen(scope: Scope | undefined): Scope | undefined {
  while (scope && !openScopes.has(scope)) scope = scope.outer;
  return scope;
}

function currentScope(): Scope | undefined {
  if (openScopes.size === 0) return undefined;
  // Without an async context, the scope that opened last is the best guess.
  return context ? innermostOpen(context.getStore()) : [...openScopes].at(-1);
}

function resolve(scope: Scope | undefined): Settings {
  return scope ? { ...resolve(innermostOpen(scope.outer)), ...scope.options } : base;
}

function accept(options: Options): Options {
  const valid = validateOptions(options);
  creation.mayBeTraced ||= valid.trace === 'full';
  return valid;
}

export function settings(): Readonly<Settings> {
  return resolve(currentScope());
}

export function configure(options: Options): void {
  Object.assign(currentScope()?.options ?? base, accept(options));
}

export function withOptions<R>(options: Options, action: () => R): R {
  const scope: Scope = { options: accept(options), outer: currentScope() };
  const close = (): void => void openScopes.delete(scope);
  context ??= host.createAsyncContext();
  openScopes.add(scope);
  let result: R | undefined;
  try {
    result = context ? context.run(scope, action) : action();
  } finally {
    if (!isPromise(result)) close();
  }
  return isPromise(result) ? (result.finally(close) as R) : result;
}

/** Unlike `instanceof`, this also knows a promise of another realm, such as a test sandbox. */
function isPromise(value: unknown): value is Promise<unknown> {
  return (value as Promise<unknown> | undefined)?.[Symbol.toStringTag] === 'Promise';
}

export function currentMode(): Mode {
  return settings().mode;
}
