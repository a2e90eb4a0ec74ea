import {
  host,
  i18nPatterns,
  include,
  localized,
  method,
  mount,
  path,
  registerConverter,
  rePath,
  route,
  uriTemplate,
  type Entry,
} from '@urlconf/core';
import fc from 'fast-check';

export const odd = {
  regex: '[0-9]+',
  toValue: (text: string) => (Number(text) % 2 === 1 ? Number(text) : undefined),
  toUrl: (value: number) => (value % 2 === 1 ? value : undefined),
};
registerConverter('odd', odd);

/** Each `#` becomes a parameter name of its own. */
const numbered = (depth: number) => (pieces: string[]) => {
  let count = 0;
  return pieces.join('').replaceAll('#', () => `p${depth}_${count++}`);
};

// Few words, so that routes overlap and random paths hit them.
const WORDS = ['a', 'ab', 'b', '1', 'é', '/', '/', '/', '-', '.x', '@'];
const ROUTE_PIECES = [
  ...WORDS,
  '<#>',
  '<#>/',
  '<int:#>',
  '<slug:#>',
  '<path:#>',
  '<odd:#>',
  '<segment:#>',
  '<segment:#>/',
];
const TEMPLATE_PIECES = [...WORDS, '{#}/', '{#}-', '{#,#}/', '{/#}/', '%40'];
const REGEX_PIECES = [
  ...WORDS,
  '(?P<#>\\w+)',
  '(?P<#>\\d*)',
  '(?P<#>[^/]+)/',
  '(?P<#>.+?)',
  '(?P<#>a|ab)',
  '(\\d+)',
  '\\w+',
  '/?',
  '(?:/(?P<#>\\d))?',
  '(?:a|b/)',
  '(?!a)',
  '\\b',
  '$',
];

const text = (pieces: string[], depth: number) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 3 }).map(numbered(depth));

const regex = (depth: number) =>
  fc
    .tuple(
      fc.constantFrom('^', '^', '^', ''),
      text(REGEX_PIECES, depth),
      fc.constantFrom('$', '$', ''),
      fc.constantFrom(undefined, undefined, '', 'i'),
    )
    .map(([start, body, end, flags]) =>
      flags === undefined ? start + body + end : new RegExp((start + body + end).replaceAll('?P<', '?<'), flags),
    );

const rarely = <T>(value: fc.Arbitrary<T>) => fc.oneof({ weight: 5, arbitrary: fc.constant(undefined) }, value);

const newView = fc.constant(null).map(() => () => {});

/** It takes every path that starts with one word, and gives back whatever it is asked to reverse. */
const resolvers = (views: fc.Arbitrary<() => unknown>) =>
  fc.tuple(fc.constantFrom('', 'a', 'b/'), views).map(([start, view]) => ({
    resolve: (path: string) => (path.startsWith(start) ? { view, urlName: 'x', kwargs: { page: path } } : null),
    reverse: (name: string, { page }: any) => (name === 'x' && page?.startsWith?.(start) ? page : undefined),
    describe: () => `${start}…`,
  }));

function entries(depth: number, view: fc.Arbitrary<() => unknown>, hasResolvers: boolean): fc.Arbitrary<Entry[]> {
  const space = fc.constantFrom({}, {}, { appName: 'app' }, { appName: 'app', namespace: 'other' });
  const target =
    depth === 0
      ? view
      : fc.oneof(
          view,
          fc.tuple(entries(depth - 1, view, hasResolvers), space).map(([inner, options]) => include(inner, options)),
        );
  const options = fc.record({
    name: fc.constantFrom('x', 'y'),
    kwargs: rarely(fc.constantFrom({ extra: 1 }, { extra: 2 })),
    constraints: rarely(fc.constantFrom(host('a.test'), host('<tenant>.test'), method('GET'))).map(
      (constraint) => constraint ?? [],
    ),
  });
  const written = text(ROUTE_PIECES, depth);
  const template = fc.tuple(text(TEMPLATE_PIECES, depth), fc.constantFrom('', `{last${depth}}`));
  const entry = fc.oneof(
    { weight: 12, arbitrary: fc.tuple(written, target, options).map((args) => path(...args)) },
    { weight: 10, arbitrary: fc.tuple(regex(depth), target, options).map((args) => rePath(...args)) },
    {
      weight: 2,
      arbitrary: fc
        .tuple(written, written, target, options)
        .map(([en, de, ...rest]) => path(localized({ en, de }), ...rest)),
    },
    { weight: 2, arbitrary: fc.tuple(text(WORDS, depth), view, options).map((args) => mount(...args)) },
    {
      weight: 2,
      arbitrary: fc
        .tuple(template, target, options)
        .map(([pieces, ...rest]) => route(uriTemplate(pieces.join('')), ...rest)),
    },
    {
      weight: Number(hasResolvers),
      arbitrary: fc.tuple(written, resolvers(view), space).map(([prefix, ...rest]) => path(prefix, include(...rest))),
    },
  );
  return fc.array(entry, { minLength: 1, maxLength: 6 });
}

/** Tables whose routes overlap, with every kind of pattern, constraint and include. */
export const tablesOf = (view: fc.Arbitrary<() => unknown>, hasResolvers = true) =>
  fc
    .tuple(entries(2, view, hasResolvers), entries(1, view, hasResolvers), fc.boolean(), rarely(view))
    .map(([plain, translated, prefixDefaultLanguage, root]) => [
      ...i18nPatterns([...translated, ...(root ? [mount('', root, { name: 'y' })] : [])], {
        languages: ['en', 'de'],
        prefixDefaultLanguage,
      }),
      ...plain,
    ]);

export const overlappingTables = tablesOf(newView);

/** A manifest cannot hold a custom resolver. */
export const portableTables = tablesOf(newView, false);

export const paths = fc
  .tuple(
    fc.constantFrom('/', '/', '/', '/en/', '/de/'),
    fc.array(fc.constantFrom(...WORDS, '2', 'A', '😀', '\n', ','), { maxLength: 6 }),
  )
  .map(([start, words]) => start + words.join(''));

/** Escapes the characters of an encoded path, after its first slash, that `chosen` picks by their place. */
export function escapeSome(encoded: string, chosen: readonly boolean[]) {
  let place = 0;
  const escape = (char: string) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`;
  return encoded.replace(/^\/|%..|(.)/g, (text, char) => (char && chosen[place++] ? escape(char) : text));
}

export const escapeChoices = fc.array(fc.constantFrom(false, false, true), { minLength: 12, maxLength: 12 });

/** Paths as a client sends them, of which most have needless escapes. */
export const sentPaths = fc.tuple(paths, escapeChoices).map(([path, chosen]) => escapeSome(encodeURI(path), chosen));

export const requests = fc.constantFrom(
  undefined,
  { host: 'a.test', method: 'GET' },
  { host: 'b.test', method: 'POST' },
);

export const simpleRoutes = fc.array(fc.constantFrom(...ROUTE_PIECES), { maxLength: 6 }).map(numbered(0));

export const regexes = fc
  .array(fc.constantFrom(...REGEX_PIECES, '(a{1,2})', '(.*)', '(?:(a)|(b))?', '(?:ab)*', '(?<=a)', '[^\\W\\d]*?'), {
    maxLength: 6,
  })
  .map(numbered(0));
