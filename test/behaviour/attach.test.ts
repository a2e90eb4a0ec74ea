import { i18nPatterns, include, path, reverse } from '@urlconf/core';
import { onEveryFramework, throwing } from './frameworks';

onEveryFramework(({ djangoRouter, serve, view, before, at, locals, echo, say }) => {
  const table = [path('login/', say('login'), { name: 'login' })];
  const links = view((r) => [r.reverse('login'), locals(r).url('login'), r.resolverMatch]);

  test('gives links to middleware before the router, and routes nothing', async () => {
    const router = djangoRouter(table, { handler404: say('lost') });
    await (await serve(router.attach, links, router)).http.get('/login/').expect(200, ['/login/', '/login/', null]);
    await (
      await serve(at('/app', [router.attach, links]))
    ).http
      .get('/app/x')
      .expect(200, ['/app/login/', '/app/login/', null]);
    const site = await serve(router.attach, router);
    await site.http.get('/login/').expect(200, 'login');
    await site.http.get('/login').expect(301);
    await (await serve(router.attach, router.notFound)).http.get('/x').expect(404, 'lost');
  });

  test('knows the tenant and the language of the path', async () => {
    const site = include(i18nPatterns(table, { languages: ['en', 'de'] }));
    const router = djangoRouter([path('<org>/', site, { sticky: ['org'] })], { ambient: true });
    const free = view(async () => (await Promise.resolve(), reverse('login')));
    await (await serve(router.attach, free)).http.get('/acme/de/secret/').expect(200, '/acme/de/login/');
  });

  test('follows a table that is swapped in after it', async () => {
    const router = djangoRouter(table);
    const other = [path('other/', echo, { name: 'login' })];
    const swap = before((r) => (r.reverse('login'), (r.urlconf = other)));
    await (await serve(router.attach, swap, links)).http.get('/').expect(200, ['/other/', '/other/', null]);
  });

  test('makes its router the one that others give the request back to', async () => {
    const router = djangoRouter([
      ...table,
      path(
        'a',
        before(() => {}),
        { name: 'a' },
      ),
    ]);
    const other = at('/', djangoRouter([path('other/', echo, { name: 'login' })]));
    const site = await serve(
      router.attach,
      other,
      router,
      other,
      view((r) => [r.reverse('login'), r.resolverMatch?.urlName]),
    );
    await site.http.get('/a').expect(200, ['/login/', 'a']);
  });
});

onEveryFramework(({ djangoRouter, serve, say }) => {
  test("serves the app's error middleware, for an error from before the router", async () => {
    const router = djangoRouter([path('', say(''), { name: 'home' })], { ambient: true, handler500: say('handled') });
    const explain = (_error: any, req: any, res: any, _next: any) => res.json([req.reverse('home'), reverse('home')]);
    await (
      await serve(router.attach, throwing(new Error('early')), router, explain)
    ).http
      .get('/')
      .expect(200, ['/', '/']);
  });
}, /Express/);
