import { djangoRouter, i18nPatterns, methods, mount, path } from '@urlconf/fetch';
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
