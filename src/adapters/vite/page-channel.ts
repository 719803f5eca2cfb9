import type { Connect, ResolvedConfig, ViteDevServer } from 'vite';
import { lazyAcceptor } from '../../host/baseline/acceptor.js';
import { DEV_SERVER_GLOBAL, type DevServer } from '../../host/browser/dev-server.js';
import { forTerminal, linesOfReport } from '../../host/node/report-text.js';
import {
  currentRun,
  isProfiling,
  recordOnce,
  type JournalEntry,
} from '../../host/node/run-journal.js';
import { createReceiver, type Receiver } from '../../host/pages/receiver.js';
import { readSettings } from '../../host/project/settings.js';
import type { Pipeline } from '../../pipeline/pipeline.js';
import { describeServer } from '../pages.js';

/**
 * Gives pages their settings, and takes their findings to a run or the terminal. Those come by a request
 * to the dev server, which unlike a message on its socket has arrived before a test can close the page.
 */
export class PageChannel {
  /** Makes Vite set up `define` before the value is known. */
  static readonly placeholder = { [DEV_SERVER_GLOBAL]: 'undefined' };

  private readonly receiver: Receiver;
  /** Vitest shows a violation as a failed test, and an overlay would take the test's clicks. */
  private readonly isForTests: boolean;
  /** The reports in the terminal since the last edit. */
  private readonly printed = new Set<string>();

  constructor(
    private readonly config: ResolvedConfig,
    pipeline: Pipeline,
    isAutomatic: boolean,
  ) {
    const { root, base, server, plugins } = config;
    const { workspace } = pipeline;
    this.isForTests = plugins.some(({ name }) => /^vitest(:|$)/.test(name));
    this.receiver = createReceiver(
      { root, workspace, isProjects: (file) => pipeline.wants(file) },
      lazyAcceptor(readSettings().baseline, () => workspace),
      (entry, isAccepted) => this.hear(entry, isAccepted),
    );
    const description: DevServer = {
      ...describeServer(root, isAutomatic),
      base,
      findings: (server.origin ?? '') + base.replace(/\/$/, '') + this.receiver.path,
      hasOverlay:
        !this.isForTests &&
        !isProfiling() &&
        (typeof server.hmr !== 'object' || server.hmr.overlay !== false),
    };
    for (const { define } of [config, config.environments?.client ?? config])
      if (define) define[DEV_SERVER_GLOBAL] = JSON.stringify(description);
  }

  serve({ middlewares, watcher }: ViteDevServer): void {
    const { receiver } = this;
    watcher.on('change', () => this.printed.clear());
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

  private hear(entry: JournalEntry, isAccepted = false): void {
    const isRecorded = currentRun()?.record(entry) && !isProfiling();
    if (isRecorded || entry.type !== 'violation') return;
    if (isAccepted || this.isForTests || this.printed.has(entry.report)) return;
    this.printed.add(entry.report);
    this.config.logger.error(forTerminal(linesOfReport(entry.report)), { timestamp: true });
  }
}
