import type { TriedRoute } from '../../resolve/tried';

export interface Report {
  readonly status: 404;
  readonly method: string | undefined;
  readonly url: string;
  readonly path: string;
  /** Of the error that was thrown, if one was. */
  readonly message: string | undefined;
  readonly matched: { readonly route: string; readonly name: string } | undefined;
  readonly hint: string | undefined;
  /** Indexes into `tried`, nearest first. */
  readonly closest: readonly number[];
  readonly tried: readonly TriedRoute[];
}

class Markup {
  constructor(readonly text: string) {}
}

type Content = Markup | Markup[] | string | number | undefined | false;

/** Escapes whatever is not itself markup, so that nothing can be forgotten. */
function markup(strings: TemplateStringsArray, ...contents: Content[]): Markup {
  const write = (content: Content): string => {
    if (Array.isArray(content)) return content.map(write).join('');
    return content instanceof Markup
      ? content.text
      : escapeHtml(content === undefined || content === false ? '' : String(content));
  };
  return new Markup(strings.map((text, index) => text + write(contents[index])).join(''));
}

function row({ chain, name, refusedAt, reason }: TriedRoute, index: number, isLink: boolean): Markup {
  const links = chain.map((text, depth) => {
    const state = depth < refusedAt ? 'passed' : depth === refusedAt ? 'refused' : 'unreached';
    return text === '' && depth < chain.length - 1 ? markup`` : markup`<code class="${state}">${text}</code>`;
  });
  const number = isLink
    ? markup`<td><a href="#route-${index + 1}">${index + 1}</a></td>`
    : markup`<td id="route-${index + 1}">${index + 1}</td>`;
  return markup`<tr>${number}<td>${links}</td><td>${name}</td><td>${reason}</td></tr>\n`;
}

function table(id: string, title: string, rows: Markup[]): Markup | false {
  return (
    rows.length > 0 &&
    markup`<section id="${id}"><h2>${title}</h2><table>
<thead><tr><th>#</th><th>Pattern</th><th>Name</th><th>Why not</th></tr></thead>
<tbody>${rows}</tbody></table></section>`
  );
}

function summary({ matched, message, path, tried }: Report): Markup {
  if (matched) {
    const outcome =
      message === undefined ? 'passed the request on, and nothing answered it.' : 'matched, and its view threw this:';
    return markup`The route <code>${matched.route}</code> (${matched.name}) ${outcome}`;
  }
  if (message !== undefined) return markup`A converter or a constraint threw this while matching <code>${path}</code>:`;
  return markup`No route matches <code>${path}</code>.${tried.length === 0 && ' There was none to try.'}`;
}

export function renderPage(report: Report): string {
  const { method, url, path, message, hint, closest, tried } = report;
  const count = `${tried.length} ${tried.length === 1 ? 'pattern' : 'patterns'}`;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>Page not found at ${path}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
<header>
<h1>Page not found <span>404</span></h1>
<p class="request"><b>${method}</b> ${url}</p>
<p>${summary(report)}</p>
${message !== undefined && markup`<blockquote>${message}</blockquote>`}
${hint !== undefined && markup`<blockquote>${hint}</blockquote>`}
<p class="note">You see this page because of <code>debug: true</code>. To let later middleware answer first, set
<code>fallthrough: true</code> and add <code>router.notFound</code> last.</p>
</header>
<main>
${table(
  'closest',
  'Closest misses',
  closest.map((index) => row(tried[index], index, true)),
)}
${table(
  'tried',
  `${count} tried, in order`,
  tried.map((route, index) => row(route, index, false)),
)}
</main>
</body>
</html>
`.text;
}

const STYLE = `
:root { color-scheme: light dark; --page: #fff; --band: #fdf6e3; --text: #1f2328; --faint: #636c76; --line: #e4e6e9;
  --good: #116329; --good-back: #dcf5e3; --bad: #a40e26; --bad-back: #ffebe9; }
@media (prefers-color-scheme: dark) {
  :root { --page: #14171c; --band: #262217; --text: #e6edf3; --faint: #9aa4af; --line: #2c323a;
    --good: #7ee2a0; --good-back: #14301e; --bad: #ffa198; --bad-back: #3a1a1c; }
}
body { margin: 0; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
header, main { padding: 1.5rem max(1rem, calc(50% - 32rem)); }
header { background: var(--band); border-bottom: 1px solid var(--line); }
main { padding-top: 0; }
h1 { margin: 0 0 .5rem; font-size: 1.7rem; }
h1 span { color: var(--faint); font-weight: 400; }
h2 { margin: 1.75rem 0 .25rem; font-size: 1.05rem; }
p { margin: .4rem 0; max-height: 9em; overflow: auto; }
code, .request { font: .9rem/1.6 ui-monospace, Menlo, Consolas, monospace; }
.note { margin-top: .9rem; color: var(--faint); font-size: .85rem; }
.note code { font-size: .8rem; }
blockquote { margin: .6rem 0; padding: .5rem .9rem; border-left: 3px solid var(--bad); background: var(--page); white-space: pre-wrap; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
th { position: sticky; top: 0; background: var(--page); color: var(--faint); font-size: .8rem; text-align: left; }
th, td { padding: .3rem .5rem; border-bottom: 1px solid var(--line); vertical-align: baseline; }
th:first-child { width: 2.2rem; }
th:nth-child(3), th:nth-child(4) { width: 21%; }
tr > :first-child { text-align: right; font-variant-numeric: tabular-nums; }
td:first-child, td:last-child { color: var(--faint); font-size: .85rem; scroll-margin-top: 6rem; }
td a { color: inherit; }
td code { margin-right: .2rem; padding: .05rem .25rem; border-radius: 3px; }
td code:empty::before { content: "(empty)"; font-style: italic; }
.passed { background: var(--good-back); color: var(--good); }
.unreached { color: var(--faint); }
#closest .refused, .passed ~ .refused { background: var(--bad-back); color: var(--bad); }
tr:has(:target), tbody tr:hover { background: var(--band); }
@media (max-width: 40rem) {
  thead { display: none; }
  table, tbody { display: block; }
  tr { display: grid; grid-template-columns: 2.8rem 1fr auto; padding: .3rem 0; border-bottom: 1px solid var(--line); }
  td { padding: 0 .25rem; border: 0; }
  td:first-child { grid-row: span 2; }
  td:nth-child(2) { grid-column: span 2; }
}
`;

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

export const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (char) => ENTITIES[char]);
