import {
  createDispatcher,
  i18nPatterns,
  include,
  localized,
  path,
  registerConverter,
  rePath,
  type Entry,
} from '@urlconf/core';
import { emit, engineOf, everyPart, isBuiltin, patternsOf, type Endpoint, type Engine } from '@urlconf/core/internal';
import type { PortedList, PortedRoute, PortedTable } from './port';

const view = (): void => undefined;

function entriesOf({ routes }: PortedList): Entry[] {
  return routes.flatMap(({ kind, text, translations, options, list, includeOptions }: PortedRoute): Entry[] => {
    if (kind === 'left out') return [];
    if (kind === 'i18nPatterns') return i18nPatterns(entriesOf(list as PortedList), options as { languages: string[] });
    const [pattern, target] = [
      translations ? localized(translations) : text,
      list ? include(entriesOf(list), includeOptions) : view,
    ];
    return [kind === 'path' ? path(pattern, target, options) : rePath(pattern, target, options)];
  });
}

/** The table that the written file would give. Building it also shows that the file will load. */
export function buildTable({ converters, lists }: PortedTable): Engine {
  for (const { name, regex } of converters) registerConverter(name, { regex, toValue: String, toUrl: String });
  return engineOf(createDispatcher(entriesOf(lists[lists.length - 1]))) as Engine;
}

/** Equal for two routes that are spelt alike, however they are nested, and whatever their views are. */
function spellingOf({ constraints, destination }: Endpoint): string {
  const regexes = patternsOf(constraints).flatMap(({ parts, parameters }) =>
    everyPart(parts).flatMap((part) => {
      const converter = part.kind === 'capture' ? parameters[part.index].converter : undefined;
      return converter && !isBuiltin(converter) ? emit([part]).source : [];
    }),
  );
  // Whether a level's ^ is kept depends on the levels above it.
  return JSON.stringify([destination.route.replace(/^\^/, ''), regexes]);
}

const nameOf = ({ qualifiedName, destination }: Endpoint): string | undefined =>
  qualifiedName && `${qualifiedName} ${destination.appName}`;

/** One line for each route of Django's that the table lacks or spells otherwise. */
export function compareTables(django: Engine, table: Engine): string[] {
  const present = new Set(
    table.table.endpoints.flatMap((endpoint) => [spellingOf(endpoint), spellingOf(endpoint) + nameOf(endpoint)]),
  );
  const expected = new Set(django.table.endpoints.map((endpoint) => spellingOf(endpoint) + nameOf(endpoint)));
  const strays = table.table.endpoints.filter((endpoint) => !expected.has(spellingOf(endpoint) + nameOf(endpoint)));
  const lines = new Map<string, string>();
  for (const endpoint of django.table.endpoints) {
    const {
      qualifiedName: name,
      destination: { route, namespace },
      language,
      entry,
    } = endpoint;
    // A route that has no name in Django may have been given one here.
    if (present.has(spellingOf(endpoint) + (nameOf(endpoint) ?? ''))) continue;
    const namesake = strays.find(
      (other) => name !== undefined && other.qualifiedName === name && other.language === language,
    );
    let problem = present.has(spellingOf(endpoint)) ? 'has another name in the table' : 'is not in the table';
    if (namesake && spellingOf(namesake) !== spellingOf(endpoint)) {
      const theirs = namesake.destination.route;
      problem = theirs === route ? "has another converter's regex in the table" : `is '${theirs}' in the table`;
    }
    // One line will do for all the languages of a route.
    const key = language === undefined ? `${route} ${name}` : `${namespace} ${entry.source} ${name}`;
    if (!lines.has(key)) lines.set(key, `'${route}'${name === undefined ? '' : ` (${name})`} ${problem}.`);
  }
  return [...lines.values()];
}
