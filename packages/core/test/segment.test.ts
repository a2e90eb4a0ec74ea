import fc from 'fast-check';
import { createDispatcher, createReverser, include, path, registerConverter, rePath } from '@urlconf/core';
import { decodePath, engineOf } from '@urlconf/core/internal';
import { SEED } from '../../../test/seed';
import { walk } from '../src/resolve/walk';

const view = () => {};
const table = [
  path('s/<name>/files', view),
  path('s/<segment:name>/files', view, { name: 'files' }),
  path('t/<segment:a>/<segment:b>.<slug:c>', view, { name: 'two' }),
  path('u/<segment:a>/<path:b>', view, { name: 'rest' }),
  path('v/<segment:a>/', include([rePath('^(?P<b>[a-z/]+)$', view, { name: 'mixed' })])),
  path('<segment:a>/root', view, { name: 'root' }),
  path('/<segment:a>', view, { name: 'second' }),
];
const urls = createDispatcher(table);
const engine = engineOf(urls)!;
const matchSent = (url: string) => {
  const { path, escapes } = decodePath(url);
  return engine.match(path, { escapes });
};

test('any value makes the round trip, and the browser writes the same URL', () => {
  const inBrowser = createReverser(JSON.parse(JSON.stringify(urls.manifest())));
  const value = fc.string({
    unit: fc.constantFrom('a', '/', '%', '2F', '@', 'é', ' ', '?'),
    minLength: 1,
    maxLength: 5,
  });
  const property = fc.property(value, value, (a, b) => {
    for (const [name, params] of Object.entries({
      files: { name: a },
      two: { a, b, c: 'x' },
      rest: { a, b },
      root: { a },
    })) {
      const url = urls.reverse(name, params);
      expect([url, matchSent(url)?.kwargs]).toEqual([inBrowser(name, params), params]);
    }
  });
  fc.assert(property, { seed: SEED });
});

test("the index gives the walk's answers on paths with escaped slashes", () => {
  const piece = fc.constantFrom('/', '/', '%2F', 'a', 'files', 'root', '.x');
  const property = fc.property(
    fc.constantFrom('/s/', '/t/', '/u/', '/v/', '/', '/%2F'),
    fc.array(piece, { maxLength: 7 }),
    (start, pieces) => {
      const { path, escapes } = decodePath(start + pieces.join(''));
      expect(engine.match(path, { escapes })).toEqual(walk(engine.table.roots, path.slice(1), { escapes }));
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 3000 });
  expect(matchSent('/%2Fx%2Fy')?.kwargs).toEqual({ a: 'x/y' });
  expect(matchSent('/v/a%2Fb/c%2Fd')?.kwargs).toEqual({ a: 'a/b', b: 'c/d' });
});

test('a value with a dot segment has no URL, and another parameter still takes no slash', () => {
  expect(urls.reverse.maybe('files', { name: 'a/../b' })).toBeUndefined();
  expect(urls.reverse.maybe('two', { a: 'a/b', b: 'b', c: 'c/d' })).toBeUndefined();
});

test('it takes more than str does, so only a later str is unreachable', () => {
  const findings = (...routes: string[]) => createDispatcher(routes.map((route) => path(route, view))).check().length;
  expect([
    findings('<a>', '<segment:a>'),
    findings('<segment:a>', '<a>'),
    findings('<segment:a>', '<segment:b>'),
  ]).toEqual([0, 1, 1]);
});

test("a user's converter of that name wins", () => {
  registerConverter('segment', { regex: '[0-9]+', toValue: Number, toUrl: String });
  const own = createDispatcher([path('<segment:n>', view, { name: 'n' })]);
  expect([own.match('/7')?.kwargs, own.match('/x'), own.manifest().converters]).toEqual([{ n: 7 }, null, ['segment']]);
});
