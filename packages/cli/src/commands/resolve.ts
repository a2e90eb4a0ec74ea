import { inspect } from 'node:util';
import type { RequestFacts, ResolverMatch } from '@urlconf/core';
import { decodePath, labelOf } from '@urlconf/core/internal';
import type { Loaded } from '../load';
import { colors, columns, type Outcome } from '../output';

const URL_PARTS = /^(?:(https?):\/\/([^/?#]*))?\/?([^?#]*)([^#]*)/i;

export function resolve({ engine }: Loaded, url: string, options: { method?: string }): Outcome {
  const [, scheme, host, rest, query] = URL_PARTS.exec(url) as (string | undefined)[];
  const request: RequestFacts = {
    method: options.method?.toUpperCase(),
    scheme,
    host,
    headers: {},
    query: new URLSearchParams(query),
  };
  const { prefix } = engine.context;
  const whole = `/${rest}`;
  const raw = whole.startsWith(`${prefix}/`) ? whole.slice(prefix.length) : whole;
  const { path, escapes, fault } = decodePath(raw);

  const match = engine.match(path, { request, escapes });
  if (match && fault) return { text: `${describe(match)}\n\nA request would get 400. ${fault}`, failed: true };
  if (match) return { text: describe(match) };

  const tried = engine
    .miss(path, { request, escapes })
    .tried.map(({ pattern, name, reason }) => [`  ${pattern || "''"}`, name ?? '', reason]);
  const slashed = decodePath(`${raw}/`);
  const withSlash = path.endsWith('/') ? null : engine.match(slashed.path, { request, escapes: slashed.escapes });
  const hint = withSlash ? `\n\nWith a slash at the end, '${withSlash.route}' matches.` : '';
  return {
    text: `${colors.red(`No route matches ${path}`)}. Tried:\n${columns(tried, [String, colors.cyan, colors.dim])}${hint}`,
    failed: true,
  };
}

function describe({ route, urlName, viewName, view, args, kwargs, language }: ResolverMatch): string {
  const rows = [
    ['route', route || "''"],
    ['name', urlName === undefined ? '' : viewName],
    ['view', labelOf(view as Parameters<typeof labelOf>[0])],
    ['args', args.length > 0 ? inspect(args) : ''],
    ['kwargs', inspect(kwargs, { breakLength: Infinity })],
    ['language', language ?? ''],
  ];
  return columns(
    rows.filter(([, value]) => value !== ''),
    [colors.dim, String],
  );
}
