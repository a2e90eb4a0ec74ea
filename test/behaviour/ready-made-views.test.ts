// Each ready-made view, in each place that its type allows.
import { Http404, include, lazyView, methods, mount, path, PermissionDenied, redirectTo } from '@urlconf/core';
import { askDjango, forwardTo } from '@urlconf/django';
import { onEveryFramework, throwing } from './frameworks';
import { upstream } from './upstream';

const breaks = () => upstream((req) => req.socket.destroy());
const admits = () =>
  upstream((req, res) => {
    res.setHeader('X-Urlconf-Answer', JSON.parse(req.headers['x-urlconf-question'] as string).nonce);
    res.end('{"user":null,"csrfToken":"t"}');
  });
const refuses = () => upstream((_req, res) => res.writeHead(429).end('django'));

onEveryFramework(({ djangoRouter, serve, view, before, say, isFetch, nodeTest }) => {
  const failing = (error: Error) => [path('a/', throwing(error))];
  /** Each gives the middleware of an app in which a request for /a/ calls `it`. */
  const AS_VIEW: Record<string, (it: any) => any[]> = {
    'a view': (it) => [djangoRouter([path('a/', it)])],
    'the first of an array': (it) => [djangoRouter([path('a/', [it, say('next')])])],
    'in methods()': (it) => [djangoRouter([path('a/', methods({ GET: it }))])],
    'a mount': (it) => [djangoRouter([mount('a/', it)])],
    "an include's use": (it) => [djangoRouter([path('a/', include([path('', say('next'))], { use: it }))])],
    'in a lazyView': (it) => [
      djangoRouter([
        path(
          'a/',
          lazyView(() => it),
        ),
      ]),
    ],
    'after the router': (it) => [djangoRouter([]), it],
    'after attach': (it) => [djangoRouter([]).attach, it],
    ...(isFetch && { "the router's use": (it) => [djangoRouter([], { use: it })] }),
  };
  const AS_HANDLER: typeof AS_VIEW = {
    handler404: (it) => [djangoRouter([], { handler404: it })],
    'handler404 by notFound': (it) => [djangoRouter([], { handler404: it }).notFound],
    handler403: (it) => [djangoRouter(failing(new PermissionDenied()), { handler403: it })],
    handler405: (it) => [djangoRouter([path('a/', methods({ PUT: say('') }))], { handler405: it })],
    handler500: (it) => [djangoRouter(failing(new Error()), { handler500: it, onError() {} })],
    "an include's handlerDefault": (it) => [djangoRouter([path('a/', include([], { handlerDefault: it }))])],
    'a lazy handler': (it) => [djangoRouter([], { handler404: lazyView(() => it) })],
  };

  describe.each(Object.entries({ ...AS_VIEW, ...AS_HANDLER }))('as %s', (_, place) => {
    const ask = async (it: any) => {
      const site = await serve(...place(it));
      return { ...(await site.raw('/a/', { signal: AbortSignal.timeout(5000) })), errors: site.errors };
    };

    test('lazyView answers, and its failures reach the framework', async () => {
      expect((await ask(lazyView(() => say('lazy')))).text).toBe('lazy');
      const error = new Error('failed');
      for (const load of [() => Promise.reject(error), () => () => Promise.reject(error), () => throwing(error)])
        expect(await ask(lazyView(load))).toMatchObject({ status: 500, errors: [error] });
    });

    test('redirectTo redirects', async () =>
      expect(await ask(redirectTo('/b/'))).toMatchObject({ status: 302, headers: { location: '/b/' } }));

    nodeTest.each([forwardTo, askDjango])("%p gives Django's answer, or a 502", async (makeView) => {
      expect(await ask(makeView(await refuses()))).toMatchObject({ status: 429, text: 'django', errors: [] });
      expect(await ask(makeView(await breaks()))).toMatchObject({ status: 502, errors: [{ name: 'GatewayError' }] });
    });
  });

  test.each(Object.entries(AS_HANDLER))('as %s, a lazy view gets the error', async (_, place) => {
    const site = await serve(...place(lazyView(() => view((_, error) => `${error instanceof Error}`))));
    expect((await site.raw('/a/')).text).toBe('true');
  });

  test.each([
    ['an array', [before(() => {}), say('')], /must be one function/],
    ['methods()', methods({ GET: say('') }), /must be one function/],
    ['error middleware', (_error: any, _req: any, res: any, _next: any) => res.send(), /'Gone'.*takes the error first/],
  ])('a lazy handler that is %s says so', async (_, loaded, message) => {
    const site = await serve(djangoRouter(failing(new Http404('Gone')), { handler404: lazyView(() => loaded) }));
    await site.http.get('/a/').expect(500);
    expect(site.errors).toMatchObject([{ message: expect.stringMatching(message) }]);
  });

  nodeTest('askDjango as a handler has no view to let the visitor in to', async () => {
    const site = await serve(djangoRouter([], { handler404: askDjango(await admits()) }));
    await site.http.get('/').expect(500);
    expect(site.errors).toMatchObject([{ message: expect.stringContaining('needs a view after it') }]);
  });

  test('before any router, a failed import reaches the framework, or whoever awaits it', async () => {
    const error = new Error('failed');
    const lazy = lazyView(() => Promise.reject(error));
    const site = await serve(lazy);
    await site.http.get('/').expect(500);
    expect(site.errors).toEqual([error]);
    const next = jest.fn();
    await expect(lazy({}, {}, next)).rejects.toBe(error);
    expect(next).not.toHaveBeenCalled();
  });

  test('as onMatch and onError, a lazy function is told, and any other view is reported', async () => {
    const [error, told] = [new Error('failed'), jest.fn()];
    const siteWith = (it: any) =>
      serve(djangoRouter(failing(error), { onMatch: it, onError: it, handler500: say('handled') }));
    await (await siteWith(lazyView(() => told))).http.get('/a/').expect(500, 'handled');
    expect(told.mock.calls.map(([first]) => first)).toEqual(['/a/', error]);
    for (const it of [redirectTo('/b/'), forwardTo(await breaks()), askDjango(await breaks())]) {
      const site = await siteWith(it);
      await site.http.get('/a/').expect(500, 'handled');
      expect(site.reports).toHaveLength(2);
    }
  });
});
