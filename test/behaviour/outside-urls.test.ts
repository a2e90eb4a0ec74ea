import { host, include, matchUrl, method, path, rePath, route, safeUrl } from '@urlconf/core';
import fc from 'fast-check';
import { SEED } from '../seed';
import { onEveryFramework } from './frameworks';

onEveryFramework(({ djangoRouter, serveBehindProxy, at, view, say }) => {
  const routes = [
    path('tags/<tag>/<int:page>', say(''), { name: 'tag' }),
    path('p/<segment:name>/<path:rest>', say(''), { name: 'file' }),
    rePath('^r/(?P<a>[^/]+)/(?:(?P<b>\\d+)/)?$', say(''), { name: 'regex' }),
    path('save', say(''), { name: 'save', constraints: method('POST') }),
    route(host('<slug:org>.tenants.test'), include([path('home/<tag>', say(''), { name: 'home' })])),
  ];

  /** A request for https://shop.test/app/here, kept after it has been answered. */
  async function requestWith(options: object = {}, scheme = 'https') {
    let kept: any;
    const here = view((request) => ((kept = request), request.reverse('save')));
    const { http } = await serveBehindProxy(at('/app', djangoRouter([path('here', here), ...routes], options)));
    await http.get('/app/here').set({ Host: 'shop.test', 'X-Forwarded-Proto': scheme }).expect(200);
    return kept;
  }

  test('safeUrl takes a path, or a URL on a host of this site', async () => {
    const request = await requestWith({ origin: 'https://www.test', allowedHosts: ['*', '.shops.test'] });
    const safe = [
      '/',
      '/a?b=//other.test#c',
      'a/b:c',
      '?a',
      'https://shop.test',
      'HTTPS://Shop.test:443/a@b',
      '//shop.test/',
      'https://www.test/',
      'https://a.shops.test/',
    ];
    const unsafe = [
      ...[
        '//other.test',
        '/\\other.test',
        '\\/other.test',
        '///other.test',
        '/\t/other.test',
        '/ /other.test',
        ' //other.test',
        '\n//other.test',
      ],
      ...[
        'https:other.test',
        'https:/other.test',
        'https://other.test',
        'https://shop.test@other.test',
        'https://a@shop.test',
        'https://shop.test\\@other.test',
      ],
      ...[
        'https://shop.test.other.test',
        'https://shop.test:8443',
        'http://shop.test/',
        'javascript:alert(1)',
        'ftp://shop.test',
        '/a\r\nSet-Cookie: b',
        'back',
        '',
      ],
      ...[undefined, null, 7, ['/a'], { toString: () => '/a' }],
    ];
    expect([...safe, ...unsafe].flatMap((url) => safeUrl(request, url) ?? [])).toEqual(safe);
  });

  test('over http it takes either scheme, but not http for an https origin', async () => {
    const request = await requestWith({ origin: 'https://www.test' }, 'http');
    const urls = ['http://shop.test/', 'https://shop.test/', 'http://www.test/'];
    expect(urls.filter((url) => safeUrl(request, url))).toEqual(urls.slice(0, 2));
    expect(() => safeUrl({}, '/')).toThrow('attach');
  });

  test('a browser that follows what safeUrl gives stays on the site', async () => {
    const request = await requestWith();
    const piece = fc.constantFrom(
      ...'/ / // \\ . .. : @ ? # % %2F https: http: data: shop.test other.test :443 a ／ 。'.split(' '),
      ' ',
      '\t',
      '\n',
      '\0',
    );
    let accepted = 0;
    const property = fc.property(fc.array(piece, { maxLength: 6 }), (pieces) => {
      const url = safeUrl(request, pieces.join(''));
      accepted += Number(url !== undefined);
      const { origin, username } = new URL(url ?? '/', 'https://shop.test/app/here');
      return origin.replace(/\.$/, '') === 'https://shop.test' && username === '';
    });
    fc.assert(property, { seed: SEED, numRuns: 20_000 });
    expect(accepted).toBeGreaterThan(2000);
  });

  test('matchUrl undoes reverse, for a request and for a router', async () => {
    const options = { origin: 'https://www.test' };
    const standpoints = [await requestWith(options), djangoRouter(routes, { ...options, scriptPrefix: '/ü b/' })];
    const text = fc.string({ unit: fc.constantFrom(...'a%2F?#&@ é😀\\:+'), minLength: 1, maxLength: 5 });
    const call = fc.oneof(
      fc.tuple(fc.constant('tag'), fc.record({ tag: text, page: fc.nat() })),
      fc.tuple(
        fc.constant('file'),
        fc.record({ name: text.map((each) => `a/${each}`), rest: text.map((each) => `${each}/b`) }),
      ),
      fc.tuple(fc.constant('regex'), fc.record({ a: text, b: fc.nat().map(String) }, { requiredKeys: ['a'] })),
      fc.tuple(fc.constant('home'), fc.record({ org: fc.constant('acme'), tag: text })),
      fc.tuple(fc.constant('save'), fc.constant({})),
    );
    const property = fc.property(
      fc.constantFrom(0, 1),
      call,
      text,
      fc.boolean(),
      (index, [name, params], q, absolute) => {
        const from = standpoints[index];
        const match = matchUrl(from, from.reverse(name, params, { query: { q }, fragment: q, absolute }));
        expect([match?.viewName, match?.kwargs]).toEqual([name, params]);
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 300 });
  });

  test("another site's URL, or a malformed one, gives null", async () => {
    const request = await requestWith({ allowedHosts: ['shop.test'], trailingSlash: 'ignore' });
    const own = ['https://shop.test/app/save', 'http://shop.test/app/save/', '/app/tags/é/1'];
    const others = [
      'https://other.test/app/save',
      '//other.test/app/save',
      'https://a.tenants.test/app/home/a',
      '/save',
      '/application/save',
      'app/save',
      '/app/%73ave',
      '/app/tags/%FF/1',
      '/app/tags/../1',
      'https://[/app/save',
      `/app/tags/${'a'.repeat(9000)}/1`,
      undefined,
    ];
    expect([...own, ...others].filter((url) => matchUrl(request, url))).toEqual(own);
    expect(() => matchUrl({}, '/')).toThrow('takes a router, or a request');
  });
});
