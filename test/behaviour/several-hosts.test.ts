import { host, include, path, route, scheme } from '@urlconf/core';
import { onEveryFramework } from './frameworks';

onEveryFramework(({ djangoRouter, serve, serveBehindProxy, view, echo }) => {
  const pages = (name = 'about') => [
    path(
      '',
      view((r) => r.reverse(name)),
    ),
    path('about/', echo, { name: 'about' }),
  ];

  test.each([
    ['about', {}],
    ['app:about', { appName: 'app' }],
  ])("a link to %s stays on the request's host", async (name, options) => {
    const list = pages(name);
    const router = djangoRouter(['localhost', 'example.org'].map((each) => route(host(each), include(list, options))));
    const site = await serve(router);
    await site.http.get('/').set('Host', 'localhost:3000').expect(200, '/about/');
    await site.http.get('/').set('Host', 'example.org').expect(200, '/about/');
    expect(router.dispatcher.check()).toEqual([]);
  });

  test("and on the request's scheme", async () => {
    const list = pages();
    const router = djangoRouter(['http', 'https'].map((each) => route(scheme(each), include(list))));
    const site = await serveBehindProxy(router);
    for (const each of ['http', 'https'])
      await site.http.get('/').set('X-Forwarded-Proto', each).expect(200, '/about/');
    expect(router.dispatcher.check()).toEqual([]);
  });

  test('host([…]) keeps a link on the host that was asked, and otherwise uses the first', async () => {
    const list = pages();
    const site = await serve(djangoRouter([route(host(['a.test', 'www.a.test']), include(list)), list[0]]));
    await site.http.get('/').set('Host', 'www.a.test').expect(200, '/about/');
    await site.http.get('/').set('Host', 'a.test').expect(200, '/about/');
    await site.http.get('/').set('Host', 'b.test').expect(200, 'http://a.test/about/');
    await site.http.get('/about/').set('Host', 'b.test').expect(404);
  });

  describe('a tenant on its own domain', () => {
    const absolute = (params: (r: any) => object) => view((r) => r.reverse('about', params(r), { absolute: true }));
    const list = [
      ...pages(),
      path(
        'sticky',
        absolute(() => ({})),
      ),
      path(
        'given',
        absolute(() => ({ site: 'known.test' })),
      ),
    ];
    const table = [route(host('<domain:site>'), include(list), { sticky: ['site'] })];

    test('is matched and linked to', async () => {
      const site = await serve(djangoRouter(table));
      await site.http.get('/about/').set('Host', 'Shop.Acme.co.uk:8080').expect(200, { site: 'shop.acme.co.uk' });
      await site.http.get('/').set('Host', 'shop.acme.co.uk').expect(200, '/about/');
      await site.http.get('/given').set('Host', 'known.test').expect(200, 'http://known.test/about/');
    });

    test('gets into an absolute URL only if the host was checked', async () => {
      const open = await serve(djangoRouter(table, { origin: 'https://example.org' }));
      await open.http.get('/sticky').set('Host', 'forged.test').expect(500);
      expect(open.errors[0].message).toContain('allowedHosts');
      const checked = await serve(djangoRouter(table, { allowedHosts: ['acme.test'] }));
      await checked.http.get('/sticky').set('Host', 'acme.test').expect(200, 'http://acme.test/about/');
    });
  });
});
