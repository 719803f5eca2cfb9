import { rmSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build, type BuildOptions } from 'esbuild';
import { describe, expect, onTestFinished, test } from 'vitest';
import { jsonOf, outputOf, temporaryFolder } from './support/folder.js';
import { userFolder } from './support/project.js';
import { misuseSites, siteOfText, TYPED_MISUSE } from './support/stale-iterator.js';

const folder = userFolder({
  'job queue.ts': TYPED_MISUSE,
  'main.ts': `import { misuse } from './job queue.js';
    console.log(JSON.stringify(misuse()!.sites));`,
  'only-vector.js': `import { Vector } from 'safe-containers';
    const numbers = new Vector([1, 2]);
    numbers.pushBack(3);
    console.log([...numbers].join());`,
  'only-search.js': `import { lowerBound } from 'safe-containers';
    console.log(lowerBound([1, 3, 5], 3).index);`,
  'mode.js': `import { currentMode } from 'safe-containers';
    console.log(currentMode());`,
});

function bundle(entry: string, outfile: string, options: BuildOptions) {
  return build({
    absWorkingDir: folder.root,
    entryPoints: [entry],
    outfile,
    bundle: true,
    ...options,
  });
}

describe.each([
  ['esm', false],
  ['esm', true],
  ['cjs', false],
  ['cjs', true],
] as const)('bundled into the user’s file as %s, minified: %s', (format, minify) => {
  const options = { platform: 'node', format, minify } as const;
  const outfile = (name: string) => `dist/${name} ${minify}.${format === 'esm' ? 'mjs' : 'cjs'}`;

  test.each(['linked', 'inline'] as const)('sites follow its %s source map', async (sourcemap) => {
    await bundle('main.ts', outfile(sourcemap), { ...options, sourcemap });
    expect(jsonOf(folder.node([outfile(sourcemap)]))).toEqual(misuseSites(folder, 'job queue.ts'));
  });

  test('with no source map, sites are the user’s code in the bundle', async () => {
    const name = outfile('unmapped');
    await bundle('main.ts', name, options);
    const text = folder.read(name);
    const [mutation, use] = /pushBack\(\{ ?id: ?2[^]*?\.(value[^]{30})/.exec(text)!;
    expect(jsonOf(folder.node([name]))).toEqual({
      used: siteOfText(folder, name, use),
      invalidated: siteOfText(folder, name, mutation),
    });
  });
});

test.each(['linked', 'inline'] as const)(
  'a bundle deployed with no node_modules still follows its %s source map',
  async (sourcemap) => {
    const server = temporaryFolder();
    onTestFinished(() => rmSync(server.root, { recursive: true }));
    await bundle('main.ts', server.path('my app.cjs'), { platform: 'node', sourcemap });
    expect(jsonOf(server.node(['my app.cjs']))).toEqual(misuseSites(folder, 'job queue.ts'));
  },
);

describe.each([
  ['browser', { platform: 'browser' }],
  ['Node', { platform: 'node', conditions: ['production', 'module'] }],
] as const)('a production bundle for %s', (name, options) => {
  test('that imports only Vector holds no debug code and is at most 4000 bytes', async () => {
    const outfile = `dist/${name}.mjs`;
    const { metafile } = await bundle('only-vector.js', outfile, {
      ...options,
      format: 'esm',
      minify: true,
      metafile: true,
    });
    const inputs = Object.keys(metafile!.outputs[outfile].inputs);
    expect(inputs.filter((file) => /\/debug\b|source-map|string/.test(file))).toEqual([]);
    expect(folder.read(outfile)).not.toMatch(/iterator-invalidated|SAFE_CONTAINERS|ViolationError/);
    expect(outputOf(folder.node([outfile]))).toBe('1,2,3\n');
    expect(gzipSync(folder.read(outfile)).length).toBeLessThanOrEqual(4000);
  });

  test('that imports one algorithm holds no other, and no container', async () => {
    const outfile = `dist/${name} search.mjs`;
    await bundle('only-search.js', outfile, { ...options, format: 'esm' });
    expect(outputOf(folder.node([outfile]))).toBe('1\n');
    const code = folder.read(outfile);
    expect(code).toContain('function lowerBound(');
    expect(code).not.toMatch(
      /function (upperBound|equalRange|binarySearch|find|mergeSort|siftUp|combine)\(/,
    );
    expect(code).not.toMatch(/Appender|Vector|ViolationError/);
  });
});

test('a browser bundle under the development condition is checked', async () => {
  await bundle('mode.js', 'dist/mode.js', { platform: 'browser', conditions: ['development'] });
  folder.write({
    'no-node.cjs': `require('node:vm').runInNewContext(
      require('node:fs').readFileSync('dist/mode.js', 'utf8'), { console });`,
  });
  expect(outputOf(folder.node(['no-node.cjs']))).toBe('debug\n');
});
