import type { TriedRoute } from '../../resolve/tried';
import { escapeHtml } from '../html';
import { STYLE } from './style';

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
