import type { Constraint } from '../constraints/constraint';
import { describeChain } from '../constraints/describe';
import { PathConstraint } from '../constraints/path';
import { ImproperlyConfigured } from '../errors';
import { isRegex } from '../syntax/converters';
import { parseRegex } from '../syntax/regex';
import { parseRoute } from '../syntax/route';
import type { RouteOptions } from './types/table';
import { show } from '../values';
import { CONSTRAINTS, createEntry, entryWith, type RouteEntry } from './entry';
import { Inclusion } from './include';
import { Translations } from './localized';
import { isViewTarget } from './views';

function routeConstraint(text: unknown, isEndpoint: boolean): PathConstraint {
  if (typeof text === 'string') return new PathConstraint(parseRoute(text, isEndpoint));
  const hint = isRegex(text) ? ' Use rePath() for a regex.' : '';
  throw new ImproperlyConfigured(`path() takes a route such as 'blog/<int:year>/', not ${show(text)}.${hint}`);
}

function regexConstraint(regex: unknown, isEndpoint: boolean): PathConstraint {
  if (isRegex(regex)) return new PathConstraint(parseRegex(regex, isEndpoint), isEndpoint);
  throw new ImproperlyConfigured(`rePath() takes a regex, as a string or a RegExp, not ${show(regex)}.`);
}

function entryFor(
  toConstraint: typeof routeConstraint,
  text: unknown,
  target: unknown,
  options?: RouteOptions,
): RouteEntry {
  const isEndpoint = !(target instanceof Inclusion);
  if (!(text instanceof Translations)) {
    const constraint = toConstraint(text, isEndpoint);
    return createEntry(constraint.describe(), [constraint], target, options);
  }
  const byLanguage = text.routes.map(([language, each]) => [language, toConstraint(each, isEndpoint)] as const);
  return createEntry(byLanguage[0][1].describe(), new Map(byLanguage), target, options);
}

export const path = (text: unknown, target: unknown, options?: RouteOptions): RouteEntry =>
  entryFor(routeConstraint, text, target, options);

export const rePath = (regex: unknown, target: unknown, options?: RouteOptions): RouteEntry =>
  entryFor(regexConstraint, regex, target, options);

export function route(constraints: unknown, target: unknown, options?: RouteOptions): RouteEntry {
  const [expected, accepts] = CONSTRAINTS;
  if (!accepts(constraints)) {
    const hint = [constraints].flat().some(isRegex) ? ' For a path, write path(text, view, { constraints }).' : '';
    throw new ImproperlyConfigured(`route() takes ${expected}, not ${show(constraints)}.${hint}`);
  }
  const own = [constraints].flat() as Constraint[];
  return createEntry(describeChain(own), own, target, options);
}

export function mount(text: unknown, middleware: unknown, options?: RouteOptions): RouteEntry {
  if (typeof text !== 'string' || !isViewTarget(middleware)) {
    throw new ImproperlyConfigured(`mount() takes a route and middleware, not ${show(text)} and ${show(middleware)}.`);
  }
  // A subtree starts at a segment: mount('static') must not take /statistics.
  const prefix = text === '' || text.endsWith('/') ? text : `${text}/`;
  return entryWith(createEntry(prefix, [routeConstraint(prefix, false)], middleware, options), { mounts: true });
}
