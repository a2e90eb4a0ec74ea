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
const WORDS = ['a', 'ab', 'b', '1', 'é', '/', '/', '/', '-', '.x'];
const ROUTE_PIECES = [...WORDS, '<#>', '<#>/', '<int:#>', '<slug:#>', '<path:#>', '<odd:#>'];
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

function entries(depth: number): fc.Arbitrary<Entry[]> {
  const view = fc.constant(null).map(() => () => {});
  const space = fc.constantFrom({}, {}, { appName: 'app' }, { appName: 'app', namespace: 'other' });
  const target =
    depth === 0
      ? view
      : fc.oneof(
          view,
          fc.tuple(entries(depth - 1), space).map(([inner, options]) => include(inner, options)),
        );
  const options = fc.record({
    name: fc.constantFrom('x', 'y'),
    kwargs: rarely(fc.constantFrom({ extra: 1 }, { extra: 2 })),
    constraints: rarely(fc.constantFrom(host('a.test'), host('<tenant>.test'), method('GET'))),
  });
  const route = text(ROUTE_PIECES, depth);
  const entry = fc.oneof(
    { weight: 6, arbitrary: fc.tuple(route, target, options).map((args) => path(...args)) },
    { weight: 5, arbitrary: fc.tuple(regex(depth), target, options).map((args) => rePath(...args)) },
    fc.tuple(route, route, target, options).map(([en, de, ...rest]) => path(localized({ en, de }), ...rest)),
    fc.tuple(text(WORDS, depth), view).map((args) => mount(...args)),
  );
  return fc.array(entry, { minLength: 1, maxLength: 6 });
}

/** Tables whose routes overlap, with every kind of pattern, constraint and include. */
export const overlappingTables = fc
  .tuple(entries(2), entries(1), fc.boolean())
  .map(([plain, translated, prefixDefaultLanguage]) => [
    ...i18nPatterns(translated, { languages: ['en', 'de'], prefixDefaultLanguage }),
    ...plain,
  ]);

export const paths = fc
  .tuple(
    fc.constantFrom('/', '/', '/', '/en/', '/de/'),
    fc.array(fc.constantFrom(...WORDS, '2', 'A', '😀', '\n'), { maxLength: 6 }),
  )
  .map(([start, words]) => start + words.join(''));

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
