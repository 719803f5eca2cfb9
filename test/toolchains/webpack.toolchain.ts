import { describe, expect, test } from 'vitest';
import { outputOf } from '../package/support/folder.js';
import { htmlFor, RUN_WORK, visitScript } from './support/pages.js';
import {
  COMMONJS,
  ES_MODULE,
  expectChecked,
  expectProfiled,
  runChecked,
} from './support/planted.js';
import { useSet } from './support/sets.js';

describe('webpack', () => {
  const project = useSet('webpack');
  const SERVE = 'node visit.cjs webpack serve --mode development --host 127.0.0.1';
  const page = () => ({
    'visit.cjs': visitScript(),
    'public/index.html': htmlFor('/main.js'),
    'src/index.js': `import { work } from './work.js'; ${RUN_WORK}`,
    'src/work.js': ES_MODULE,
  });

  test('the dev server checks a page with no configuration', () => {
    const folder = project(page());
    expectChecked(folder, 'src/work.js', SERVE);
    expectProfiled(folder, 'src/work.js');
  });

  test('a development bundle for Node is checked', () => {
    const folder = project({
      'src/index.js': "require('./work.js').work();",
      'src/work.js': COMMONJS,
    });
    expectChecked(
      folder,
      'src/work.js',
      'webpack --mode development --target node && node dist/main.js',
    );
  });

  test('a page that never reports makes the run incomplete', () => {
    expect(runChecked(project(page()), 'webpack --mode development')).toMatchObject({
      status: 3,
      warnings: [{ code: 'page-unchecked' }],
    });
  });

  test('safe-containers/webpack throws in a page, and a production build is as without it', () => {
    const folder = project(page());
    const built = () => (
      runChecked(folder, 'webpack --mode production'),
      folder.read('dist/main.js')
    );
    outputOf(folder.run('npx', ['--no', '--', 'webpack', '--mode', 'production']));
    const plain = folder.read('dist/main.js');
    expect(built()).toBe(plain);
    folder.write({
      'webpack.config.js': `module.exports = { devtool: process.argv.includes('serve') && 'source-map',
        module: { rules: [{ test: /\\.js$/, enforce: 'post', loader: 'safe-containers/webpack' }] } };`,
    });
    expect(built()).toBe(plain);

    expect(runChecked(folder, SERVE)).toMatchObject({
      command: { status: 1 },
      violations: [{ code: 'loop-skips', count: 1 }],
    });
    expect(folder.run('npm', ['test']).stdout).toMatch(
      /page error: .*\[loop-skips\]\n +used +src\/work\.js:5:3/,
    );
  });
});

describe.each([
  ['Turbopack', '--turbopack'],
  ['webpack', '--webpack'],
])('Next’s dev server with %s', (_, flag) => {
  const project = useSet('next');
  const DEV = `node visit.cjs next dev ${flag} --hostname 127.0.0.1`;
  const app = (page: string) => ({
    'visit.cjs': visitScript(),
    'next.config.js':
      "module.exports = { turbopack: { root: require('path').dirname(__dirname) } };",
    'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>;',
    'app/(group)/page.js': page,
    'app/work.js': ES_MODULE,
  });
  const variables = { NEXT_TELEMETRY_DISABLED: '1' };

  test('checks the client', () => {
    const page = `'use client';
      import { useEffect } from 'react';
      import { work } from '../work.js';
      export default function Page() { useEffect(() => { ${RUN_WORK} }, []); return <p>{[1].map(String)}</p>; }`;
    expectChecked(project(app(page)), 'app/work.js', DEV, variables);
  });

  test('checks the server', () => {
    const page = `import { work } from '../work.js';
      export default function Page() { work(); return <title>done</title>; }`;
    expectChecked(project(app(page)), 'app/work.js', DEV, variables);
  });
});
