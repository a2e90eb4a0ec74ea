// The free functions answer for this request, also where Node calls back from outside it.
import { Readable } from 'node:stream';
import { include, mount, path, reverse, reverseLazy } from '@urlconf/core';
import { onEveryFramework, throwing } from './frameworks';

const pause = () => new Promise((resolve) => setTimeout(resolve, 5));

onEveryFramework(({ djangoRouter, serve, view, echo, nodeTest }) => {
  const tenants = (page: any) =>
    djangoRouter(
      [path('<org>/', include([path('page', page), path('', echo, { name: 'home' })]), { sticky: ['org'] })],
      { ambient: true },
    );

  nodeTest("in the request's events", async () => {
    const page = view(
      (r) => new Promise((resolve) => (r.req ?? r).on('end', () => resolve(reverse.maybe('home') ?? 'lost')).resume()),
    );
    const site = await serve(tenants(page));
    const post = (org: string) => site.http.post(`/${org}/page`).send('x'.repeat(200_000)).expect(200, `/${org}/`);
    await Promise.all(['a', 'b'].map(post));
  });

  nodeTest("in the response's events", async () => {
    let closed: Promise<unknown> | undefined;
    const page = view((r) => {
      closed = new Promise((resolve) => r.res.on('close', () => resolve(reverse.maybe('home'))));
      return '';
    });
    await (await serve(tenants(page))).http.get('/a/page');
    expect(await closed).toBe('/a/');
  });

  test('after an inner router has been left', async () => {
    const free = view(async () => (await pause(), reverse('home')));
    const inner = djangoRouter([path('', free, { name: 'home' }), path('fails', throwing(new Error('boom')))], {
      ambient: true,
    });
    const outer = djangoRouter([path('', echo, { name: 'home' }), mount('in/', inner)], {
      ambient: true,
      handler500: free,
    });
    const site = await serve(outer, free);
    await site.http.get('/in/').expect(200, '/in/');
    await site.http.get('/in/fails').expect(500, '/');
    await site.http.get('/in/missing').expect(200, '/');
  });
});

async function* lines(link: () => string | undefined) {
  for (let count = 0; count < 2; count++) yield Buffer.from(`${await pause().then(link)};`);
}

const streamSuite = (name: string, bodyOf: (source: AsyncGenerator<Buffer>) => unknown, only: RegExp) =>
  onEveryFramework(({ djangoRouter, serve, echo }) => {
    const streams = (ctx: any) => {
      ctx.body = bodyOf(lines(() => `${reverse.maybe('home')} ${ctx.reverse.maybe('home')}`));
      ctx.type = 'text';
    };
    const inner = djangoRouter(
      [path('<org>/', include([path('s', streams), path('', echo, { name: 'home' })]), { sticky: ['org'] })],
      { ambient: true },
    );

    test(`in a body that is ${name}`, async () => {
      const outer = djangoRouter([path('', echo, { name: 'home' }), mount('in/', inner)], { ambient: true });
      const site = await serve(outer, inner, streams);
      await Promise.all([
        site.http.get('/in/a/s').expect(200, '/in/a/ /in/a/;'.repeat(2)),
        site.http.get('/b/s').expect(200, '/b/ /b/;'.repeat(2)),
        site.http.get('/c/missing').expect(200, '/c/ /c/;'.repeat(2)),
      ]);
    });
  }, only);

const webStream = (source: AsyncGenerator<Buffer>) => (ReadableStream as any).from(source);

streamSuite("one of Node's streams", (source) => Readable.from(source), /Koa/);
streamSuite('a web stream', webStream, /Koa 3/);
streamSuite('a Response', (source) => new Response(webStream(source)), /Koa 3/);

onEveryFramework(({ djangoRouter, serve, view, say }) => {
  test("a lazy URL in a body that cannot be reversed is the view's error", async () => {
    const router = djangoRouter(
      [
        path(
          '',
          view(() => ({ url: reverseLazy('unknown') })),
        ),
      ],
      { ambient: true, handler500: say('handled') },
    );
    await (await serve(router)).http.get('/').expect(500, 'handled');
  });
});
