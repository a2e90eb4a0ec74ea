// What only this adapter has. All that it shares with the others is in test/behaviour.
import { askDjango, forwardTo } from '@urlconf/django';
import {
  djangoRouter,
  Http404,
  i18nPatterns,
  include,
  methods,
  path,
  PermissionDenied,
  reverse,
  reverseLazy,
} from '@urlconf/fetch';
import fc from 'fast-check';
import { SEED } from '../../../test/seed';
import { get, say, summary } from './support';

afterEach(() => jest.restoreAllMocks());

const throwing = (error: unknown) => () => {
  throw error;
};

test('fetch and handle are own properties of a plain object, and need no this', async () => {
  const router = djangoRouter([path('', (c) => Response.json([c.env, c.rest]))]);
  const { fetch, handle } = { ...router };
  expect(Object.getPrototypeOf(router)).toBe(Object.prototype);
  for (const each of [fetch, handle])
    expect(await (await each(get('/'), 'env', 1, 2))!.json()).toEqual(['env', [1, 2]]);
});

test.each([
  ['/a/', 'new Request(url)'],
  [{ url: '/', headers: {} }, '@hono/node-server'],
  [undefined, 'takes a Request, not undefined'],
])('%j is no Request', async (request: any, cure) => {
  await expect(djangoRouter([]).fetch(request)).rejects.toThrow(cure);
});

describe('a miss', () => {
  const table = [path('passes', (_c, next) => next()), path('a/', say('a'))];

  test.each(['/missing', '/passes'])('%s is a 404 from fetch, and undefined from handle', async (url) => {
    expect(await summary(djangoRouter(table).fetch(get(url)))).toBe('404 Not Found');
    expect(await djangoRouter(table).handle(get(url))).toBeUndefined();
    expect(await summary(djangoRouter(table, { handler404: say('lost') }).fetch(get(url)))).toBe('404 lost');
  });

  test('is left to others also when middleware has copied the response', async () => {
    const copy = async (_c: any, next: any) => new Response(null, await next());
    expect(await djangoRouter(table, { use: copy }).handle(get('/missing'))).toBeUndefined();
  });

  test("that the table answers, and a view's own 404, come out of handle", async () => {
    const router = djangoRouter([path('own', () => new Response(null, { status: 404 })), ...table]);
    expect(await summary(router.handle(get('/own')))).toBe('404');
    expect(await summary(router.handle(get('/a')))).toBe('301');
    expect(await summary(djangoRouter(table, { handler404: say('lost') }).handle(get('/x')))).toBe('404 lost');
  });
});

describe('errors', () => {
  test.each([
    ['nothing', () => undefined],
    ['a promise of nothing', async () => {}],
    ['text', () => 'hello'],
    ['Response.error()', () => Response.error()],
    ['nothing after next()', [async (_c: any, next: any) => void (await next()), say('a')]],
    ['nothing to middleware', [(_c: any, next: any) => next(), () => undefined]],
  ])('a view that gives %s is a 500 whose error names the route', async (_, view: any) => {
    const logged = jest.spyOn(console, 'error').mockImplementation(() => {});
    const router = djangoRouter([path('notes/', include([path('<int:id>/', view)]))]);
    expect(await summary(router.fetch(get('/notes/7/')))).toBe('500 Internal Server Error');
    expect(logged.mock.calls).toEqual([
      [expect.objectContaining({ message: expect.stringContaining("'notes/<int:id>/'") })],
    ]);
  });

  test.each([
    [new Error('the password is swordfish'), '500 Internal Server Error', 1],
    [new PermissionDenied('not in the secret group'), '403 Forbidden', 0],
    [new Http404('no row 7'), '404 Not Found', 0],
    [Object.assign(new Error('slow down'), { status: 429 }), '429 Error 429', 0],
    [undefined, '500 Internal Server Error', 1],
  ])('with no handler, %s gets a plain page', async (error, page, told) => {
    const onError = jest.fn();
    const router = djangoRouter([path('', throwing(error))], { onError, debug: !(error instanceof Http404) });
    for (const each of [router.fetch, router.handle]) expect(await summary(each(get('/')))).toBe(page);
    expect(onError).toHaveBeenCalledTimes(2 * told);
  });

  test("a handler's 200 takes the error's status, and any other status stays", async () => {
    const router = djangoRouter([path('', throwing(new PermissionDenied()))], {
      handler404: (c) => new Response(`${c.status}`, { headers: { 'x-own': 'yes' } }),
      handler403: (c) => c.redirect('/login/'),
    });
    const lost = await router.fetch(get('/x'));
    expect([await summary(lost), lost.headers.get('x-own')]).toEqual(['404 404', 'yes']);
    expect(await summary(router.fetch(get('/')))).toBe('302');
  });

  test('a handler that gives nothing loses neither error', async () => {
    const [onError, first] = [jest.fn(), new Error('first')];
    const router = djangoRouter([path('', throwing(first))], { onError, handler500: (() => {}) as any });
    expect(await summary(router.fetch(get('/')))).toBe('500 Internal Server Error');
    expect(onError.mock.calls.map(([{ message }]) => message)).toEqual([
      'first',
      expect.stringContaining('An error handler gave undefined'),
    ]);
  });

  test.each([forwardTo, askDjango])('%p says which frameworks it is for, and lets nobody in', async (make) => {
    const onError = jest.fn();
    const router = djangoRouter([path('', [make('http://127.0.0.1:9') as any, say('secret')])], { onError });
    expect(await summary(router.fetch(get('/')))).toBe('500 Internal Server Error');
    expect(onError.mock.calls[0][0].message).toContain('work in Express and Koa');
  });
});

describe("the router's use", () => {
  const stamp = async (_c: any, next: any) => {
    const response = await next();
    response.headers.set('x-stamp', 'yes');
    return response;
  };

  test('wraps every answer', async () => {
    const table = [path('a/', methods({ GET: say('a') })), path('fails', throwing(new Error('boom')))];
    const { fetch } = djangoRouter(table, { use: stamp, onError() {} });
    const requests = [get('/a/'), get('/a'), get('/a/', { method: 'PUT' }), get('/x'), get('/fails'), get('/%FF/')];
    const responses = await Promise.all(requests.map((request) => fetch(request)));
    expect(responses.map(({ status, headers }) => `${status} ${headers.get('x-stamp')}`)).toEqual(
      [200, 301, 405, 404, 500, 404].map((status) => `${status} yes`),
    );
  });

  test('has links, and may choose the table, the prefix and the language', async () => {
    const pages = i18nPatterns([path('', say('home'), { name: 'home' })], { languages: ['en', 'de'] });
    const choose = (c: any, next: any) => {
      if (c.headers.has('stranger')) return c.redirect(c.reverse('login'), 303);
      Object.assign(c, { urlconf: pages, scriptPrefix: '/beta', preferredLanguage: 'de' });
      return next();
    };
    const { fetch } = djangoRouter([path('login/', say(''), { name: 'login' })], { use: [choose] });
    expect((await fetch(get('/', { headers: { stranger: '1' } }))).headers.get('location')).toBe('/login/');
    expect((await fetch(get('/'))).headers.get('location')).toBe('/beta/de/');
  });

  test("has its errors handled, and a route's only once", async () => {
    const handler403 = jest.fn(say('no'));
    const guarded = djangoRouter([path('', say('secret'))], { use: throwing(new PermissionDenied()), handler403 });
    expect(await summary(guarded.fetch(get('/')))).toBe('403 no');
    const handler500 = jest.fn(throwing(new Error('second')));
    await djangoRouter([path('', throwing(new Error('first')))], { use: stamp, handler500, onError() {} }).fetch(
      get('/'),
    );
    expect(handler500).toHaveBeenCalledTimes(1);
  });

  test('fails closed', async () => {
    expect(() => djangoRouter([], { use: undefined })).toThrow('import cycle');
    expect(() => djangoRouter([], { use: [undefined as any] })).toThrow('use');
    const router = djangoRouter([path('', say('secret'))], { use: (() => {}) as any, onError() {} });
    expect(await summary(router.fetch(get('/')))).toBe('500 Internal Server Error');
  });
});

test("the host and scheme are the URL's, and forwarded headers count only under trustProxy", async () => {
  const table = [path('', (c) => new Response(c.reverse('home', {}, { absolute: true })), { name: 'home' })];
  const headers = { host: 'b.test', 'x-forwarded-host': 'c.test, d.test', 'x-forwarded-proto': 'https' };
  const ask = (options: object) =>
    summary(
      djangoRouter(table, { allowedHosts: ['.test'], ...options }).fetch(new Request('http://a.test:81/', { headers })),
    );
  expect(await ask({})).toBe('200 http://a.test:81/');
  expect(await ask({ trustProxy: true })).toBe('200 https://c.test/');
});

describe('c.redirect()', () => {
  const redirect = (...args: any[]) => {
    const onError = jest.fn();
    const table = [path('', (c: any) => c.redirect(...args), { name: 'home' })];
    return djangoRouter(table, { onError, ambient: true })
      .fetch(get('/'))
      .then(({ status, headers }) => onError.mock.calls[0]?.[0].message ?? `${status} ${headers.get('location')}`);
  };

  test.each([
    [['/a%20b/?c#d'], '302 /a%20b/?c#d'],
    [['/café/\r\nSet-Cookie: a', 303], '303 /caf%C3%A9/%0D%0ASet-Cookie:%20a'],
    [[reverseLazy('home')], '302 /'],
    [[undefined], 'redirect() takes a URL, not undefined.'],
    [['/', 200], 'redirect() takes one of 301, 302, 303, 307, 308, not 200.'],
  ])('case %#', async (args, wanted) => expect(await redirect(...args)).toBe(wanted));
});

describe('ambient', () => {
  test('keeps requests apart', async () => {
    const view = async () => (await new Promise((resolve) => setTimeout(resolve, 1)), new Response(reverse('home')));
    const { fetch } = djangoRouter([path('<org>/', view, { name: 'home', sticky: ['org'] })], { ambient: true });
    expect(await Promise.all(['/a/', '/b/'].map((url) => summary(fetch(get(url)))))).toEqual(['200 /a/', '200 /b/']);
  });

  test('says what is missing', () => {
    jest.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
    jest.isolateModules(() => {
      const fresh = jest.requireActual('@urlconf/fetch');
      expect(() => fresh.djangoRouter([], { ambient: true })).toThrow(/needs AsyncLocalStorage.*nodejs_compat/);
    });
  });
});

test('whatever a view or a handler throws, fetch gives a Response', async () => {
  jest.spyOn(console, 'error').mockImplementation(() => {});
  const text = fc.oneof(fc.constantFrom('a', 'Set-Cookie', '€', 'a\nb', '\0', ''), fc.string({ unit: 'binary' }));
  const headers = fc.dictionary(text, fc.oneof(text, fc.array(text), fc.anything({ withNullPrototype: true })));
  const errors = fc
    .tuple(fc.constantFrom(101, 204, 304, 401, 404, 500, 503), headers)
    .map(([status, headers]) => Object.assign(new Error(), { status, statusCode: status, expose: true, headers }));
  const thrown = fc.oneof({ weight: 4, arbitrary: errors }, fc.anything({ withNullPrototype: true }));
  const property = fc.asyncProperty(thrown, async (error) => {
    const fails = throwing(error);
    const table = [path('', fails)];
    for (const options of [{}, { handlerDefault: say('') }, { handlerDefault: fails }, { use: fails }, { debug: true }])
      expect(await djangoRouter(table, options).fetch(get('/'))).toBeInstanceOf(Response);
  });
  await fc.assert(property, { seed: SEED });
});

// test/runtimes sends these to the servers that paste the header into the URL.
test.each(['a/admin/?', 'a?', 'a#', 'a\\admin'])('nothing sees a request whose Host is %s', async (host) => {
  const seen = jest.fn(() => new Response('seen'));
  const router = djangoRouter([path('admin/', seen)], { use: seen, handler400: seen });
  const request = get('/admin/', { headers: { host } });
  for (const each of [router.fetch, router.handle])
    expect(await summary(each(request))).toBe('400 Bad Request: The Host header is not valid.');
  expect(router.matchRequest(request)).toBeNull();
  expect(router.matchRequest(get('/admin/', { headers: { host: 'a:80' } }))).not.toBeNull();
  expect(seen).not.toHaveBeenCalled();
});

test('request() asks for a path, with an init and an env', async () => {
  const view = async (c: any) => Response.json([c.method, c.url, await c.request.text(), c.env]);
  const { request } = djangoRouter([path('<path:any>', view)]);
  expect(await (await request('//a/?b', { method: 'POST', body: 'text' }, 7)).json()).toEqual([
    'POST',
    'http://localhost//a/?b',
    'text',
    7,
  ]);
  expect((await request('/a', { method: 'HEAD' }, 7)).body).toBeNull();
  await expect(request('a/')).rejects.toThrow("takes a path such as '/notes/', not 'a/'");
});

test("c.waitUntil() hands its promise to the runtime's own, and a rejection to onError", async () => {
  const [onError, error] = [jest.fn(), new Error('later')];
  const runtime = {
    waiting: [] as unknown[],
    waitUntil(promise: unknown) {
      this.waiting.push(promise);
    },
  };
  const table = [
    path('', (c) => (c.waitUntil(Promise.reject(error)), new Response())),
    path('slip', (c: any) => c.waitUntil(async () => {})),
  ];
  const { fetch } = djangoRouter(table, { onError });
  for (const args of [[], [runtime], [{}, runtime]]) await fetch(get('/'), ...args);
  expect(await Promise.all(runtime.waiting)).toHaveLength(2);
  await fetch(get('/slip'));
  expect(onError.mock.calls.map(([{ message }]) => message)).toEqual([
    'later',
    'later',
    'later',
    expect.stringContaining('call it'),
  ]);
});
