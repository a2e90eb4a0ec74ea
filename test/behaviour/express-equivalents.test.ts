import { createDispatcher, methods, mount, path, redirectTo } from '@urlconf/core';
import { onEveryFramework } from './frameworks';

onEveryFramework(({ djangoRouter, serve, before, at, say, view, echo, urlOf, headerOf }) => {
  test('ALL takes every method that has no view, and HEAD prefers GET', async () => {
    const seen: string[] = [];
    const note = (name: string) => view(() => (seen.push(name), name));
    class Notes {
      ALL = note('ALL');
      private calls = 0;
      all = () => this.calls++;
    }
    const router = djangoRouter([
      path('a', methods({ GET: note('get'), ALL: note('all') })),
      path('b', methods({ GET: note('get'), ALL: methods({ PUT: note('put') }) })),
      path('c', methods(new Notes())),
    ]);
    const { http, raw } = await serve(router);
    for (const method of ['GET', 'HEAD', 'POST', 'OPTIONS', 'PURGE']) await raw('/a', { method });
    await raw('/c');
    expect(seen).toEqual(['get', 'get', 'all', 'all', 'all', 'ALL']);
    await http.post('/b').expect(405).expect('Allow', 'GET, HEAD, PUT, OPTIONS');
    expect(router.dispatcher.routes().map((route: any) => route.methods)).toEqual([
      undefined,
      ['GET', 'HEAD', 'PUT'],
      undefined,
    ]);
  });

  test('mergeParams adds the params of all the routers around, and resolverMatch stays its own', async () => {
    const both = view(({ params, resolverMatch }) => [params, resolverMatch.kwargs]);
    const inner = djangoRouter([path('<int:id>', both)], { mergeParams: true });
    const middle = djangoRouter([mount('<team>/<id>/', inner), path('plain', echo)]);
    const { http } = await serve(djangoRouter([mount('<org>/', middle)]));
    await http.get('/acme/red/x/7').expect([{ org: 'acme', team: 'red', id: 7 }, { id: 7 }]);
    await http.get('/acme/plain').expect({});
  });

  test('it does not add those of a router that has passed the request on', async () => {
    const first = djangoRouter([
      path(
        '<old>',
        before(() => {}),
      ),
    ]);
    const { http } = await serve(first, djangoRouter([path('<id>', echo)], { mergeParams: true }));
    await http.get('/7').expect({ id: '7' });
  });

  test('a segment holds an escaped slash, in both directions', async () => {
    const both = view((request) => [request.params.name, request.reverse('files', request.params)]);
    const { http, raw } = await serve(
      djangoRouter([
        path('p/<segment:name>/files', both, { name: 'files' }),
        path('old/<segment:name>', redirectTo('/p/<name>/files')),
        mount('m/<segment:name>/', view(urlOf)),
      ]),
    );
    await http.get('/p/a%2Fb/files').expect(['a/b', '/p/a%2Fb/files']);
    await http.get('/p/a%252Fb/files').expect(['a%2Fb', '/p/a%252Fb/files']);
    await http.get('/p/%40scope%2fname/files').expect(['@scope/name', '/p/@scope%2Fname/files']);
    await http.get('/old/a%2Fb').expect('Location', '/p/a%2Fb/files');
    await http.get('/m/a%2Fb/c').expect('/c');
    for (const url of ['/p/a/b/files', '/p/a%2Ffiles', '/p%2Fa/files']) await http.get(url).expect(404);
    expect((await raw('/p/a%2F..%2Fb/files')).status).toBe(400);
  });

  describe("a request's scriptPrefix", () => {
    const self = path(
      'a/',
      view((request) => request.reverse('a')),
      { name: 'a' },
    );
    const fromHeader = before((request) => void (request.scriptPrefix = headerOf(request, 'prefix')));

    test("takes the place of the router's, for links and redirects, and routers inside build on it", async () => {
      const router = djangoRouter([self, mount('in/', djangoRouter([self]))], { scriptPrefix: '/shop' });
      const { http } = await serve(
        router.attach,
        before((request) => request.reverse('a')),
        fromHeader,
        router,
      );
      await http.get('/a/').set('prefix', '/beta/').expect('/beta/a/');
      await http.get('/a/').expect('/shop/a/');
      await http.get('/a/').set('prefix', '').expect('/a/');
      await http.get('/a').set('prefix', '/beta').expect('Location', '/beta/a/');
      await http.get('/in/a/').set('prefix', '/beta').expect('/beta/in/a/');
      await http.get('/a').set('prefix', '//other.test').expect('Location', '/%2Fother.test/a/');
    });

    test('is checked as the option is, and the error page can still link', async () => {
      const handler500 = view((request, error) => `${request.reverse('a')} ${error.message}`);
      const { http } = await serve(fromHeader, djangoRouter([self], { handler500 }));
      await http
        .get('/a/')
        .set('prefix', 'https://other.test')
        .expect(500, /^\/a\/ A request's scriptPrefix must be a path/);
    });

    test("a swapped dispatcher's scriptPrefix and origin hold", async () => {
      const full = path(
        'a/',
        view((request) => request.reverse('a', {}, { absolute: true })),
        { name: 'a' },
      );
      const urlconf = createDispatcher([full], { scriptPrefix: '/own', origin: 'https://own.test' });
      const { http } = await serve(
        fromHeader,
        before((request) => void (request.urlconf = urlconf)),
        at('/x', djangoRouter([path('', say(''))])),
      );
      await http.get('/x/a/').expect('https://own.test/own/a/');
      await http.get('/x/a/').set('prefix', '/beta').expect('https://own.test/beta/a/');
    });
  });
});

onEveryFramework(({ djangoRouter, serve, at, echo }) => {
  test("mergeParams adds those of app.use()'s prefix, also for an error handler", async () => {
    const { http } = await serve(
      at('/orgs/:org', djangoRouter([path('<int:id>', echo)], { mergeParams: true, handler404: echo })),
    );
    await http.get('/orgs/acme/7').expect({ org: 'acme', id: 7 });
    await http.get('/orgs/acme/x').expect(404, { org: 'acme' });
  });
}, /Express/);
