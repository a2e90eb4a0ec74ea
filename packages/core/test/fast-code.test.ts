// The index against the ordered walk, and the quick plans against the plain ones, on routes of every ordinary shape.
import {
  createDispatcher,
  host,
  i18nPatterns,
  include,
  method,
  mount,
  path,
  registerConverter,
  rePath,
  scheme,
  type Entry,
} from '@urlconf/core';
import fc from 'fast-check';
import { engineOf } from '../src/dispatcher';
import { Match } from '../src/resolve/match';
import { walk } from '../src/resolve/walk';
import { contextWithoutRequest, parseSite } from '../src/reverse/context';
import { CandidateFinder } from '../src/reverse/candidates';
import { Plan } from '../src/reverse/plan';
import { Reverser } from '../src/reverse/reverser';
import { odd } from './arbitraries';
import { holds, many, view } from './support';

registerConverter('odd', odd);

const UUID = '075194d3-6885-417e-a8a8-6c931e272f00';
const ROUTES = [
  '',
  'a',
  'é %/',
  '<x>',
  '<x>/',
  '.<y>/',
  '<uuid:x>',
  '<uuid:y>/',
  '<int:y>/',
  '<odd:x>/',
  '<path:z>',
  '<slug:y>.<x>',
  '<__proto__>/',
];
const REGEXES = [
  '^(?P<x>[a-z0-9]{2,3})/?$',
  '^(?P<y>[a-z0-9]{2,3})/',
  '^(?P<y>[^/]{1,2})$',
  '^(?P<x>a|ab)',
  '^(?P<x>a|ab)/',
  '^a(?P<y>\\d{2})$',
  '^\\d{2}/(?P<z>\\w*)$',
  '^(?:(?P<x>\\d+)/)?(?:p(?P<y>.+))?$',
  '^(?:a/(?P<x>\\w+)|(?P<y>[.\\d]+))/$',
  '^(?P<x>a(?P<y>\\d))?$',
  '^(\\w+)/(\\d+)?$',
  '^(?!a)(?P<x>\\w+)$',
  '^./(?P<z>[^a]*)/',
];
const CONDITIONS = [
  ...[
    'a.test',
    'b.test',
    'a.test:81',
    '<t>.test',
    '<odd:t>.test',
    'w<slug:x>.test:81',
    '<domain:t>',
    '<domain:t>.test',
  ].map((each) => host(each)),
  host(['a.test', 'b.test']),
  host(['<t>.test', 'w.<t>.test']),
  method('GET'),
  method('POST', 'PURGE'),
  scheme('https'),
  scheme('http'),
];

function entries(depth: number): fc.Arbitrary<Entry[]> {
  const options = fc.record({
    name: fc.constantFrom('it', 'other'),
    kwargs: fc.constantFrom(undefined, undefined, undefined, { extra: 1 }, { extra: 2, x: 'ab' }),
    constraints: fc
      .array(fc.constantFrom(...CONDITIONS), { maxLength: 2 })
      .chain((list) => fc.constantFrom([], [], list.slice(1), list)),
  });
  const leaf = fc.constant(null).map(() => () => {});
  const target =
    depth === 0
      ? leaf
      : fc.oneof(
          leaf,
          entries(depth - 1).map((inner) => include(inner)),
        );
  const entry = fc.oneof(
    { weight: 6, arbitrary: fc.tuple(fc.constantFrom(...ROUTES), target, options).map((args) => path(...args)) },
    { weight: 5, arbitrary: fc.tuple(fc.constantFrom(...REGEXES), target, options).map((args) => rePath(...args)) },
    options.map((each) => mount('<x>/m/', view, each)),
  );
  return fc.array(entry, { minLength: 1, maxLength: 4 });
}

const tables = fc.tuple(entries(1), entries(0), entries(0), fc.nat(3)).map(([plain, translated, shared, variant]) => {
  const tenants = [host('<t>.test'), host('a.test')].map((constraints) =>
    path('<y>/', include(shared), { constraints, sticky: ['y'] }),
  );
  return [
    ...plain,
    ...(variant === 0 ? i18nPatterns(translated, { languages: ['en', 'de'] }) : variant === 1 ? tenants : []),
  ];
});

test('the quick plans give what the plain ones give, for values that are right and wrong', () => {
  const right = fc.constantFrom<unknown>('ab', 'ab', '13', '13', 13, 'a1', UUID, 'Ab', 'é 😀', '中', 'a/b', 'a.b');
  const wrong = fc.constantFrom<unknown>(
    '',
    '.',
    '..',
    '/a',
    'a/../b',
    '%?#',
    '\0',
    '\ud800',
    '\n',
    'a..b',
    UUID.toUpperCase(),
    2,
    -1,
    1.5,
    NaN,
    7n,
    true,
    null,
    undefined,
    {},
    '9'.repeat(17),
    'a'.repeat(260),
  );
  const value = fc.oneof({ weight: 4, arbitrary: right }, wrong);
  const loose = fc.record(
    { t: value, x: value, y: value, z: value, extra: fc.constantFrom(1, 2) },
    { requiredKeys: [] },
  );
  const options = fc.oneof(
    fc.constant({}),
    fc.record(
      {
        absolute: fc.boolean(),
        language: fc.constantFrom('de', 'fr'),
        defaults: loose,
        query: loose,
        fragment: fc.constant('é'),
      },
      { requiredKeys: [] },
    ),
  );
  const place = fc.record({
    site: fc.constantFrom(
      undefined,
      ...['http://a.test', 'https://b.test', 'http://a.test:81', 'http://ab.test'].map(parseSite),
    ),
    defaults: fc.oneof(fc.constant(undefined), loose),
    language: fc.constantFrom(undefined, 'de'),
  });
  const call = fc.tuple(
    fc.nat(),
    many(value, 5),
    loose,
    fc.constantFrom('in order', 'in order', 'loose', 'positions', 'fewer'),
    options,
    place,
  );

  const plainWriting = jest.spyOn(Plan.prototype as any, 'write');
  holds(fc.tuple(tables, many(call, 40)), 300, 1200, ([table, calls], hit) => {
    const {
      reverser,
      table: { endpoints, names, languages },
    } = engineOf(createDispatcher(table))!;
    const plain = new Reverser(new CandidateFinder(names), languages);
    for (const [pick, pool, keywords, manner, given, where] of calls) {
      const endpoint = endpoints[pick % endpoints.length];
      const { name } = endpoint.entry;
      const { keys } = reverser.finder.plansFor(endpoint)[0];
      const inOrder = Object.fromEntries(keys.map((key, index) => [key, pool[index]]));
      const params = {
        'in order': inOrder,
        loose: keywords,
        positions: pool.slice(0, keys.length),
        fewer: pool.slice(1, keys.length),
      }[manner];
      const context = {
        ...contextWithoutRequest({ scriptPrefix: '/app', origin: 'https://o.test' }),
        ...where,
        tenancy: endpoint.tenancy,
      };
      const outcomeOf = (by: Reverser) => {
        try {
          const outcome = by.reverse(name, params, given, context);
          return typeof outcome === 'string' ? outcome : { refusal: outcome.explain() };
        } catch (error) {
          return { thrown: String(error) };
        }
      };

      plainWriting.mockClear();
      const quick = outcomeOf(reverser);
      if (typeof quick === 'string' && plainWriting.mock.calls.length === 0) hit();
      expect(quick).toEqual(outcomeOf(plain));
    }
  });
  plainWriting.mockRestore();
});

// The second run must come last: once code generation has been refused, it is not tried again.
test.each(['with', 'without'])("the index gives the walk's answers, %s code generation", (manner) => {
  const refuse = () => {
    throw new EvalError('Code generation from strings disallowed');
  };
  const generation = manner === 'without' ? jest.spyOn(globalThis, 'Function').mockImplementation(refuse) : undefined;
  const word = fc.constantFrom(
    'a',
    'ab',
    '13',
    '2',
    'a13',
    'p1',
    '.a',
    'é %',
    'm',
    'en',
    UUID,
    UUID.slice(1),
    'abcd',
    '',
  );
  const request = fc.record({
    host: fc.constantFrom(
      'a.test',
      'a.test',
      'b.test',
      'A.Test.',
      'a.test:81',
      'wa.test:081',
      'wa.test:81',
      '13.test:99999',
      '13.test',
      'w.a.test',
      'a..test',
      undefined,
    ),
    method: fc.constantFrom('GET', 'GET', 'head', 'POST', 'PURGE', 'PUT', undefined),
    scheme: fc.constantFrom('http', 'https', 'HTTPS', 'ftp', undefined),
  });
  const asked = fc.tuple(fc.array(word, { minLength: 1, maxLength: 3 }), request, fc.constantFrom(false, false, true));
  const summary = (match: Match | null) =>
    match && [
      Match.destinationOf(match).endpoint.order,
      match.args,
      Object.entries(match.kwargs),
      { ...match.capturedKwargs },
      Match.restOf(match),
    ];

  holds(fc.tuple(tables, many(asked, 60)), 250, 1200, ([table, requests], hit) => {
    const {
      index,
      table: { roots },
    } = engineOf(createDispatcher(table))!;
    for (const [words, request, anyMethod] of requests) {
      const expected = walk(roots, words.join('/'), { request, anyMethod });
      expect(summary(index.match(`/${words.join('/')}`, { request, anyMethod }))).toEqual(summary(expected));
      if (expected) hit();
    }
  });
  if (generation) expect(generation).toHaveBeenCalledTimes(1);
  generation?.mockRestore();
});

test('more methods than there are bits are still told apart', () => {
  const names = Array.from({ length: 40 }, (_, index) => 'M'.repeat(index + 1));
  const urls = createDispatcher(names.map((name) => path('', view, { name, constraints: method(name) })));
  expect([...names, 'GET'].map((name) => urls.match('/', { method: name })?.urlName)).toEqual([...names, undefined]);
});
