// A script that sets its own NODE_OPTIONS drops the hook. A `node` ahead of the real one puts it back.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PREFIX } from '../host/environment/variable.js';
import { nodePreload } from '../host/node/preloading.js';
import { JOURNAL_VARIABLE } from '../host/node/run-journal.js';

const quoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

/** `env` is the command's. A task runner that filters the variables gets ours back too. */
export function writeNodeShim(folder: string, env: NodeJS.ProcessEnv): void {
  const restored = Object.entries(env)
    .filter(([name]) => name === JOURNAL_VARIABLE || new RegExp(`^${PREFIX}[A-Z_]+$`).test(name))
    .map(([name, value]) => `  [ -n "\${${name}+set}" ] || export ${name}=${quoted(value!)}`);
  const script = `#!/bin/sh
if [ -z "$${JOURNAL_VARIABLE}" ]; then
${restored.join('\n')}
fi
preload=${quoted(nodePreload())}
case "$NODE_OPTIONS" in
  *"$preload"*) ;;
  *) export NODE_OPTIONS="\${NODE_OPTIONS:+$NODE_OPTIONS }$preload" ;;
esac
shims=${quoted(folder)}
node=$(PATH=\${PATH##*"$shims:"}; command -v node) || node=${quoted(process.execPath)}
[ "$node" != "$shims/node" ] || node=${quoted(process.execPath)}
exec "$node" "$@"
`;
  mkdirSync(folder);
  writeFileSync(join(folder, 'node'), script, { mode: 0o755 });
}
