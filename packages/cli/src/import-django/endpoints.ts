// How the routes of two tables are told apart and named.
import {
  appendTo,
  emit,
  everyPart,
  globToRegExp,
  isBuiltin,
  isForwarded,
  patternsOf,
  USUAL_METHODS,
  type Endpoint,
} from '@urlconf/core/internal';

/** Equal for two routes that are spelt alike, however they are nested, and whatever their views are. */
export function spellingOf({ constraints, destination }: Endpoint): string {
  const regexes = patternsOf(constraints).flatMap(({ parts, parameters }) =>
    everyPart(parts).flatMap((part) => {
      const converter = part.kind === 'capture' ? parameters[part.index].converter : undefined;
      return converter && !isBuiltin(converter) ? emit([part]).source : [];
    }),
  );
  // Whether a level's ^ is kept depends on the levels above it.
  return JSON.stringify([destination.route.replace(/^\^/, ''), regexes]);
}

export const nameOf = ({ qualifiedName, destination }: Endpoint): string =>
  qualifiedName ? `${qualifiedName} ${destination.appName}` : '';

export const titleOf = ({ qualifiedName: name, destination }: Endpoint): string =>
  `'${destination.route}'${name === undefined ? '' : ` (${name})`}`;

/** Equal for one route in all its languages. */
export const identityOf = ({ chain }: Endpoint): string =>
  chain.map(({ entry }) => `${entry.source} ${entry.name}`).join();

export const portedMethodsOf = ({ methods = USUAL_METHODS, view }: Endpoint): string[] =>
  methods.filter((method) => !isForwarded(view, method));

export const isWhollyPorted = ({ methods = USUAL_METHODS, view }: Endpoint): boolean =>
  !methods.some((method) => isForwarded(view, method));

export function isAmong(globs: readonly string[] = [], { qualifiedName, destination }: Endpoint): boolean {
  const regexes = globs.map(globToRegExp);
  return regexes.some(
    (regex) => regex.test(destination.route) || (qualifiedName !== undefined && regex.test(qualifiedName)),
  );
}

export function bySpelling(endpoints: readonly Endpoint[]): Map<string, Endpoint[]> {
  const groups = new Map<string, Endpoint[]>();
  for (const endpoint of endpoints) appendTo(groups, spellingOf(endpoint), endpoint);
  return groups;
}
