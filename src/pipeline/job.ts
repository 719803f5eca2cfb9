import type { MapText } from '../host/source-maps/source-map.js';
import type { BindRuntime } from '../transform/instrument.js';

/** What an adapter hands to the pipeline. */
export interface Script {
  readonly file: string;
  /** As the tool's own compilers left it. */
  readonly code: string;
  /** The map from `code` to the user's source. Without it, the code's own comment is followed. */
  readonly inputMap?: MapText;
  /** Tells apart the forms that one file takes, so that each keeps its place in the cache. */
  readonly variant: string;
  readonly bindRuntime: BindRuntime;
  /** Binds the runtime even if there is nothing to check. */
  readonly bindsAlways?: boolean;
  /** Set by a tool that chains maps itself, and so wants one that leads back to `code` only. */
  readonly chainsMaps?: boolean;
  /** How the map is to name its sources. The default is by path. */
  readonly sourcesAs?: 'urls';
  /** Whether a tool is counting which of the code runs. */
  readonly isCovered?: boolean;
}

export interface Job extends Script {
  readonly isPedantic: boolean;
  readonly isDependency: boolean;
  readonly isProfile: boolean;
}

export interface Instrumented {
  readonly code: string;
  /** A source map, as JSON. */
  readonly map: string;
}

/** Of two map comments, the last one counts. */
export function withInlineMap({ code, map }: Instrumented): string {
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')}`;
}
