// Which of a lock's URLs the table no longer serves. Every verdict is the real matcher's, on both tables.
import {
  appendTo,
  functionsFor,
  Match,
  NO_QUERY,
  PathConstraint,
  pendingUrlOf,
  redirects,
  USUAL_METHODS,
  type Constraint,
  type Endpoint,
  type Spelling,
} from '@urlconf/core/internal';
import type { Dispatcher } from '@urlconf/core';
import { writeRoute, type LockedRoute } from './format';
import { Asker, isSeenRoughly, probesFor, type Probe } from './probes';
import type { Side } from './tables';

export type Fate =
  | { readonly kind: 'missing' }
  | { readonly kind: 'method' | 'taken' | 'redirect'; readonly taker: Endpoint }
  | { readonly kind: 'query'; readonly taker: Endpoint; readonly key: string };

export interface Loss extends Probe {
  readonly route: LockedRoute;
  /** What the locked table made of the URL, and the spelling of it that matched. */
  readonly was: Spelling;
  readonly methods: string[];
  readonly fate: Fate;
}

export interface Comparison {
  readonly losses: readonly Loss[];
  /** Each is a sentence about something that could not be compared. */
  readonly gaps: readonly string[];
}

const ROUGHLY =
  'only some of its URLs were tried, because of a lookaround, a backreference, a large count or an include that could end in several places.';

const endpointOf = ({ match }: Spelling): Endpoint => Match.destinationOf(match).endpoint;

const redirectOf = ({ view }: Endpoint, method: string): ReturnType<typeof redirects.get> =>
  redirects.get(functionsFor(view, method)?.at(-1) as never);

/** Equal for two lines that take the same URLs as written, whatever their parameters are called. */
const shapeOf = ({ pieces, hosts, scheme, mount, admits }: LockedRoute): string =>
  JSON.stringify([pieces, hosts, scheme, mount ?? false, admits]).replace(/<(?:str:)?([^<>:]+:)?[^<>:]+>/g, '<$1>');

/** A line, with the regexes of its converters. */
function meaningOf(route: LockedRoute, { lock }: Side): string {
  const line = writeRoute(route);
  return line + Array.from(line.matchAll(/<([^<>:]+):/g), ([, name]) => lock.converters.get(name)?.text).join();
}

/** The routes of either side that are not on the other, or that have changed places. The rest are in the same order on both. */
function changedBetween(old: Side, now: Side): Set<Endpoint> {
  const waiting = new Map<string, Endpoint[]>();
  for (const [endpoint, line] of [...old.lines].reverse()) appendTo(waiting, meaningOf(line, old), endpoint);
  // The longest run of pairs that is in order on both sides, by patience sorting
  interface Pair {
    readonly was: Endpoint;
    readonly is: Endpoint;
    readonly before: Pair | undefined;
  }
  const tops: Pair[] = [];
  for (const [is, line] of now.lines) {
    const was = waiting.get(meaningOf(line, now))?.pop();
    if (!was) continue;
    let [low, high] = [0, tops.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (tops[middle].was.order < was.order) low = middle + 1;
      else high = middle;
    }
    tops[low] = { was, is, before: tops[low - 1] };
  }
  const changed = new Set([...old.lines.keys(), ...now.lines.keys()]);
  for (let pair = tops.at(-1); pair; pair = pair.before) for (const each of [pair.was, pair.is]) changed.delete(each);
  return changed;
}

const lastPartOf = (name: string | undefined): string | undefined => name?.split(':').at(-1);

/** The redirects that are new, or that lead to a name whose route has changed. Each has the routes that now have that name. */
function doubtfulRedirects(
  old: Side,
  now: Side,
  changed: ReadonlySet<Endpoint>,
): Map<Endpoint, (readonly Constraint[])[]> {
  const touched = new Set([...old.lines].flatMap(([each, { name }]) => (changed.has(each) && lastPartOf(name)) || []));
  const doubtful = new Map<Endpoint, (readonly Constraint[])[]>();
  for (const endpoint of now.lines.keys()) {
    const redirect = redirectOf(endpoint, 'GET');
    if (!redirect || redirect.placeholders) continue;
    const { target, options } = pendingUrlOf(redirect.target);
    if (!changed.has(endpoint) && !(typeof target === 'string' && touched.has(lastPartOf(target) ?? ''))) continue;
    const found = now.engine.reverser.finder.find(target, options?.currentApp ?? endpoint.destination.namespace);
    doubtful.set(endpoint, found?.plans.map(({ constraints }) => constraints) ?? []);
  }
  return doubtful;
}

/** False where a parameter has swallowed a word of the old pattern, as `<path:rest>` does that of `blog/<int:year>/`. */
function keepsWords({ pieces }: LockedRoute, { constraints }: Endpoint): boolean {
  const written = pieces.map(({ text }) => text.replace(/<[^<>]*>/g, ' ')).join(' ');
  return constraints
    .flatMap((each) => (each instanceof PathConstraint ? each.pattern.parts : []))
    .flatMap((part) => (part.kind === 'text' && part.text.match(/[a-z]+/gi)) || [])
    .every((word) => written.includes(word));
}

export class Comparer {
  private readonly changed: ReadonlySet<Endpoint>;
  private readonly names: { readonly old: ReadonlySet<unknown>; readonly now: ReadonlySet<unknown> };
  private readonly askers: { readonly old: Asker; readonly now: Asker };
  /** The lock's routes that some probe has led to. */
  private readonly reached = new Set<LockedRoute>();
  private readonly oldShapes: ReadonlySet<string>;
  /** Those of the routes that have no name of the lock's. */
  private readonly newShapes: ReadonlySet<string>;

  constructor(
    private readonly old: Side,
    private readonly now: Side,
    private readonly reverse: Dispatcher['reverse'],
  ) {
    const namesIn = ({ lock }: Side): Set<string> => new Set(lock.routes.flatMap(({ name }) => name ?? []));
    this.changed = changedBetween(old, now);
    this.names = { old: namesIn(old), now: namesIn(now) };
    this.askers = { old: new Asker(old), now: new Asker(now) };
    this.oldShapes = new Set(old.lock.routes.map(shapeOf));
    this.newShapes = new Set(now.lock.routes.filter(({ name }) => !this.names.old.has(name)).map(shapeOf));
  }

  compare(): Comparison {
    const { old, now, changed } = this;
    const { probes, isComplete } = probesFor(old, now, changed, doubtfulRedirects(old, now, changed));
    const methods = [...new Set([...USUAL_METHODS, ...old.lock.routes.flatMap((each) => each.methods ?? [])])];
    const losses = new Map<LockedRoute, Loss[]>();
    for (const { site, path: written } of probes) {
      const twin = written.endsWith('/') ? written.slice(0, -1) : `${written}/`;
      for (const path of twin === '' ? [written] : [written, twin])
        for (const method of methods) this.try({ site, path }, method, losses);
    }

    const custom = new Set(
      [old, now].flatMap(({ lock }) => lock.routes.filter((each) => each.custom !== undefined).map(writeRoute)),
    );
    const gaps = [
      ...Array.from(custom, (line) => `${line}: only your own code knows which URLs it takes.`),
      ...[...old.lines, ...now.lines].flatMap(([endpoint, line]) => {
        if (!changed.has(endpoint) || line.custom !== undefined) return [];
        if (old.lines.has(endpoint) && !this.reached.has(line))
          return `${writeRoute(line)}: no URL was found that led to it.`;
        return isSeenRoughly(endpoint) ? `${writeRoute(line)}: ${ROUGHLY}` : [];
      }),
      ...(isComplete
        ? []
        : [
            'The changed routes overlap others in too many ways, so each was held in full only against the routes of its name.',
          ]),
    ];
    return { losses: old.lock.routes.flatMap((route) => losses.get(route) ?? []), gaps };
  }

  private try(probe: Probe, method: string, losses: Map<LockedRoute, Loss[]>): void {
    const was = this.askers.old.ask(probe, method);
    const route = was && (this.old.lines.get(endpointOf(was)) as LockedRoute);
    if (!was || !route || route.methods?.includes(method) === false) return;
    this.reached.add(route);
    const fate = this.fateOf(route, was, probe, method);
    if (!fate) return;
    const earlier = losses.get(route) ?? [];
    const same = earlier.find((each) => each.fate.kind === fate.kind);
    if (same?.path === probe.path && same.site === probe.site && !same.methods.includes(method))
      same.methods.push(method);
    if (!same) appendTo(losses, route, { ...probe, route, was, methods: [method], fate });
  }

  /** Undefined if the request is served as well as it was. */
  private fateOf(route: LockedRoute, was: Spelling, probe: Probe, method: string): Fate | undefined {
    const { now } = this;
    const found = this.askers.now.ask(probe, method) ?? this.inSomeLanguage(probe, method);
    const byOtherMethod = found ?? this.askers.now.ask(probe, method, true);
    if (!byOtherMethod) return { kind: 'missing' };
    const taker = endpointOf(byOtherMethod);
    const line = now.lines.get(taker) as LockedRoute;
    if (!found) return { kind: 'method', taker };
    // The URL only led on to its other spelling, and is now a page of its own.
    if (was.raw !== probe.path && route.slash !== 'ignore' && found.raw === probe.path) return undefined;

    const redirect = redirectOf(taker, method);
    const isHeir = this.isHeir(
      line,
      endpointOf(was),
      found.match.language !== undefined && route.language === undefined,
    );
    if (!isHeir && !(redirect && this.changed.has(taker))) return { kind: 'taken', taker };
    if (line.methods?.includes(method) === false) return { kind: 'method', taker };
    if (redirect && !redirect.placeholders && !this.leadsOn(redirect.target, found)) return { kind: 'redirect', taker };
    const key = line.requires?.find((each) => !route.requires?.includes(each));
    return key === undefined ? undefined : { kind: 'query', taker, key };
  }

  /** Under i18nPatterns(), a path without a language is redirected to one that has it. */
  private inSomeLanguage({ site, path }: Probe, method: string): Spelling | undefined {
    const found = this.now.engine.table.languages.map((language) =>
      this.askers.now.ask({ site, path: `/${language}${path}` }, method),
    );
    return found.find(
      (each) => each && endpointOf(each).chain.some(({ entry }) => entry.locale?.prefixDefaultLanguage),
    );
  }

  /** Whether the table's route is the lock's: by its name, or where that is gone, by its pattern or by being new. */
  private isHeir(line: LockedRoute, was: Endpoint, hasGainedLanguage: boolean): boolean {
    const route = this.old.lines.get(was) as LockedRoute;
    if (this.names.now.has(route.name) || this.names.old.has(line.name)) return line.name === route.name;
    const [shape, wanted] = [shapeOf(line), shapeOf(route)];
    if (shape === wanted) return true;
    if (this.newShapes.has(wanted) || (this.oldShapes.has(shape) && !hasGainedLanguage)) return false;
    // A name that has moved into a namespace, or out of one, keeps its last part.
    return route.name === undefined ? keepsWords(line, was) : lastPartOf(route.name) === lastPartOf(line.name);
  }

  /** As redirectTo() builds it. */
  private leadsOn(target: unknown, { match, raw }: Spelling): boolean {
    const [{ maybe }, name, options] = [
      this.reverse,
      target as string,
      { query: NO_QUERY, currentApp: match.namespace },
    ];
    const url =
      maybe(name, match.args.length > 0 ? match.args : match.capturedKwargs, options) ??
      maybe(name, null, { ...options, defaults: match.kwargs });
    return url !== undefined && url !== this.now.lock.prefix + raw;
  }
}
