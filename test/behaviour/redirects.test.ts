import {
  i18nPatterns,
  isoDateConverter,
  path,
  redirectTo,
  registerConverter,
  rePath,
  route,
  scheme,
  uriTemplate,
} from '@urlconf/core';
import fc from 'fast-check';
import { SEED } from '../seed';
import { onEveryFramework } from './frameworks';

registerConverter('date', isoDateConverter);

test.each([
  ['https://<tenant>.example.org/', 'host must be written out'],
  ['https://example.org<rest>', 'host must be written out'],
  ['//example.org/', 'write the scheme'],
  ['/new/%(id)s/', 'as <id>'],
  ['/new/<itn:id>/', "unknown converter 'itn'"],
])('redirectTo(%j) is refused', (url, advice) => {
  expect(() => redirectTo(url)).toThrow(advice);
});

onEveryFramework(({ djangoRouter, serve, serveBehindProxy, before, at, echo, say, isFetch }) => {
  describe('redirectTo() a URL', () => {
    test.each([
      [path('<int:id>', redirectTo('/new/<id>/')), '/7?q=1', '/new/7/'],
      [
        path('<a>', redirectTo('https://example.org/<a>?from=<a>#<a>')),
        '/x&y%3F',
        'https://example.org/x&y%3F?from=x%26y%3F#x%26y%3F',
      ],
      [
        path('<date:day>', redirectTo('/é 100%25/<day>/<date:day>')),
        '/2005-03-21',
        '/%C3%A9%20100%25/2005-03-21/2005-03-21',
      ],
      [path('<path:rest>', redirectTo('/new/<rest>?a=1#top', { keepQuery: true })), '/x/y?b=2', '/new/x/y?a=1&b=2#top'],
      [rePath('^(\\d+)(x)?$', redirectTo('/<0>/<1>')), '/7', '/7/'],
      [rePath('^a(?P<x>x)?$', redirectTo('/b<x>')), '/a', '/b'],
      [path('', redirectTo('/<section>/'), { kwargs: { section: 'news' } }), '/', '/news/'],
    ])('case %#', async (entry, url, location) => {
      const { status, headers } = await (await serve(at('/app', djangoRouter([entry])))).raw(`/app${url}`);
      expect([status, headers.location]).toEqual([302, location]);
    });

    test('no value leads to another host', async () => {
      const site = await serve(djangoRouter([rePath('(?s)^go(?P<to>.*)$', redirectTo('/<to>'))]));
      const piece = fc.constantFrom('/', '\\', '%2F', '%5C', '%09', '%0A', '.', '..', '@', ':', 'other.test', 'http:');
      const stays = fc.asyncProperty(fc.string({ unit: piece, maxLength: 5 }), async (value) => {
        const { status, headers } = await site.raw(`/go${value}`);
        expect(isFetch ? [302, 400, 404] : [302, 400]).toContain(status);
        const { host, pathname } = new URL(headers.location ?? '/', 'http://here.test');
        expect([host, pathname.startsWith('//')]).toEqual(['here.test', false]);
      });
      await fc.assert(stays, {
        seed: SEED,
        numRuns: 150,
        examples: [['/other.test'], ['\\other.test'], ['..//other.test']],
      });
    });

    test('keepMethod', async () => {
      const moved = (permanent: boolean) => path(`${permanent}`, redirectTo('/new', { keepMethod: true, permanent }));
      const site = await serve(djangoRouter([moved(false), moved(true), path('new', echo)]));
      await site.http.post('/false').expect(307);
      await site.http.post('/true').expect(308);
    });
  });

  describe('needlessly escaped punctuation', () => {
    const table = [
      path('@<name>/', echo),
      path('a-b_c~d', echo),
      path('x.y/1/', echo),
      route(uriTemplate('m:{a,b}'), echo),
      ...i18nPatterns([path('~<name>/', echo)], { languages: ['en'] }),
    ];

    test.each([
      ['/%40ann/?q=%40', 301, '/@ann/?q=%40'],
      ['/%40ann', 301, '/@ann/'],
      ['/%40%61%25%2e/', 301, '/@%61%25%2e/'],
      ['/a%2db%5Fc%7Ed', 301, '/a-b_c~d'],
      ['/m%3Ax%2Cy,z', 301, '/m:x%2Cy,z'],
      ['/%7Eann', 302, '/en/~ann/'],
      ['/@ann%40/', 200, undefined],
      ['/%40%00/', 400, undefined],
      ...['/%61-b_c~d', '/x%2Ey/1/', '/x.y%2F1/', '/x.y/%31/', '/%2540ann/'].map(
        (url) => [url, 404, undefined] as [string, number, undefined],
      ),
    ])('%s gets %i', async (url, status, location) => {
      const answer = await (await serve(djangoRouter(table))).raw(url);
      expect([answer.status, answer.headers.location]).toEqual([status, location]);
    });

    test('keeps the method and the prefix, so that an outer guard sees the plain path', async () => {
      const guard = jest.fn();
      const site = await serve(at('/app/@ann', before(guard)), at('/app', djangoRouter(table)));
      await site.http.post('/app/%40ann/').expect(308).expect('Location', '/app/@ann/');
      expect(guard).not.toHaveBeenCalled();
      await site.http.post('/app/%40ann/').redirects(1).expect(200, { name: 'ann' });
      expect(guard).toHaveBeenCalledTimes(1);
    });
  });

  test('behind a trusted proxy, wss is https', async () => {
    const router = djangoRouter([path('', say('secure'), { constraints: scheme('https') })]);
    await (await serveBehindProxy(router)).http.get('/').set('X-Forwarded-Proto', 'wss').expect(200);
    await (await serve(router)).http.get('/').set('X-Forwarded-Proto', 'wss').expect(404);
  });
});
