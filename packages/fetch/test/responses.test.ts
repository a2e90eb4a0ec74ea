import { djangoRouter, i18nPatterns, methods, mount, path } from '@urlconf/fetch';
import { HTTPException } from 'hono/http-exception';
import { get, listen, say, summary } from './support';

const cookies = (...values: string[]) => values.map((value): [string, string] => ['set-cookie', value]);

async function stamp(_c: any, next: any) {
  const response = await next();
  if (response.status !== 101) response.headers.append('set-cookie', 'stamp=1');
  return response;
}

/** Under a language, so that the router has a header of its own to add. */
const routerFor = (view: any) => djangoRouter(i18nPatterns([path('', [stamp, view])], { languages: ['de'] }));

test('the headers of Response.redirect() can be set', async () => {
  const { status, headers } = await routerFor(() => Response.redirect('https://a.test/', 303)).fetch(get('/de/'));
  expect([status, Object.fromEntries(headers)]).toEqual([
    303,
    { location: 'https://a.test/', 'set-cookie': 'stamp=1', 'content-language': 'de' },
  ]);
});

test('so can those of fetch(), and each cookie reaches the client', async () => {
  const upstream = await listen(() => new Response('far', { status: 201, headers: cookies('a=1, 2', 'b=2') }));
  const response = await fetch(`${await listen(routerFor(() => fetch(upstream)).fetch)}/de/`);
  expect([response.status, await response.text(), response.headers.getSetCookie()]).toEqual([
    201,
    'far',
    ['a=1, 2', 'b=2', 'stamp=1'],
  ]);
});

test("an error handler's cookies stay apart", async () => {
  const handler404 = () => new Response('', { headers: cookies('a=1', 'b=2') });
  expect((await djangoRouter([], { handler404 }).fetch(get('/'))).headers.getSetCookie()).toEqual(['a=1', 'b=2']);
});

test('a body goes out before it has ended', async () => {
  const { readable, writable } = new TransformStream();
  const writer = writable.getWriter();
  void writer.write(new TextEncoder().encode('first'));
  const response = await fetch(`${await listen(routerFor(() => new Response(readable)).fetch)}/de/`);
  const reader = response.body!.getReader();
  expect(new TextDecoder().decode((await reader.read()).value)).toBe('first');
  await writer.close();
  expect((await reader.read()).done).toBe(true);
});

test('HEAD has the headers and no body, and the stream is told to stop', async () => {
  const cancel = jest.fn();
  const view = () => new Response(new ReadableStream({ cancel }), { headers: { 'content-length': '5' } });
  const router = djangoRouter([path('', methods({ GET: view }))], { handler404: say('lost') });
  for (const each of [router.fetch, router.handle]) {
    const found = (await each(get('/', { method: 'HEAD' })))!;
    const lost = (await each(get('/x', { method: 'HEAD' })))!;
    expect([found.body, found.headers.get('content-length'), lost.body, lost.status]).toEqual([null, '5', null, 404]);
  }
  expect(cancel).toHaveBeenCalledTimes(2);
});

// Node cannot make one. test/runtimes opens a real WebSocket on Bun, Deno and workerd.
test('a 101 passes through as the same object, with no header added', async () => {
  const upgrade = Object.defineProperty(Response.redirect('https://a.test/'), 'status', { value: 101 });
  expect(await routerFor(() => upgrade).fetch(get('/de/'))).toBe(upgrade);
});

test.each([{}, { use: stamp }])(
  "a body that is made later has its own route's params and links, with %j",
  async (options) => {
    const view = (c: any) => {
      const pull = (controller: any) => {
        controller.enqueue(new TextEncoder().encode(c.reverse('own', c.params)));
        controller.close();
      };
      return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }));
    };
    const inner = djangoRouter([path('<int:id>', view, { name: 'own' })], options);
    expect(await summary(inner.fetch(get('/7')))).toBe('200 /7');
    expect(await summary(djangoRouter([mount('in/', inner)], options).fetch(get('/in/7')))).toBe('200 /in/7');
  },
);

describe('a thrown Response', () => {
  const stranger = () =>
    new Response('Who?', { status: 401, headers: [['www-authenticate', 'Basic'], ...cookies('a=1', 'b=2')] });
  const throwing = (make: (c: any) => unknown) => (c: any) => {
    throw make(c);
  };

  test.each([
    ['as it is', stranger],
    ['in an HTTPException', () => new HTTPException(401, { res: stranger() })],
  ])('%s is the answer, or gives its headers to the page of a handler', async (_, make) => {
    const inner = djangoRouter([path('', throwing(make))]);
    for (const table of [[path('', throwing(make))], [mount('', inner)]]) {
      for (const [options, text] of [
        [{}, 'Who?'],
        [{ handlerDefault: say('page') }, 'page'],
      ] as const) {
        const response = await djangoRouter(table, { ...options, use: stamp }).request('/');
        expect([
          await summary(response),
          response.headers.get('www-authenticate'),
          response.headers.getSetCookie(),
        ]).toEqual([`401 ${text}`, 'Basic', ['a=1', 'b=2', 'stamp=1']]);
      }
    }
  });

  test("works from a view, the router's use and a handler, and under debug", async () => {
    const toLogin = throwing((c) => c.redirect('/login/'));
    const onError = jest.fn();
    for (const router of [
      djangoRouter([path('', toLogin)], { handlerDefault: say('page'), onError }),
      djangoRouter([], { use: toLogin, onError }),
      djangoRouter([], { handler404: toLogin, onError }),
    ])
      expect((await router.request('/')).headers.get('location')).toBe('/login/');
    expect(onError).not.toHaveBeenCalled();
    const gone = path(
      '',
      throwing(() => new Response('gone', { status: 404 })),
    );
    expect(await summary(djangoRouter([gone], { debug: true }).request('/'))).toBe('404 gone');
  });

  test('can be caught by middleware, and is reported if it is a 5xx', async () => {
    const busy = throwing(() => new Response('busy', { status: 503 }));
    const catches = (_c: any, next: any) => next().catch(({ status }: Response) => new Response(`caught ${status}`));
    const onError = jest.fn();
    const router = djangoRouter([path('a', [catches, busy]), path('b', busy)], { onError });
    expect([await summary(router.request('/a')), await summary(router.request('/b'))]).toEqual([
      '200 caught 503',
      '503 busy',
    ]);
    expect(onError.mock.calls).toMatchObject([[{ cause: { status: 503 } }, {}]]);
  });

  test("is not what an HTTP client's error holds", async () => {
    const failure = throwing(() => Object.assign(new Error('failed'), { res: stranger(), response: stranger() }));
    expect(await summary(djangoRouter([path('', failure)], { onError() {} }).request('/'))).toBe(
      '500 Internal Server Error',
    );
  });
});

describe('c.setHeader()', () => {
  const setting =
    (...headers: any[][]) =>
    (c: any, next: any) => (headers.forEach((args) => c.setHeader(...args)), next());

  test("the response's own header wins, the last one set counts, and cookies and Vary add up", async () => {
    const use = setting(
      ['A', 'set'],
      ['b', 'first'],
      ['B', 2],
      ['Set-Cookie', ['a=1']],
      ['set-cookie', 'b=2'],
      ['Vary', 'Origin'],
      ['Vary', 'Cookie'],
    );
    const view = () => new Response('', { headers: [['a', 'own'], ['vary', 'Accept, cookie'], ...cookies('c=3')] });
    const { headers } = await djangoRouter([mount('', djangoRouter([path('', view)], { use }))]).request('/');
    expect(['a', 'b', 'vary', 'set-cookie'].map((name) => headers.get(name))).toEqual([
      'own',
      '2',
      'Accept, cookie, Origin',
      'c=3, a=1, b=2',
    ]);
  });

  test("reaches the router's own answers, and works after next()", async () => {
    const use = (c: any, next: any) => next().finally(() => c.setHeader('x-late', 'yes'));
    const router = djangoRouter([path('a/', methods({ PUT: () => Promise.reject(new Error()) }))], {
      use,
      onError() {},
    });
    const responses = await Promise.all([
      router.request('/a'),
      router.request('/a/'),
      router.request('/b'),
      router.request('/a/', { method: 'PUT' }),
    ]);
    expect(responses.map(({ status, headers }) => `${status} ${headers.get('x-late')}`)).toEqual([
      '301 yes',
      '405 yes',
      '404 yes',
      '500 yes',
    ]);
  });

  test.each([[['a', 'b\r\nSet-Cookie: c']], [['a b', 'c']], [['a', undefined]], [[{ a: 'b' }]]])(
    'refuses %j at once',
    async (args) => {
      const onError = jest.fn();
      expect(await summary(djangoRouter([path('', [setting(args), say('')])], { onError }).request('/'))).toBe(
        '500 Internal Server Error',
      );
      expect(onError.mock.calls[0][0].message).toMatch(/^setHeader\(\)/);
    },
  );

  test.each([[{ status: 204 }], [{}], [{ headers: { 'content-type': 'text/plain' } }]])(
    "leaves no visitor's cookie on a Response that all of them share: %j",
    async (init) => {
      const shared = new Response(null, init);
      await djangoRouter([path('', [setting(['set-cookie', 'user=ann']), () => shared])]).request('/');
      expect(shared.headers.getSetCookie()).toEqual([]);
    },
  );
});

test('middleware may set the headers of a redirect that all requests share', async () => {
  const shared = new Response(null, { status: 302, headers: { location: '/' } });
  const router = routerFor(() => shared);
  await router.request('/de/');
  expect((await router.request('/de/')).headers.getSetCookie()).toEqual(['stamp=1']);
});
