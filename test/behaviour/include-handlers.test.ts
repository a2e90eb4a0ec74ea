import {
  host,
  Http404,
  include,
  method,
  methods,
  mount,
  path,
  PermissionDenied,
  registerConverter,
} from '@urlconf/core';
import createError from 'http-errors';
import { onEveryFramework, throwing } from './frameworks';

registerConverter('failing', { regex: 'x', toValue: throwing(new Error('converter')), toUrl: String });

onEveryFramework(({ djangoRouter, serve, view, before, echo, say, setHeader }) => {
  const fail = path('fail/<int:status>', (r: any) => Promise.reject(createError(r.params.status)));
  const json = view((_, error) => ({ error: error.message }));
  const passes = before(() => {});

  describe('an API in JSON beside a site in HTML', () => {
    const api = [
      fail,
      path('notes/', methods({ GET: echo })),
      path('add', echo, { constraints: method('POST') }),
      path('c/<failing:a>', echo),
      path('t/<a>', echo),
    ];
    const table = [path('api/', include(api, { handlerDefault: json })), path('api/late', say('late')), fail];
    const options = { handler404: say('<404>'), handler500: say('<500>'), maxPathLength: 100 };

    test.each([400, 401, 403, 404, 405, 413, 422, 500, 503])('%i keeps its status', async (status) => {
      const site = await serve(djangoRouter(table, options));
      await site.http.get(`/api/fail/${status}`).expect(status, { error: createError(status).message });
      expect(site.reports).toHaveLength(status >= 500 ? 1 : 0);
    });

    test("the router's own answers are the include's too", async () => {
      const site = await serve(djangoRouter(table, options));
      await site.http.get('/api/missing').expect(404, { error: 'Not Found' });
      await site.http
        .put('/api/notes/')
        .expect(405, { error: 'Method Not Allowed' })
        .expect('Allow', 'GET, HEAD, OPTIONS');
      await site.http.get('/api/add').expect(405, { error: 'Method Not Allowed' }).expect('Allow', 'POST, OPTIONS');
      await site.http.get('/api/c/x').expect(500, { error: 'converter' });
      await site.http.get('/api/t/%00').expect(400, { error: 'The path has a NUL character.' });
      await site.http.get(`/api/${'a'.repeat(100)}`).expect(414, { error: 'URI Too Long' });
    });

    test('later routes, OPTIONS and the slash redirect come first, and the site keeps its pages', async () => {
      const site = await serve(djangoRouter(table, options));
      await site.http.get('/api/late').expect(200, 'late');
      await site.http.options('/api/add').expect(200, '');
      await site.http.get('/api/notes').expect(301).expect('Location', '/api/notes/');
      await site.http.get('/missing').expect(404, '<404>');
      await site.http.get('/fail/503').expect(500, '<500>');
    });

    test('a miss is answered even where the router would fall through', async () => {
      const site = await serve(djangoRouter(table, { fallthrough: true }), say('later'));
      await site.http.get('/api/missing').expect(404, { error: 'Not Found' });
      await site.http.get('/missing').expect(200, 'later');
    });

    test('the debug page still takes every 404', async () => {
      const site = await serve(djangoRouter(table, { debug: true }));
      await site.http.get('/api/missing').expect(404, /Page not found/);
      await site.http.get('/api/fail/404').expect(404, /Page not found/);
      await site.http.get('/api/fail/403').expect(403, { error: 'Forbidden' });
    });
  });

  test.each([
    [{ handler403: say('own'), handlerDefault: say('default') }, 403, 403, 'own'],
    [{ handler500: say('own'), handlerDefault: say('default') }, 500, 500, 'own'],
    [{ handler500: say('own'), handlerDefault: say('default') }, 503, 503, 'default'],
    [{ handler500: say('own') }, 503, 500, 'own'],
    [{ handler500: say('own') }, 403, 403, 'outer'],
    [{ handler404: say('own') }, 503, 503, 'router'],
    [{ handler405: say('own') }, 405, 405, 'own'],
  ])('each level is asked in turn: case %#', async (handlers, thrown, status, text) => {
    const table = [path('', include([path('', include([fail], handlers))], { handler403: say('outer') }))];
    await (
      await serve(djangoRouter(table, { handlerDefault: say('router') }))
    ).http
      .get(`/fail/${thrown}`)
      .expect(status, text);
  });

  test("the router's handler405 and handlerDefault, which ends falling through", async () => {
    const table = [fail, path('', methods({ GET: echo }))];
    const site = await serve(
      djangoRouter({ urlpatterns: table, handler405: say('405') }, { handlerDefault: json }),
      say('later'),
    );
    await site.http.post('/').expect(405, '405').expect('Allow', 'GET, HEAD, OPTIONS');
    await site.http.get('/fail/422').expect(422, { error: 'Unprocessable Entity' });
    await site.http.get('/missing').expect(404, { error: 'Not Found' });
  });

  test('a miss belongs to the deepest include that took it, and to the first among equals', async () => {
    const owned = (name: string, inner: any[] = []) => include(inner, { handler404: say(name) });
    const site = await serve(
      djangoRouter([
        path('a/', owned('other host'), { constraints: host('other.test') }),
        path('a/', include([], { handler500: say('no 404') })),
        path('a/', owned('first')),
        path('a/', owned('second', [path('<int:n>/', owned('deep'))])),
      ]),
    );
    await site.http.get('/a/x/').expect(404, 'first');
    await site.http.get('/a/1/x').expect(404, 'deep');
    await site.http.get('/a/1/x').set('Host', 'other.test').expect(404, 'deep');
    await site.http.get('/a/x').set('Host', 'other.test').expect(404, 'other host');
  });

  test("a miss passes the includes' middleware, with what they captured", async () => {
    const guard = before(({ params }) => params.org === 'acme' || throwing(new PermissionDenied())());
    const handler404 = view((r) => [r.params, r.resolverMatch, r.reverse('app:index', r.params)]);
    const app = (namespace: string) =>
      include([path('', echo, { name: 'index' })], { appName: 'app', namespace, handler404, handler403: json });
    const site = await serve(
      djangoRouter([path('<org>/', include([path('a/', app('a')), path('b/', app('b'))], { use: guard }))]),
      say('later'),
    );
    await site.http.get('/acme/a/x').expect(404, [{ org: 'acme' }, null, '/acme/a/']);
    await site.http.get('/other/a/x').expect(403, { error: 'Forbidden' });
    expect((await site.raw('/../a/x')).text).toBe('later');
  });

  test('a handler that fails reaches the framework once', async () => {
    const handlerDefault = jest.fn(throwing(new Http404('second')));
    const site = await serve(
      djangoRouter([path('', include([fail], { handlerDefault, use: passes }))], { handlerDefault }),
    );
    await site.http.get('/missing').expect(404);
    await site.http.get('/fail/403').expect(404);
    expect([handlerDefault.mock.calls.length, site.errors.length]).toEqual([2, 2]);
  });

  test('what a mount passes on is answered by its include, in notFound', async () => {
    const use = jest.fn();
    const router = djangoRouter(
      [path('api/', include([mount('old/', passes)], { use: before(use), handler404: 'views.json' }))],
      { modules: { views: { json } } },
    );
    await (await serve(router, router.notFound)).http.get('/api/old/x').expect(404, { error: 'Not Found' });
    expect(use).toHaveBeenCalledTimes(1);
  });

  test('the include that took more of the path owns a miss, however deep the other is', async () => {
    const site = path('', include([path('', include([], { handler404: say('HTML') }))]));
    const api = path('api/', include([], { handlerDefault: json }));
    for (const routes of [
      [api, site],
      [site, api],
    ]) {
      const { http } = await serve(djangoRouter(routes));
      await http.get('/api/x/').expect(404, { error: 'Not Found' });
      await http.get('/x/').expect(404, 'HTML');
    }
  });

  test("an included module's handlers are ignored", async () => {
    const module = { urlpatterns: [], handler404: json };
    await (await serve(djangoRouter([path('', include(module))]), say('later'))).http.get('/x').expect(200, 'later');
  });

  describe('a method() constraint', () => {
    const stamp = (name: string) => before((r) => setHeader(r, 'X-Seen', `${name} ${r.params.id}`));
    const only = (name: string) =>
      path('', include([path('<int:id>', echo, { constraints: method(name) })], { use: stamp(name) }));

    test("has its 405 and its OPTIONS pass the include's middleware", async () => {
      const site = await serve(djangoRouter([only('POST'), only('PUT')]));
      await site.http.get('/7').expect(405).expect('X-Seen', 'POST 7').expect('Allow', 'POST, PUT, OPTIONS');
      await site.http.options('/7').expect(200).expect('X-Seen', 'POST 7');
      await site.http.options('/7').set('Access-Control-Request-Method', 'PUT').expect('X-Seen', 'PUT 7');
    });

    test('gives no middleware a value that no view would get', async () => {
      const site = await serve(djangoRouter([path('<a>', echo, { constraints: method('POST') })]));
      await site.http.get('/%00').expect(400);
    });
  });
});
