import { djangoRouter, include, mount, path, PermissionDenied } from '@urlconf/fetch';
import { Hono } from 'hono';
import { get, listen, say, summary } from './support';

const shop = new Hono().all('/*', async (c) => c.json([c.req.method, c.req.url, await c.req.text(), c.env ?? null]));

test('a Hono app gets the request without the prefix, with its body and env', async () => {
  const { fetch } = djangoRouter([mount('<org>/old/', shop)]);
  const response = await fetch(get('/a/old/b%2Fc?d', { method: 'POST', body: 'text' }), { key: 1 });
  expect(await response.json()).toEqual(['POST', 'http://localhost/b%2Fc?d', 'text', { key: 1 }]);
});

test('and so it does on a real server', async () => {
  const origin = await listen((request) => djangoRouter([mount('old/', shop)]).fetch(request));
  const response = await fetch(`${origin}/old//other.test/`, { method: 'PUT', body: 'text' });
  expect(await response.json()).toEqual(['PUT', `${origin}//other.test/`, 'text', null]);
});

test('fetch is called as a method, with all the arguments, and hears of an abort', async () => {
  const controller = new AbortController();
  const app = {
    name: 'app',
    fetch(request: Request, ...rest: unknown[]) {
      controller.abort();
      return Response.json([this.name, request.signal.aborted, rest]);
    },
  };
  const request = get('/a/', { signal: controller.signal });
  const response = await djangoRouter([mount('a/', app)]).fetch(request, 'env', 'context');
  expect([await response.json(), request.signal.aborted]).toEqual([['app', true, ['env', 'context']], true]);
});

test('a function is a view, whose request has lost the prefix until it passes it on', async () => {
  const seen: string[] = [];
  const look = (c: any, next: any) => (seen.push(`${c.mountPath} ${c.request.url}`), next());
  const router = djangoRouter([mount('a/', look)], { handler404: (c) => new Response(c.request.url) });
  expect(await summary(router.fetch(get('/a/b')))).toBe('404 http://localhost/a/b');
  expect(seen).toEqual(['/a http://localhost/b']);
});

test('a body is still there after a mount has looked at the request and passed it on', async () => {
  const look = (c: any, next: any) => (c.request.url, next());
  const read = async (c: any) => new Response(await c.request.text());
  const router = djangoRouter([mount('', [djangoRouter([mount('a/', look)]), read])]);
  expect(await summary(router.fetch(get('/a/b', { method: 'POST', body: 'text' })))).toBe('200 text');
});

test('a body that was read before the mount does not pass for an empty one', async () => {
  const read = async (c: any, next: any) => (await c.request.text(), next());
  const app = { fetch: (request: Request) => Response.json(request.bodyUsed) };
  const router = djangoRouter([mount('a/', [app])], { use: read });
  expect(await summary(router.fetch(get('/a/', { method: 'POST', body: 'text' })))).toBe('200 true');
});

test.each(['router', 'fetch', 'handle'])(
  'another %s keeps the prefix in its links, and shares the state',
  async (way) => {
    const inner: any = djangoRouter([
      path('x/', (c) => new Response(`${c.reverse('x')} ${String(c.state.user)}`), { name: 'x' }),
      path('closed', () => Promise.reject(new PermissionDenied())),
    ]);
    const use = (c: any, next: any) => ((c.state.user = 'ann'), next());
    const { fetch } = djangoRouter([mount('in/', inner[way] ?? inner)], {
      use,
      handler403: say('no'),
      handler404: say('lost'),
    });
    const answers = await Promise.all(['/in/x/', '/in/closed', '/in/y'].map((url) => summary(fetch(get(url)))));
    expect(answers).toEqual(['200 /in/x/ ann', '403 no', '404 lost']);
    expect((await fetch(get('/in/x'))).headers.get('location')).toBe('/in/x/');
  },
);

test("a mounted router's own use still guards it", async () => {
  const inner = djangoRouter([path('', say('secret'))], { use: () => new Response('no', { status: 401 }) });
  expect(await summary(djangoRouter([mount('in/', inner)]).fetch(get('/in/')))).toBe('401 no');
});

test('a mounted router trusts a proxy only for its own time', async () => {
  const link = (c: any) => new Response(c.reverse('a', {}, { absolute: true }));
  const later = djangoRouter([path('a/', link, { name: 'a' })], { allowedHosts: ['*'] });
  const { fetch } = djangoRouter([mount('', [djangoRouter([], { trustProxy: true }), later])]);
  expect(await summary(fetch(get('/a/', { headers: { 'x-forwarded-host': 'other.test' } })))).toBe(
    '200 http://localhost/a/',
  );
});

test('handle is one line of Hono middleware', async () => {
  const router = djangoRouter([path('notes/<int:id>/', (c) => Response.json(c.params))]);
  const app = new Hono();
  app.use(async (c, next) => (await router.handle(c.req.raw, c.env)) ?? next());
  app.post('/later', async (c) => c.text(await c.req.text()));
  expect(await summary(app.fetch(get('/notes/7/')))).toBe('200 {"id":7}');
  expect(await summary(app.fetch(get('/later', { method: 'POST', body: 'text' })))).toBe('200 text');
});

test.each([
  ['a view', () => path('a/', shop as any)],
  ['an include', () => djangoRouter([path('a/', include(shop as any))])],
  ['an included router', () => djangoRouter([path('a/', include(djangoRouter([]) as any))])],
])('an app as %s is told to use mount', (_, slip) => expect(slip).toThrow(/mount\(/));

test("c.originalRequest is the server's own, whatever mounts and middleware have done", async () => {
  const request = get('/a/b/c');
  const use = (c: any, next: any) => ((c.request = new Request(c.url, { method: 'PUT' })), next());
  const inner = djangoRouter([
    mount('b/', (c) => Response.json([c.originalRequest === request, c.request.url, c.method])),
  ]);
  expect(await (await djangoRouter([mount('a/', inner)], { use }).fetch(request)).json()).toEqual([
    true,
    'http://localhost/c',
    'PUT',
  ]);
});

test("a mounted router's c shares its members both ways, and is one object for all of that router's functions", async () => {
  const seen = new Set();
  const note = (c: any, next: any) => (seen.add(c), next());
  const view = (c: any) => (seen.add(c), (c.reply = `to ${c.question}`), new Response());
  const inner = djangoRouter([mount('b/', [note, view])], { use: note });
  const use = async (c: any, next: any) => ((c.question = 'outer'), await next(), new Response(c.reply));
  expect(await summary(djangoRouter([mount('a/', inner)], { use }).request('/a/b/'))).toBe('200 to outer');
  expect(seen.size).toBe(1);
});

test('each of several mounted routers keeps its own params, while those around it still await', async () => {
  const contexts: any[] = [];
  const seen: string[] = [];
  const look = async (c: any, next: any) => {
    contexts.push(c);
    const response = await next();
    seen.push(
      contexts
        .slice(contexts.indexOf(c))
        .map(({ params, mountPath }) => `${mountPath}:${Object.keys(params).join()}`)
        .join(' '),
    );
    return response;
  };
  const around = (name: string, inner: any) =>
    djangoRouter([path('', include([mount(`<${name}>/`, inner)], { use: look }))]);
  await around('a', around('b', djangoRouter([path('<c>', [look, say('')])]))).request('/1/2/3');
  expect(seen).toEqual(['/1/2:c', '/1:b /1/2:c', ':a /1:b /1/2:c']);
});
