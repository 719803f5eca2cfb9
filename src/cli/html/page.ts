import { Markup, markup } from './markup.js';

const STYLE = `
:root { color-scheme: light dark; --ink: #1d2330; --dim: #5b6475; --paper: #fff; --shade: #f5f6f8; --rule: #d9dde4; --alarm: #b3261e; --marked: #fdecea; --caution: #fff4d6; --link: #1a56b8 }
@media (prefers-color-scheme: dark) { :root { --ink: #e4e7ee; --dim: #9aa3b5; --paper: #14171d; --shade: #1c2029; --rule: #323947; --alarm: #ff9a90; --marked: #3b2022; --caution: #3a3217; --link: #8ab4ff } }
body { max-width: 68rem; margin: 0 auto; padding: 1.5rem; font: 15px/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper); overflow-wrap: anywhere }
h1 { margin: 0; font-size: 1.5rem }
h2 { margin: 2rem 0 .25rem; font: 600 1.15rem ui-monospace, monospace }
h3 { margin: 0 0 .5rem; font-size: 1rem }
p { margin: .35rem 0 }
a { color: var(--link) }
code, .place, dd { font: 13px/1.6 ui-monospace, monospace }
small, dt, .place { color: var(--dim) }
small { font-weight: 400; font-size: 13px }
nav table { margin: .75rem 0; border-collapse: collapse }
nav td { padding: .1rem 1.5rem .1rem 0 }
.caveat { padding: .5rem .75rem; border-radius: 6px; background: var(--caution) }
article { margin: .75rem 0; padding: .75rem 1rem; border: 1px solid var(--rule); border-radius: 8px }
.source { width: 100%; margin-bottom: .5rem; border-collapse: collapse; background: var(--shade) }
.source th { width: 3rem; padding: 0 .75rem; font: 13px/1.6 ui-monospace, monospace; color: var(--dim); text-align: right; vertical-align: top; white-space: nowrap; user-select: none }
.source td { padding: 0; line-height: 1 }
.source code { white-space: pre-wrap }
.source .role { padding: 0 .75rem; font-size: 13px; color: var(--alarm); text-align: right; overflow-wrap: normal }
.marked { background: var(--marked) }
.gap { border-top: 1px dashed var(--dim) }
mark { color: inherit; background: none; font-weight: 600 }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0 1rem; margin: 0 }
dt { font-size: 13px; line-height: 1.6 }
dd { margin: 0 }
svg { display: block; max-width: 100%; font: 11px system-ui, sans-serif; fill: var(--dim) }
.axes { fill: none; stroke: var(--dim) }
polyline { fill: none; stroke: var(--alarm); stroke-width: 1.5 }
circle { fill: var(--alarm) }
.beside { display: flex; flex-wrap: wrap; gap: 1rem }
.beside > div { flex: 1 1 26rem }
`;

/** A page that needs no other file, and may neither load one nor run a script. */
export function page(title: string, body: Markup): string {
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${new Markup(STYLE)}</style>
<h1>${title}</h1>
${body}
</html>
`.text;
}
