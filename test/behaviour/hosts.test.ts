import { host, include, path, route, scheme } from '@urlconf/core';
import { onEveryFramework } from './frameworks';

onEveryFramework(({ djangoRouter, serve, serveBehindProxy, view, at, echo, say, nodeTest, isFetch }) => {
  const table = [
    path(
      '',
      view((r) => r.reverse('home', {}, { absolute: true })),
      { name: 'home' },
    ),
    path('plain/', say('plain')),
  ];
  const forwarded = {
    Host: 'localhost:81',
    'X-Forwarded-Host': 'example.org:8443, proxy',
    'X-Forwarded-Proto': 'HTTPS, http',
  };

  describe('allowedHosts', () => {
    const allowedHosts = ['.example.org', 'Exact.test', '[::1]'];

    test.each([
      ['example.org', 'http://example.org/'],
      ['A.b.Example.org.:8080', 'http://a.b.example.org:8080/'],
      ['exact.test:80', 'http://exact.test/'],
      ['[::1]:3000', 'http://[::1]:3000/'],
    ])('takes %s', async (name, url) => {
      await (await serve(djangoRouter(table, { allowedHosts }))).http.get('/').set('Host', name).expect(200, url);
    });

    test.each([
      'badexample.org',
      'sub.exact.test',
      'example.org.evil',
      'localhost',
      'u@example.org',
      'evil/.example.org',
      'example.org:x',
    ])('refuses %s', async (name) => {
      const { text } = await (
        await serve(djangoRouter(table, { allowedHosts }))
      ).http
        .get('/plain/')
        .set('Host', name)
        .expect(400);
      // A server that can make no URL of the host has no Request to hand over, and answers by itself.
      if (isFetch && /[@/]|:x/.test(name)) return;
      expect(text).toMatch(/^Bad Request: The [hH]ost (is not one of allowedHosts|header is not valid)\.$/);
    });

    test('is checked at start-up', () => {
      for (const pattern of ['*.example.org', 'example.org:80', 'https://example.org']) {
        expect(() => djangoRouter([], { allowedHosts: [pattern] })).toThrow(pattern);
      }
    });
  });

  describe('absolute: true', () => {
    test('builds on origin, whatever the request says', async () => {
      const site = await serve(at('/app', djangoRouter(table, { origin: 'https://example.org' })));
      await site.http.get('/app/').set('Host', 'evil.test').expect('https://example.org/app/');
    });

    test('builds on localhost, and on no other unlisted host', async () => {
      const site = await serve(djangoRouter(table));
      await site.http.get('/').set('Host', 'a.localhost:3000').expect('http://a.localhost:3000/');
      await site.http.get('/').set('Host', 'localhost.evil.test').expect(500);
      await site.http.get('/').set('Host', 'a b/c').expect(400);
      expect(site.errors[0].message).toContain('origin or allowedHosts');
    });

    test("follows the framework's trust in a proxy", async () => {
      const router = djangoRouter(table, { allowedHosts: ['example.org', 'localhost'] });
      await (await serve(router)).http.get('/').set(forwarded).expect('http://localhost:81/');
      const proxied = await serveBehindProxy(router);
      await proxied.http.get('/').set(forwarded).expect('https://example.org:8443/');
      await proxied.http
        .get('/')
        .set({ Host: 'example.org', 'X-Forwarded-Proto': 'javascript', 'X-Forwarded-Port': '1' })
        .expect('http://example.org/');
    });

    nodeTest("ignores an absolute-form target's host", async () => {
      expect(
        (await (await serve(djangoRouter(table))).raw('http://evil.test/', { headers: { host: 'localhost' } })).text,
      ).toBe('http://localhost/');
    });
  });

  describe('routes on hosts and schemes', () => {
    const links = view((r) => [r.reverse('api'), r.reverse('pay'), r.reverse('fixed'), r.reverse('links')]);
    const router = djangoRouter([
      route(host('api.example.org'), include([path('v1/', echo, { name: 'api' })])),
      path('pay/', echo, { name: 'pay', constraints: scheme('https') }),
      path('fixed/', echo, { name: 'fixed', constraints: host('fixed.test:9000') }),
      path('links/', links, { name: 'links' }),
    ]);

    test.each([
      ['api.example.org:3000', 'http', ['/v1/', 'https://api.example.org:3000/pay/', 'http://fixed.test:9000/fixed/']],
      [
        'www.example.org:3000',
        'https',
        ['https://api.example.org:3000/v1/', '/pay/', 'https://fixed.test:9000/fixed/'],
      ],
      [
        'www.example.org:80',
        'http',
        ['http://api.example.org/v1/', 'https://www.example.org/pay/', 'http://fixed.test:9000/fixed/'],
      ],
    ])('from %s over %s, reverse gives a path or a full URL', async (name, proto, urls) => {
      const site = await serveBehindProxy(router);
      await site.http
        .get('/links/')
        .set({ Host: name, 'X-Forwarded-Proto': proto })
        .expect(200, [...urls, '/links/']);
    });

    test('APPEND_SLASH works under them', async () => {
      const site = await serveBehindProxy(router);
      await site.http.get('/v1').set('Host', 'API.example.org').expect(301).expect('Location', '/v1/');
      await site.http.get('/pay').set('X-Forwarded-Proto', 'https').expect(301);
      await site.http.get('/v1').expect(404);
      await site.http.get('/pay').expect(404);
    });
  });
});
