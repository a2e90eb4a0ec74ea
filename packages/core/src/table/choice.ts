import { checkOptions, type OptionRule } from '../check-options';
import { ImproperlyConfigured } from '../errors';
import { didYouMean } from '../suggestions';
import { escapeText } from '../syntax/emit';
import type { Endpoint } from './endpoint';

/** Qualified names, in which `*` stands for any text: `'blog:*'`. */
export interface RouteChoice {
  readonly only?: string | readonly string[];
  readonly except?: string | readonly string[];
}

const NAMES: OptionRule = [
  'a name or an array of names',
  (value) => [value].flat().every((name) => typeof name === 'string'),
];

/** Returns a test for the routes that are chosen. `owner` begins the error messages. */
export function chooseRoutes(
  owner: string,
  endpoints: readonly Endpoint[],
  choice: RouteChoice,
): (endpoint: Endpoint) => boolean {
  checkOptions(owner, choice, { only: NAMES, except: NAMES });
  const names = endpoints.flatMap(qualifiedNamesOf);
  const only = choice.only === undefined ? undefined : globs(owner, choice.only, names);
  const except = globs(owner, choice.except ?? [], names);
  return (endpoint) => {
    const isIn = (list: RegExp[]): boolean =>
      qualifiedNamesOf(endpoint).some((name) => list.some((glob) => glob.test(name)));
    return (!only || isIn(only)) && !isIn(except);
  };
}

/** A route's name with each namespace as the instance, as the application, and with the outermost as either. */
function qualifiedNamesOf({ destination: { urlName = '', namespaces, appNames } }: Endpoint): string[] {
  return Array.from({ length: namespaces.length + 1 }, (_, depth) => [
    [...namespaces.slice(0, depth), ...appNames.slice(depth), urlName].join(':'),
    [...appNames.slice(0, depth), ...namespaces.slice(depth), urlName].join(':'),
  ]).flat();
}

export const globToRegExp = (glob: string): RegExp =>
  new RegExp(`^${glob.split('*').map(escapeText).join('.*')}$`, 'su');

function globs(owner: string, patterns: string | readonly string[], names: readonly string[]): RegExp[] {
  return [patterns].flat().map((pattern) => {
    const glob = globToRegExp(pattern);
    // A misspelt `except` would publish what it was meant to hide.
    if (names.some((name) => glob.test(name))) return glob;
    throw new ImproperlyConfigured(`${owner}: no route's name matches '${pattern}'.${didYouMean(pattern, names)}`);
  });
}
