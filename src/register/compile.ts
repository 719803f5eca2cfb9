// An entry of its own, so that the parser is loaded only for a file that is not in the cache.
import remapping from '@jridgewell/remapping';
import { encodedMappings } from '@jridgewell/trace-mapping';
import { pathToFileURL } from 'node:url';
import { loadInputMap } from '../transform/input-map.js';
import { instrument } from '../transform/instrument.js';
import type { MapReference } from '../host/map-reference.js';

export interface Job {
  file: string;
  /** Whether Node has said that it is an ES module. */
  isModule: boolean;
  isPedantic: boolean;
  /** The runtime's two faces, without their extensions. */
  runtime: string;
  map: MapReference | undefined;
}

function bindRuntime(name: string, runtime: string, isModule: boolean): string {
  // An import is there even for a function that a cycle calls before this file has started.
  if (isModule)
    return `import { runtime as ${name} } from ${JSON.stringify(pathToFileURL(`${runtime}.mjs`).href)};`;
  // A bundle may have a `require` of its own.
  const path = JSON.stringify(`${runtime}.cjs`);
  return `var ${name} = globalThis.process.getBuiltinModule('module').createRequire(${path})(${path}).runtime;`;
}

/** The instrumented code with an inline map that chains to the file's own; or `source`, if that needs no checks. */
export function compile(source: string, { file, isModule, isPedantic, runtime, map }: Job): string {
  const inputMap = map && loadInputMap(map.json, map.file);
  const text = instrument(source, {
    file,
    inputMap,
    isPedantic,
    bindRuntime: (name, hasModuleSyntax) => bindRuntime(name, runtime, isModule || hasModuleSyntax),
  });
  if (!text) return source;
  if (map) text.remove(map.start, map.end);
  const own = text
    .generateMap({ source: pathToFileURL(file).href, includeContent: false })
    .toString();
  const chained =
    inputMap &&
    remapping(
      [
        own,
        {
          version: 3,
          names: inputMap.names,
          sources: inputMap.resolvedSources,
          sourcesContent: inputMap.sourcesContent,
          mappings: encodedMappings(inputMap),
        },
      ],
      () => null,
    ).toString();
  return `${text}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(chained ?? own).toString('base64')}`;
}
