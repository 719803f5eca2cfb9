// Vitest moves `vi.hoisted` and `vi.mock` above a file's imports, and the code in them needs the
// runtime. It leaves a re-export alone, so the import passes as one until Vitest has had its turn.
import type { Plugin } from 'vite';
import { distFile, distFolder } from '../../host/node/own-files.js';

export const RUNTIME_ENTRY = 'safe-containers/runtime';

const MAY_HOIST = /\b(vi|vitest)\s*\.\s*(mock|unmock|hoisted)\b/;
const DISGUISED = /\bexport(?=\s*\{\s*runtime as \$sc_*\s*\}\s*from\b)/;

/** It ends its line: Vite rewrites the specifier without a map, which would shift what follows. */
export function bindRuntime(name: string, source: string): string {
  const keyword = MAY_HOIST.test(source) ? 'export' : 'import';
  return `${keyword} { runtime as ${name} } from '${RUNTIME_ENTRY}';\n`;
}

export function bindingPlugin(): Plugin {
  return {
    name: 'safe-containers:binding',
    // The command may be run on a project that has not installed the package.
    resolveId: {
      order: 'post',
      handler(id, _, { ssr }) {
        if (id !== RUNTIME_ENTRY) return undefined;
        return ssr ? distFile('runtime.mjs') : `${distFolder()}esm/src/entries/runtime.js`;
      },
    },
    transform: {
      order: 'post',
      // The two keywords are as long as each other, so the source map holds.
      handler: (code) =>
        DISGUISED.test(code) ? { code: code.replace(DISGUISED, 'import'), map: null } : undefined,
    },
  };
}
