import type { Endpoint } from '@urlconf/core/internal';

/** The ways double with each level. Past this many, the deeper namespaces go by their instances alone. */
const MOST_SPELLINGS = 1024;

/** Each way to spell a route's namespaces, by instance or by application, such as `news:` and `blog:`. */
export const qualifiersOf = ({ destination: { namespaces, appNames } }: Endpoint): string[] =>
  namespaces.reduce(
    (starts, namespace, depth) =>
      starts.length < MOST_SPELLINGS
        ? starts.flatMap((start) => [...new Set([namespace, appNames[depth]])].map((name) => `${start}${name}:`))
        : starts.map((start) => `${start}${namespace}:`),
    [''],
  );
