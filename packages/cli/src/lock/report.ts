// Says what was lost, and what would mend it.
import type { Dispatcher } from '@urlconf/core';
import {
  describeChain,
  Match,
  NO_QUERY,
  parsedFieldsOf,
  quotePath,
  sampleOf,
  samplePathOf,
  type Endpoint,
} from '@urlconf/core/internal';
import { literal, oneLine } from '../literals';
import { placeOf } from '../places';
import type { Loss } from './compare';
import type { LockedRoute, Piece } from './format';
import { Asker, SOME_HOST } from './probes';
import type { Side } from './tables';

const PLACEHOLDER = /(?<=<(?:[^<>:]+:)?)[^<>:]+(?=>)/g;

const titleOf = (endpoint: Endpoint): string =>
  `'${describeChain(endpoint.constraints)}'${endpoint.qualifiedName ? ` (${endpoint.qualifiedName})` : ''} at ${placeOf(endpoint)}`;

export class Reporter {
  private readonly byName = new Map<string | undefined, Endpoint>();
  private readonly oldTable: Asker;

  constructor(
    private readonly old: Side,
    private readonly now: Side,
    private readonly reverse: Dispatcher['reverse'],
  ) {
    this.oldTable = new Asker(old);
    for (const endpoint of now.lines.keys())
      if (endpoint.qualifiedName !== undefined) this.byName.set(endpoint.qualifiedName, endpoint);
  }

  describe(loss: Loss): string[] {
    const { route, fate, methods } = loss;
    const heir = this.byName.get(route.name);
    const pattern = [...route.hosts.flat(), `/${route.pieces.map(({ text }) => text).join('')}`].join(' ');
    const lost = methods.includes('GET') && fate.kind !== 'method' ? '' : `${methods.join(', ')} `;
    const url = lost + this.urlOf(loss);
    const outcomes = {
      missing: 'would be a 404.',
      method: 'would be a 405.',
      taken: 'taker' in fate && `would go to ${titleOf(fate.taker)}.`,
      redirect:
        'taker' in fate && `would fail, since the redirect at ${placeOf(fate.taker)} has nowhere else to send it.`,
      query: 'key' in fate && `would be a 400, since it now needs ${literal(fate.key)} in its query.`,
    };
    const line = heir && this.hasRoomForRedirect(loss) ? this.redirectFor(loss, heir) : undefined;
    const where = fate.kind === 'taken' ? 'the root table, before that route' : 'the end of the root table';
    const now = heir ?? ('taker' in fate && fate.kind !== 'taken' && route.name === undefined ? fate.taker : undefined);
    return [
      `${pattern}${route.name === undefined ? '' : ` (${route.name})`}${now ? `, now at ${placeOf(now)}` : ''}`,
      `  ${url} ${outcomes[fate.kind]}`,
      ...(line ? [`  To keep it, add this to ${where}:`, `    ${line}`] : []),
    ].map(oneLine);
  }

  private urlOf({ route, site, path, fate }: Loss): string {
    const heir = 'taker' in fate ? fate.taker : this.byName.get(route.name);
    const query = (route.requires ?? []).map((name) => {
      const key = heir?.query?.get(name);
      return [name, (key && sampleOf(parsedFieldsOf(key).parts ?? [])) || '1'];
    });
    const isOnSite =
      route.hosts.length > 0 || route.scheme !== undefined || site.host !== SOME_HOST || site.scheme !== 'https';
    const search = query.length > 0 ? `?${new URLSearchParams(query as [string, string][]).toString()}` : '';
    return (isOnSite ? `${site.scheme}://${site.host}` : '') + this.old.lock.prefix + path + search;
  }

  /** A redirect has the old pattern, so before a route that lies within that, it would hide a page that is in use. */
  private hasRoomForRedirect({ fate, site, was }: Loss): boolean {
    if (fate.kind !== 'taken') return fate.kind === 'missing';
    const path = quotePath(samplePathOf(fate.taker.constraints));
    const found = this.oldTable.ask({ site, path }, 'GET', true);
    return found?.raw !== path || Match.destinationOf(found.match) !== Match.destinationOf(was.match);
  }

  /** Undefined unless the name can take the URL's values, and they lead somewhere else. */
  private redirectFor({ route, was: { match, raw } }: Loss, heir: Endpoint): string | undefined {
    const { name = '', language } = route;
    const [had, has] = [Object.keys(match.capturedKwargs), this.now.engine.reverser.finder.plansFor(heir)[0].keys];
    // Parameters that were renamed are paired in order.
    const [gone, added] = [had.filter((key) => !has.includes(key)), has.filter((key) => !had.includes(key))];
    const canRename = gone.length === added.length && route.pieces.every(({ kind }) => kind === 'path');
    const rename = (key: string): string => (canRename ? (added[gone.indexOf(key)] ?? key) : key);
    const defaults = Object.fromEntries(
      Object.entries(match.capturedKwargs).map(([key, value]) => [rename(key), value]),
    );
    const isTranslated = language !== undefined && this.now.engine.table.languages.includes(language);
    const options = { query: NO_QUERY, language: isTranslated ? language : undefined };
    const url =
      match.args.length > 0
        ? this.reverse.maybe(name, match.args, options)
        : this.reverse.maybe(name, null, { ...options, defaults });
    if (route.mount || url === undefined || url === this.now.lock.prefix + raw) return undefined;

    const target =
      isTranslated && match.args.length === 0
        ? `reverseLazy(${literal(name)}, null, ${literal({ language })})`
        : literal(name);
    const keepsMethod = route.methods?.some((method) => !['GET', 'HEAD'].includes(method));
    const view = `redirectTo(${target}, ${literal({ permanent: true, keepQuery: true, ...(keepsMethod && { keepMethod: true }) })})`;
    return `${codeFor(route, view, (text) => text.replace(PLACEHOLDER, rename))},`;
  }
}

function codeFor(
  { pieces, hosts, scheme, admits, slash }: LockedRoute,
  view: string,
  rename: (text: string) => string,
): string {
  const constraints = [
    ...hosts.map((each) => `host(${literal(each.length > 1 ? each.map(rename) : rename(each[0]))})`),
    ...(scheme ? [`scheme(${literal(scheme)})`] : []),
    ...(admits ? [`method(${admits.map(literal).join(', ')})`] : []),
  ];
  const options = [
    ...(constraints.length > 0 ? [`constraints: [${constraints.join(', ')}]`] : []),
    ...(slash === 'redirect' || slash === 'ignore' ? [`trailingSlash: '${slash}'`] : []),
  ];
  const callOf = ({ kind, text }: Piece): string =>
    ({
      path: `path(${literal(rename(text))}`,
      regex: `rePath(${literal(text)}`,
      regexp: `rePath(${text}`,
      template: `route(uriTemplate(${literal(text)})`,
    })[kind];
  const written = pieces.length > 1 && pieces[0].text === '' ? pieces.slice(1) : pieces;
  return written.reduceRight(
    (inner, piece, at) =>
      `${callOf(piece)}, ${at === written.length - 1 ? inner : `include([${inner}])`}${at === 0 && options.length > 0 ? `, { ${options.join(', ')} }` : ''})`,
    view,
  );
}
