import { mount, path, redirectTo } from '@urlconf/core';
import { onEveryFramework } from './frameworks';

onEveryFramework(({ djangoRouter, serve, before, at, say, view, urlOf, rewrite }) => {
  test("a mount's root is served when its redirect would lead to the URL that the client asked for", async () => {
    const routes = [path('', say('home'))];
    const { http } = await serve(
      at('/root', djangoRouter(routes, { scriptPrefix: '/' })),
      at('/beta', djangoRouter(routes, { scriptPrefix: '/shop' })),
    );
    await http.get('/root').expect(200, 'home');
    await http.get('/beta').expect(301).expect('Location', '/shop/');
  });

  test('so is a page whose slash earlier middleware has taken off', async () => {
    const strip = before((request) => rewrite(request, urlOf(request).replace(/(.)\/(\?|$)/, '$1$2')));
    const routes = [
      path(
        'a/<x>/',
        view(({ params }) => params),
      ),
      mount('shop/', view(urlOf)),
    ];
    const { http } = await serve(strip, djangoRouter(routes));
    await http.get('/a/b/?c').expect(200, { x: 'b' });
    await http.get('/shop/').expect(200, '/');
    await http.get('/a/b').expect(301).expect('Location', '/a/b/');
  });

  test.each([true, false])('with debug: %s, a browser is told whether to keep a permanent redirect', async (debug) => {
    const inner = djangoRouter([path('b/', say('b'))]);
    const routes = [
      path('', say('')),
      path('@a/', say('a')),
      mount('in/', inner),
      path('old/', redirectTo('/', { permanent: true })),
    ];
    const { raw } = await serve(at('/app', djangoRouter(routes, { debug })));
    for (const url of ['/app', '/app/@a', '/app/%40a/', '/app/in/b', '/app/old/']) {
      const { status, headers } = await raw(url);
      expect([url, status, headers['cache-control']]).toEqual([url, 301, debug ? 'no-store' : undefined]);
    }
  });
});
