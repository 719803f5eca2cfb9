import { readdirSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { outputOf } from '../package/support/folder.js';
import { userFolder } from '../package/support/project.js';
import { useChromium } from './support/chromium.js';
import { expectRow, pageFor, rowOf, THROUGH_LIBRARY, useVite } from './support/pages.js';
import { DEBUG_CODE } from './support/recipes.js';

const JOBS = 'src/job queue.ts';

/** Each module gets a page of its own name. */
const PAGES = {
  index: `import { currentMode } from 'safe-containers';
    import { retry } from './job queue';
    console.log(currentMode());
    console.log(retry());`,
  logged: `import { configure } from 'safe-containers';
    import { retry } from './job queue';
    configure({ onViolation: 'log' });
    console.log(retry(), retry());`,
  correct: `import { currentMode, Vector } from 'safe-containers';
    const numbers = new Vector<number>([1]);
    numbers.begin();
    numbers.pushBack(2);
    console.log(currentMode(), [...numbers].join());`,
  leak: THROUGH_LIBRARY,
};

const app = userFolder({
  'package.json': '{ "type": "module" }',
  [JOBS]: `import { Vector } from 'safe-containers';

interface Job {
  id: number;
}

export function retry(): number {
    const queue: Vector<Job> = new Vector<Job>([{ id: 1 }]);
    const next = queue.begin();
    (queue as Vector<Job>).pushBack({ id: 2 }); // déjà vu
    const job: Job = next.value;
    return job.id;
}
`,
});
for (const [name, code] of Object.entries(PAGES)) {
  app.write({ [`${name}.html`]: pageFor(`/src/${name}.ts`), [`src/${name}.ts`]: code });
}

const visit = useChromium();

function expectStaleRead(reports: string[]) {
  expect(reports).toEqual([expect.stringMatching(/^ViolationError: .*\[iterator-invalidated]/)]);
  expectRow(reports[0], 'used', rowOf(app, JOBS, 'value'));
  expectRow(reports[0], 'invalidated', rowOf(app, JOBS, 'pushBack'));
}

describe('vite dev', () => {
  const url = useVite(app, 'dev');

  test('a thrown violation names both lines of the TypeScript source', async () => {
    const { logs, uncaught } = await visit(url());
    expect(logs).toEqual(['debug']);
    expectStaleRead(uncaught);
  });

  test('log mode prints that report once, for one request a file, and goes on', async () => {
    const { errors, ...rest } = await visit(url('logged.html'));
    expectStaleRead(errors);
    expect(rest).toEqual({
      logs: ['1 1'],
      uncaught: [],
      requests: [encodeURI(`/${JOBS}`), '/src/logged.ts'],
    });
  });

  test('a correct program reports nothing and requests nothing', async () => {
    const seen = await visit(url('correct.html'));
    expect(seen).toEqual({ logs: ['debug 1,2'], errors: [], uncaught: [], requests: [] });
  });

  test('a site is never a frame of the library', async () => {
    const { uncaught } = await visit(url('leak.html'));
    expectRow(uncaught[0], 'allocated', rowOf(app, 'src/leak.ts', 'reserve'));
  });
});

describe('vite build', () => {
  beforeAll(() => void outputOf(app.tool('vite', ['build'])));
  const url = useVite(app, 'preview');

  test('the same source holds no debug code and runs unchecked', async () => {
    const scripts = readdirSync(app.path('dist/assets')).map((n) => app.read(`dist/assets/${n}`));
    expect(scripts.join()).toContain('pushBack');
    expect(scripts.join()).not.toMatch(DEBUG_CODE);
    const seen = await visit(url());
    expect(seen).toEqual({ logs: ['release', '1'], errors: [], uncaught: [], requests: [] });
  });
});

describe('vite dev with the plugin', () => {
  const EVENTS = 'src/event bus.ts';
  const native = userFolder({
    'package.json': '{ "type": "module" }',
    'vite.config.js': `import safeContainers from 'safe-containers/vite';
      export default { plugins: [safeContainers()] };`,
    'index.html': pageFor('/src/main.ts'),
    'src/main.ts': `import { configure, currentMode } from 'safe-containers';
      import { emit, median } from './event bus';
      console.log(currentMode(), median());
      emit();
      configure({ onViolation: ({ code }) => console.log(code) });
      emit();`,
    [EVENTS]: `type Handler = () => unknown;

      export const median = (): number => [9, 80, 100].sort()[1];
      export function emit(): void {
        const handlers: Handler[] = [() => (handlers as Handler[]).shift(), () => {}];
        handlers.forEach((handler: Handler) => handler());
      }`,
  });
  const url = useVite(native, 'dev', {
    SAFE_CONTAINERS_MODE: 'pedantic',
    SAFE_CONTAINERS_ON_VIOLATION: 'log',
    SAFE_CONTAINERS_DISABLE: 'numeric-default-sort',
  });

  test('a page follows the server’s variables until it calls configure()', async () => {
    const { logs, errors, uncaught } = await visit(url());
    expect({ logs, uncaught }).toEqual({ logs: ['pedantic 80', 'loop-skips'], uncaught: [] });
    expect(errors).toEqual([expect.stringContaining('[loop-skips]')]);
    expectRow(errors[0], 'used', rowOf(native, EVENTS, 'forEach'));
    expectRow(errors[0], 'invalidated', rowOf(native, EVENTS, 'shift'));
  });
});
