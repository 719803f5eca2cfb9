import type { Finding } from '../../../debug/reports/finding.js';

const ELEMENT = 'vite-error-overlay';

interface Overlay {
  readonly shadowRoot?: { querySelector(selector: string): { textContent: string } | null };
}

/** The part of a page that is needed here. A worker has none of it. */
interface Page {
  readonly customElements?: { get(name: string): (new (error: object) => Overlay) | undefined };
  readonly document: {
    readonly documentElement: { append(element: object): void };
    querySelector(selector: string): object | null;
  };
}

const shown = new Set<string>();

/** Opens Vite's error overlay, once for a finding. Of several, the first stays: it may have caused the rest. */
export function showInOverlay({ code, sites: { used }, report }: Finding): void {
  const { customElements, document } = globalThis as unknown as Page;
  const Overlay = customElements?.get(ELEMENT);
  const key = `${code} ${used.file}:${used.line}:${used.column}`;
  if (!Overlay || shown.has(key) || document.querySelector(ELEMENT)) return;
  shown.add(key);
  const [headline, ...rows] = report.split('\n').map((line) => line.trimStart());
  const fix = rows.pop()!.replace(/^fix +/, 'Fix: ');
  const overlay = new Overlay({
    plugin: 'safe-containers',
    message: `${headline}\n${fix}`,
    loc: used,
    stack: '',
  });
  // Vite would make broken links of the relative paths.
  const stack = overlay.shadowRoot?.querySelector('.stack');
  if (stack) stack.textContent = rows.join('\n');
  document.documentElement.append(overlay);
}
