import type { Connect, ResolvedConfig, ViteDevServer } from 'vite';
import { DEV_SERVER_GLOBAL, type DevServer } from '../../host/browser/dev-server.js';
import { createReceiver, type Receiver } from '../../host/node/page-findings.js';
import { currentRun, recordOnce } from '../../host/node/run-journal.js';
import type { Pipeline } from '../../pipeline/pipeline.js';
import { describeServer } from '../pages.js';

/**
 * Gives pages their settings, and takes their findings to a run. Those come by a request to the
 * dev server, which unlike a message on its socket has arrived before a test can close the page.
 */
export class PageChannel {
  /** Makes Vite set up `define` before the value is known. */
  static readonly placeholder = { [DEV_SERVER_GLOBAL]: 'undefined' };

  private readonly receiver: Receiver | undefined;

  constructor(config: ResolvedConfig, pipeline: Pipeline, isAutomatic: boolean) {
    const { root, base, server } = config;
    const run = currentRun();
    this.receiver = run && createReceiver(root, (file) => pipeline.wants(file), run.record);
    const findings =
      this.receiver && (server.origin ?? '') + base.replace(/\/$/, '') + this.receiver.path;
    const description: DevServer = { ...describeServer(root, isAutomatic), base, findings };
    for (const { define } of [config, config.environments?.client ?? config])
      if (define) define[DEV_SERVER_GLOBAL] = JSON.stringify(description);
  }

  serve({ middlewares }: ViteDevServer): void {
    const { receiver } = this;
    if (!receiver) return;
    // Ahead of the middlewares of other plugins, which may answer every path.
    middlewares.stack.unshift({
      route: '',
      handle: (request, response, next) => {
        recordOnce({ type: 'covered', tool: 'page' });
        if (request.url?.endsWith(receiver.path)) receiver.receive(request, response);
        else next();
      },
    } as { route: string; handle: Connect.NextHandleFunction });
  }
}
