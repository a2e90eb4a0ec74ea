// Where a written URL leads. Whatever is said of it comes from the router's own judge.
import {
  admittedBy,
  Condition,
  follow,
  hostsOf,
  otherSpellingOf,
  parametersOf,
  PathConstraint,
  remember,
  sampleOriginOf,
  samplePathOf,
  SchemeConstraint,
  schemeOf,
  splitUrl,
  UnprefixedConstraint,
  USUAL_METHODS,
  type Endpoint,
  type Hop,
  type Match,
} from '@urlconf/core/internal';
import { placementOf } from '../joined';
import type { Loaded } from '../load';
import type { Address } from './address';
import { fitValues, indexByStart, mayFit, type Filling, type Fit } from './fitting';
import { StaticFiles } from './static-files';
import { isText, join, shown, type Written } from './use';

export interface Taker {
  readonly endpoint: Endpoint;
  readonly match: Match;
  /** For a path with holes. */
  readonly fit?: Fit;
}

export type Destination =
  | { readonly kind: 'file' | 'unknown' }
  | { readonly kind: 'route'; readonly takers: readonly Taker[] }
  | { readonly kind: 'dead'; readonly hops: readonly Hop[] };

const UNKNOWN: Destination = { kind: 'unknown' };
/** Only a route that takes every path has this one. */
const NONSENSE = '/zq7-x/zq7-x/zq7-x/zq7-x/zq7-x/zq7-x/zq7-x';
/** A converter may refuse one made-up value and take another. */
const PREFERRED = ['1', 'a'];

export class Destinations {
  private readonly files: StaticFiles;
  private readonly candidatesFor: (path: Written) => Endpoint[];
  private readonly catchAlls = new Map<Endpoint, boolean>();

  constructor(
    private readonly loaded: Loaded,
    staticFolders: readonly string[],
  ) {
    this.files = new StaticFiles(staticFolders);
    this.candidatesFor = indexByStart(loaded.engine.table.endpoints);
  }

  isOwnOrigin(origin: string): boolean {
    const { ask, context } = this.loaded.router;
    const verdict = this.attempt(() => ask({ method: 'GET', url: `${origin}${context.prefix}/` }));
    return verdict?.isElsewhere === false;
  }

  /** A URL is dead only if it is so for each of the methods. */
  of(address: Address, methods: readonly string[] = USUAL_METHODS): Destination {
    const { prefix } = this.loaded.router.context;
    const [start, ...rest] = address.path as [string, ...Written];
    // What is outside the prefix may be another app's.
    if (!(start + (rest.length > 0 ? '' : '/')).startsWith(`${prefix}/`)) return UNKNOWN;
    const path = join(
      [decode(start.slice(prefix.length)) || '/'],
      rest.map((piece) => (isText(piece) ? decode(piece) : piece)),
    );
    const mayBeFile = methods.includes('GET') || methods.includes('HEAD');
    const isFile = mayBeFile && this.files.has(path);
    if (isFile && !this.files.isFolder(path)) return { kind: 'file' };

    const all: Destination[] = [];
    for (const method of methods) {
      const each = rest.length > 0 ? this.ofFamily(address, path, method) : this.ofOne(address, path, method);
      if (each.kind === 'route') return mayBeFile && this.files.mayHide(path, each.takers[0].endpoint) ? UNKNOWN : each;
      all.push(each);
    }
    if (isFile) return { kind: 'file' };
    return all.some(({ kind }) => kind !== 'dead') || (mayBeFile && this.files.mayHave(path)) ? UNKNOWN : all[0];
  }

  /** For a path that is known in full. */
  private ofOne(address: Address, path: Written, method: string): Destination {
    const url = shown(address.path) + queryOf(address);
    const plain = this.judge(address.origin + url, method);
    if (plain.kind === 'route' && parametersOf(plain.takers[0].endpoint.constraints).length > 0) {
      // The view of `<page>` may pass `/admin` on to a later route that is written for it.
      const { order } = plain.takers[0].endpoint;
      const isWrittenForIt = (each: Endpoint): boolean =>
        each.order > order && !each.isOpen && parametersOf(each.constraints).length === 0;
      if (this.mayTake(path, method, 'any', isWrittenForIt).some((each) => samplePathOf(each.constraints) === path[0]))
        return UNKNOWN;
    }
    if (plain.kind !== 'dead') return plain;
    // The page may be on a host, or be asked for in a way, that the made-up request was not.
    // Express and Koa also take a path in another case.
    const mayDiffer = (endpoint: Endpoint): boolean =>
      isLimited(endpoint, address.origin !== '') ||
      (/[A-Z]/.test(url + samplePathOf(endpoint.constraints)) &&
        placementOf(endpoint)?.joined.member.isFramework === true);
    const limited = this.mayTake(path, method, 'any', mayDiffer);
    for (const endpoint of limited) {
      const there = this.judge(address.origin + url, method, siteOf(endpoint));
      if (there.kind === 'route') return there;
    }
    return limited.length > 0 ? UNKNOWN : plain;
  }

  /** For a path with holes. */
  private ofFamily(address: Address, path: Written, method: string): Destination {
    const urlOf = (text: string): string =>
      address.origin + this.loaded.router.context.prefix + text.replace(/[%?#]/g, encodeURIComponent);
    const takers: Taker[] = [];
    for (const spelling of spellingsOf(path)) {
      for (const endpoint of takers.length > 0 ? [] : this.candidatesFor(spelling)) {
        for (const preferred of PREFERRED) {
          const fit = fitValues(spelling, endpoint, preferred);
          if (!fit) break;
          // The judge is asked about the slash as it is written.
          const sent = spelling === path ? fit.path : (otherSpellingOf(fit.path) ?? fit.path);
          const found = this.judge(urlOf(sent), method, siteOf(endpoint));
          if (found.kind !== 'route' || found.takers[0].endpoint !== endpoint) continue;
          takers.push({ ...found.takers[0], fit });
          break;
        }
      }
    }
    if (takers.length > 0) return { kind: 'route', takers };

    const fit = this.candidatesFor(path).reduce<Fit | undefined>(
      (found, each) => found ?? fitValues(path, each, PREFERRED[0]),
      undefined,
    );
    const one = this.judge(urlOf(fit?.path ?? path.map((piece) => (isText(piece) ? piece : '1')).join('')), method);
    // A path that has the shape of a route is not taken to mean a longer one.
    const filling = fit ? 'segment' : 'any';
    // A route that fits only with the other slash counts if the router would forgive that.
    const isServed = (endpoint: Endpoint): boolean => {
      if (mayFit(path, endpoint, filling)) return true;
      const other = fitValues(spellingsOf(path)[1] ?? path, endpoint, PREFERRED[0]);
      return (
        !other || this.judge(urlOf(otherSpellingOf(other.path) ?? other.path), method, siteOf(endpoint)).kind !== 'dead'
      );
    };
    return one.kind !== 'dead' || this.mayTake(path, method, filling).some(isServed) ? UNKNOWN : one;
  }

  private mayTake(
    path: Written,
    method: string,
    filling: Filling,
    isWanted: (endpoint: Endpoint) => boolean = () => true,
  ): Endpoint[] {
    return spellingsOf(path).flatMap((spelling) =>
      this.candidatesFor(spelling).filter(
        (each) => isWanted(each) && each.methods?.includes(method) !== false && mayFit(spelling, each, filling),
      ),
    );
  }

  private judge(written: string, method: string, base?: string): Destination {
    // A browser encodes what a page has left plain.
    const url = written.replace(/[^\x21-\x7e]+/gu, (text) => encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd')));
    const hops = this.attempt(() => follow(this.loaded.router.ask, { method, url, base }));
    if (!hops) return UNKNOWN;
    const { kind, status, route, isElsewhere, isNearMiss } = (hops.at(-1) as Hop).verdict;
    if (kind === 'redirect' || (kind === 'pass' && !isElsewhere)) return { kind: 'dead', hops };
    if (status === 404 || status === 405)
      return route?.entry.mounts && status === 404 ? UNKNOWN : { kind: 'dead', hops };
    const first = hops.find(({ verdict }) => verdict.found)?.verdict;
    if (
      !first?.route ||
      !first.found ||
      isNearMiss ||
      first.route.entry.mounts ||
      this.takesAll(first.route, method, base)
    )
      return UNKNOWN;
    return { kind: 'route', takers: [{ endpoint: first.route, match: first.found.match }] };
  }

  /** Such a route, as a single-page app or a 404 page has, decides by itself what is there. */
  private takesAll(endpoint: Endpoint, method: string, base: string | undefined): boolean {
    const { ask, context } = this.loaded.router;
    const takes = (path: string): boolean =>
      this.attempt(() => ask({ method, url: context.prefix + path, base }))?.route === endpoint;
    return remember(this.catchAlls, endpoint, () => takes(NONSENSE) || takes(`${NONSENSE}/`));
  }

  /** A user's converter or constraint need not expect a made-up request. Its URL then counts as unchecked. */
  private attempt<T>(run: () => T): T | undefined {
    try {
      return run();
    } catch {
      return undefined;
    }
  }
}

function decode(text: string): string {
  try {
    return decodeURI(text);
  } catch {
    return text;
  }
}

/** As much of the query as is known. */
const queryOf = ({ suffix: [start, ...rest] }: Address): string =>
  isText(start) && rest.length === 0 ? splitUrl(start).query : '';

/** The path as it is written, and then with or without a slash at its end. */
function spellingsOf(path: Written): Written[] {
  const last = path.at(-1);
  if (!isText(last) || !last.endsWith('/')) return [path, join(path, ['/'])];
  const bare = join(path.slice(0, -1), [last.slice(0, -1)]);
  return bare.length > 0 ? [path, bare] : [path];
}

/** Whether the route asks more of a request than its path and its method. */
const isLimited = ({ constraints, resolver }: Endpoint, hasOrigin: boolean): boolean =>
  resolver !== undefined ||
  constraints.some((each) => {
    if (hostsOf(each).length > 0 || each instanceof SchemeConstraint) return !hasOrigin;
    if (each instanceof Condition) return !(each instanceof UnprefixedConstraint) && admittedBy([each]) === undefined;
    return !(each instanceof PathConstraint);
  });

/** A site on which the route could be asked for, if it is not on all of them. */
function siteOf(endpoint: Endpoint): string | undefined {
  const scheme = schemeOf(endpoint);
  return sampleOriginOf(endpoint) || (scheme && `${scheme}://localhost`);
}
