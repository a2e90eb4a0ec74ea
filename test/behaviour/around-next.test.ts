// Koa's and Fetch's middleware has a second turn, when the answer comes back through `next()`.
import { setTimeout as sleep } from 'node:timers/promises';
import { include, lazyView, methods, mount, path } from '@urlconf/core';
import { onEveryFramework, throwing } from './frameworks';

onEveryFramework(({ djangoRouter, serve, view, say, isFetch }) => {
  const error = new Error('failed');

  describe('an error from middleware after a handler has answered', () => {
    const failsLater = async (_: unknown, next: any) => throwing((await next(), error))();
    const handlers = { handler404: say('404'), handler405: say('405') };
    const handler500 = view((_, { message }) => `500: ${message}`);
    const routes = [path('put', methods({ PUT: say('') }))];

    test.each(['/nothing', '/put'])('goes to handler500: %s', async (url) => {
      const tables = [
        djangoRouter([path('', include(routes, { use: failsLater, ...handlers }))], { handler500 }),
        ...(isFetch ? [djangoRouter(routes, { use: failsLater, ...handlers, handler500 })] : []),
      ];
      for (const router of tables) {
        const site = await serve(router);
        await site.http.get(url).expect(500, '500: failed');
        expect(site.reports).toEqual([error]);
      }
    });

    test("is not the handler's own, which still goes to the framework", async () => {
      const use = (_: unknown, next: any) => next();
      const site = await serve(
        djangoRouter([path('', include([], { use, handler404: throwing(error) }))], { handler500 }),
      );
      await site.http.get('/').expect(500);
      expect([site.errors, site.reports]).toEqual([[error], []]);
    });
  });

  describe.each([
    ['at once', throwing(error)],
    ['later', () => sleep(5).then(throwing(error))],
  ])('a view that fails %s', (_, failing) => {
    const PLACES = [
      (middleware: any) => path('', [middleware, failing]),
      (middleware: any) => path('', include([path('', failing)], { use: middleware })),
      (middleware: any) => mount('', [middleware, failing]),
      (middleware: any) => path('', [lazyView(() => middleware), failing]),
    ];
    const timesTold = (middleware: any) =>
      Promise.all(
        PLACES.map(async (place) => {
          const onError = jest.fn();
          await (await serve(djangoRouter([place(middleware)], { onError, handler500: say('') }))).raw('/');
          await sleep(50);
          return onError.mock.calls.filter(([told]) => told === error).length;
        }),
      );

    test.each([
      ['forgets to return it', (_: unknown, next: any) => void next()],
      ['forgets to await it', (r: unknown, next: any) => (next(), sleep(20).then(() => say('')(r)))],
      ['returns it', (_: unknown, next: any) => next()],
      ['awaits it late', (_: unknown, next: any) => sleep(20, [next()]).then(([coming]) => coming)],
    ])('is reported once if middleware calls next() and %s', async (_, middleware) =>
      expect(await timesTold(middleware)).toEqual([1, 1, 1, 1]),
    );

    test('is not reported if middleware catches it', async () => {
      const catches = async (r: unknown, next: any) => {
        try {
          return await next();
        } catch {
          return say('caught')(r);
        }
      };
      expect(await timesTold(catches)).toEqual([0, 0, 0, 0]);
    });
  });
}, /Koa|Fetch/);
