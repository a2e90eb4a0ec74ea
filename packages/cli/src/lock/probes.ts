// The requests on which two tables could differ, and their answers.
import type { RequestFacts } from '@urlconf/core';
import {
  appendTo,
  capturesIn,
  CharSet,
  everyPart,
  hostsOf,
  isBuiltin,
  limitsSite,
  PathConstraint,
  quotePath,
  remember,
  rewrite,
  SchemeConstraint,
  Spellings,
  UriTemplate,
  type Constraint,
  type Endpoint,
  type HostConstraint,
  type Part,
  type Parts,
  type Pattern,
  type Spelling,
} from '@urlconf/core/internal';
import { templatesOf } from '../openapi/templates';
import type { Side } from './tables';
import { ANY_TEXT, findWitnesses, lookaroundsIn, MOST_COPIES, sampleTexts, type Subject } from './witnesses';

export type Site = Required<Pick<RequestFacts, 'scheme' | 'host'>>;

export interface Probe {
  readonly site: Site;
  /** Encoded. */
  readonly path: string;
}

/** For a route that is on any host. */
export const SOME_HOST = 'any.example';
const SAMPLES_EACH = 40;
/** A converter of the user's may decline 1 and take 2. */
const OTHER_PREFERENCES = ['2b', '0z', '9A'];
const VALUE: Part = { kind: 'repeat', min: 1, parts: [{ kind: 'set', source: '[^/,]', sample: 'a' }] };
const PORT: Part = { kind: 'repeat', min: 1, parts: [{ kind: 'set', source: '[0-9]', sample: '1' }] };

const text = (written: string): Part => ({ kind: 'text', text: written });

/** What each parameter takes, by its name. */
type Values = ReadonlyMap<string | undefined, Parts>;

function valuesOf(constraints: readonly Constraint[]): Values {
  const patterns = constraints.flatMap((each) => (each instanceof PathConstraint ? each.pattern : []));
  return new Map(
    patterns.flatMap(({ parts, parameters }) =>
      capturesIn(parts).map((each) => [parameters[each.index].name, each.parts]),
    ),
  );
}

function partsOf(constraint: Constraint, values?: Values): Parts {
  if (constraint instanceof PathConstraint) {
    const { anchored, parameters, parts: own } = constraint.pattern;
    const parts = values
      ? rewrite(own, (part) => (part.kind === 'capture' && values.get(parameters[part.index].name)) || part)
      : own;
    return [...(anchored ? [] : [ANY_TEXT]), ...parts, ...(constraint.takesRest ? [ANY_TEXT] : [])];
  }
  if (!(constraint instanceof UriTemplate)) return [];
  const branches = templatesOf([constraint], () => undefined).map(([, ...pieces]) =>
    pieces.map((piece) => (typeof piece === 'string' ? text(decodeURIComponent(piece)) : VALUE)),
  );
  return [{ kind: 'choice', branches }];
}

/** With `values`, its parameters take only what those do. */
const pathPartsOf = ({ constraints, isOpen }: Endpoint, values?: Values): Parts => [
  text('/'),
  ...constraints.flatMap((each) => partsOf(each, values)),
  ...(isOpen ? [ANY_TEXT] : []),
];

/** An include never gives back what it has taken. That changes nothing if it can end in only one place. */
export function endsInOnePlace({ parts, anchored }: Pattern): boolean {
  const last = parts.at(-1);
  const varying = parts.filter(({ kind }) => kind !== 'text');
  const takesSlash = (part: Part): boolean =>
    part.kind === 'text' ? part.text.includes('/') : part.kind === 'set' && CharSet.of(part).has(0x2f);
  if (!anchored || varying.length === 0) return anchored;
  return last?.kind === 'text' && last.text.endsWith('/') && !everyPart(varying).some(takesSlash);
}

const hasOwnConverter = ({ constraints }: Endpoint): boolean =>
  constraints.some(
    (each) =>
      each instanceof PathConstraint &&
      each.pattern.parameters.some(({ converter }) => converter && !isBuiltin(converter)),
  );

/** Whether the search for witnesses sees only roughly which paths the route takes. */
export function isSeenRoughly(endpoint: Endpoint): boolean {
  const includes = endpoint.constraints.filter((each) => each instanceof PathConstraint).slice(0, -1);
  const isIrregular = (part: Part): boolean =>
    part.kind === 'repeat'
      ? (part.max ?? part.min) > MOST_COPIES
      : ['look', 'assertion', 'backreference', 'atomic'].includes(part.kind);
  return (
    !includes.every(({ pattern }) => endsInOnePlace(pattern)) || everyPart(pathPartsOf(endpoint)).some(isIrregular)
  );
}

const keyOf = ({ labels, port }: HostConstraint): string =>
  JSON.stringify([labels.map(({ pattern }) => pattern.parts), port]);

/** A site for each way in which the routes' hosts overlap, in each scheme that matters, with the routes that are on it. */
function sitesOf(endpoints: readonly Endpoint[]): { site: Site; there: Endpoint[] }[] {
  const anywhere: Endpoint[] = [];
  const subjects = new Map<string, Subject & { endpoints: Endpoint[] }>();
  for (const endpoint of endpoints) {
    const hosts = endpoint.constraints.flatMap(hostsOf);
    if (hosts.length === 0) anywhere.push(endpoint);
    for (const each of hosts) {
      const subject = remember(subjects, keyOf(each), () => {
        const name = each.labels.flatMap(({ pattern }, at) => [
          text(at > 0 ? '.' : ''),
          ...pattern.parts.filter(({ kind }) => kind !== 'end'),
        ]);
        const port: Part = each.port ? text(`:${each.port}`) : { kind: 'choice', branches: [[], [text(':'), PORT]] };
        return { parts: [...name, port], isOld: true, isChanged: true, endpoints: [] };
      });
      subject.endpoints.push(endpoint);
    }
  }
  const hasSchemes = endpoints.some(({ constraints }) => constraints.some((each) => each instanceof SchemeConstraint));
  const numbers = new Map(endpoints.map((endpoint, index) => [endpoint, index]));
  const sites = new Map<string, { site: Site; there: Endpoint[] }>();
  for (const { text: host, takers } of [
    { text: SOME_HOST, takers: [] },
    ...findWitnesses([...subjects.values()]).witnesses,
  ]) {
    const candidates = [...new Set([...takers.flatMap((each) => each.endpoints), ...anywhere])];
    for (const scheme of hasSchemes ? ['https', 'http'] : ['https']) {
      const site = { scheme, host };
      const there = candidates.filter(({ constraints }) =>
        constraints.filter(limitsSite).every((each) => matches(each, site)),
      );
      remember(sites, there.map((each) => numbers.get(each)).join(), () => ({ site, there }));
    }
  }
  return [...sites.values()];
}

/**
 * Only a request that one of `edited` or of `redirects` takes can have another answer. Each redirect comes with the routes
 * that it leads to. If the routes overlap in too many ways to try them all, each is still held against those of its name.
 */
export function probesFor(
  { lines: olds }: Side,
  { lines: news }: Side,
  edited: ReadonlySet<Endpoint>,
  redirects: ReadonlyMap<Endpoint, readonly (readonly Constraint[])[]>,
): { probes: Probe[]; isComplete: boolean } {
  const changed = new Set([...edited, ...redirects.keys()]);
  // With these, the search finds both a URL whose values the redirect's target takes, and one whose values it does not.
  const passedOnBy = (each: Endpoint): Subject[] =>
    (redirects.get(each) ?? []).map((target) => ({
      parts: pathPartsOf(each, valuesOf(target)),
      isOld: false,
      isChanged: false,
    }));
  const subjectOf = (each: Endpoint): Subject => ({
    parts: pathPartsOf(each),
    isOld: olds.has(each),
    isChanged: changed.has(each),
  });
  let isComplete = true;
  const probes = sitesOf(changed.size > 0 ? [...olds.keys(), ...news.keys()] : []).flatMap(({ site, there }) => {
    if (!there.some((each) => changed.has(each))) return [];
    const subjects = there.map(subjectOf).flatMap((each) => [each, ...(each.isChanged ? lookaroundsIn(each) : [])]);
    for (const each of there) subjects.push(...passedOnBy(each));
    const searches = [findWitnesses(subjects)];
    if (searches[0].isComplete && there.some((each) => changed.has(each) && hasOwnConverter(each)))
      searches.push(...OTHER_PREFERENCES.map((preferred) => findWitnesses(subjects, preferred)));
    if (!searches[0].isComplete) {
      isComplete = false;
      const byName = new Map<unknown, Endpoint[]>();
      for (const each of there)
        if (changed.has(each)) appendTo(byName, (olds.get(each) ?? news.get(each))?.name ?? each, each);
      for (const namesakes of byName.values()) searches.push(findWitnesses(namesakes.map(subjectOf)));
    }
    const rough = there.filter((each) => changed.has(each) && isSeenRoughly(each));
    const paths = new Set([
      ...searches.flatMap(({ witnesses }) => witnesses.map((each) => each.text)),
      ...rough.flatMap((each) => sampleTexts(pathPartsOf(each), SAMPLES_EACH)),
    ]);
    return [...paths].filter((path) => !/\p{Cs}/u.test(path)).map((path) => ({ site, path: quotePath(path) }));
  });
  return { probes, isComplete };
}

function matches(constraint: Constraint, site: Site): boolean {
  try {
    return constraint.match('', site) !== null;
  } catch {
    // The host is made up, and a converter of the user's need not expect it.
    return false;
  }
}

/** Asks a table's real matcher. It keeps its last answers, which for most tables are the same by every method. */
export class Asker {
  private readonly mindsMethod: boolean;
  private readonly answers = new Map<string, Spelling | undefined>();
  private site: Site | undefined;

  constructor(private readonly side: Side) {
    this.mindsMethod = side.lock.routes.some(({ admits, custom }) => admits !== undefined || custom !== undefined);
  }

  ask({ site, path }: Probe, method: string, anyMethod = false): Spelling | undefined {
    const key = this.mindsMethod ? `${method} ${anyMethod} ${path}` : path;
    if (site !== this.site || this.answers.size > 100) this.answers.clear();
    this.site = site;
    if (!this.answers.has(key)) this.answers.set(key, this.find({ ...site, method }, path, anyMethod));
    return this.answers.get(key);
  }

  private find(request: Site & { method: string }, path: string, anyMethod: boolean): Spelling | undefined {
    const { engine, slashOptions } = this.side;
    try {
      const facts = { ...request, headers: {}, query: new URLSearchParams() };
      const found = new Spellings(engine, slashOptions, facts, anyMethod).either(path);
      return found?.decoded.fault === undefined ? found : undefined;
    } catch {
      // The path is made up, and a converter of the user's need not expect it.
      return undefined;
    }
  }
}
