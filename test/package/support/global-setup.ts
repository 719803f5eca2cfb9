import { readdirSync, rmSync } from 'node:fs';
import type { TestProject } from 'vitest/node';
import { Folder, outputOf, repository, temporaryFolder } from './folder.js';

declare module 'vitest' {
  interface ProvidedContext {
    projectRoot: string;
    tarball: string;
  }
}

/** Packs the package, which builds it, and installs it in a project that all test files share. */
export default function setup({ provide }: TestProject): () => void {
  const project = temporaryFolder();
  const remove = () => rmSync(project.root, { recursive: true, force: true });
  try {
    outputOf(new Folder(repository).run('npm', ['pack', '--pack-destination', project.root]));
    const tarball = project.path(readdirSync(project.root)[0]);
    project.write({ 'package.json': '{ "private": true }' }).npmInstall(tarball);
    provide('projectRoot', project.root);
    provide('tarball', tarball);
  } catch (error) {
    remove();
    throw error;
  }
  return remove;
}
