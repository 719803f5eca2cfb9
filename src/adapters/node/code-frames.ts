// Above an uncaught error, Node prints the line that ran. With source maps on, it prints the original.
import { builtin, nodeProcess } from '../../host/node/builtins.js';
import { shielded } from '../../host/node/shield.js';

function isFatal(): boolean {
  return (
    nodeProcess.listenerCount('uncaughtException') === 0 &&
    !nodeProcess.hasUncaughtExceptionCaptureCallback()
  );
}

/** Node keeps a map only if maps were on when its script was compiled, so a stub is compiled now. */
function announceMap(file: string, code: string): void {
  const comment = code.slice(code.lastIndexOf('\n'));
  const url = builtin('url').pathToFileURL(file).href;
  builtin('vm').runInThisContext('eval')(`//# sourceURL=${url}${comment}`);
}

/** Turns maps on only as the process dies, since they change stack traces and cost time. */
export function showOriginalCodeFrames(replacements: () => ReadonlyMap<string, string>): void {
  nodeProcess.on('uncaughtExceptionMonitor', (error) => {
    if (nodeProcess.sourceMapsEnabled || !isFatal()) return;
    try {
      // The stack is formatted on its first read, and is to stay as it would have been.
      void error?.stack;
      shielded(() => {
        nodeProcess.setSourceMapsEnabled(true);
        for (const [file, code] of replacements()) announceMap(file, code);
      });
    } catch {
      // Nothing may take the place of the program's own error.
    }
  });
}
