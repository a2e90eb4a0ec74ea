import { BadRequest, Http404, path, PermissionDenied, registerConverter, Resolver404 } from '@urlconf/core';
import createError from 'http-errors';
import { onEveryFramework, throwing } from './frameworks';

class ReadOnlyStatus extends Error {
  get status() {
    return 403;
  }
}

const withFields = (fields: object) => Object.assign(new Error('boom'), fields);

/** Whatever may be thrown, with the status that it means. */
const THROWN: [string, () => unknown, number][] = [
  ['BadRequest', () => new BadRequest(), 400],
  ['PermissionDenied', () => new PermissionDenied(), 403],
  ['Http404', () => new Http404(), 404],
  ['an http-errors 403', () => createError(403), 403],
  ['statusCode', () => withFields({ statusCode: 404 }), 404],
  ['a plain object', () => ({ status: 403 }), 403],
  ['a status that cannot be written', () => new ReadOnlyStatus(), 403],
  ['a frozen error', () => Object.freeze(withFields({ status: 403 })), 403],
  ['an Error', () => new Error('boom'), 500],
  ['a status in a string', () => withFields({ status: '404' }), 500],
  ['an object with no prototype', () => Object.create(null), 500],
  ['undefined', () => undefined, 500],
  ['0', () => 0, 500],
  ["'route'", () => 'route', 500],
  ['a symbol', () => Symbol('boom'), 500],
];

onEveryFramework(({ djangoRouter, serve, view, before, echo, say, nodeTest, urlOf, setHeader }) => {
  const handlers = Object.fromEntries(
    [400, 403, 404, 500].map((status) => [`handler${status}`, say(`handled ${status}`)]),
  );

  describe.each(THROWN)('%s', (_, create, status) => {
    registerConverter('throwing', { regex: 'x', toValue: () => throwing(create())(), toUrl: String });
    const table = [
      path('sync', view(throwing(create()))),
      path('async', [before(() => {}), view(() => Promise.resolve().then(throwing(create())))]),
      path('converter/<throwing:a>', echo),
    ];

    test(`goes to handler${status}, from a view or a converter`, async () => {
      const site = await serve(djangoRouter(table, handlers));
      for (const url of ['/sync', '/async', '/converter/x'])
        await site.http.get(url).expect(status, `handled ${status}`);
      expect([site.errors.length, site.reports.length]).toEqual([0, status === 500 ? 3 : 0]);
    });

    test(`is the framework's ${status} when there is no handler`, async () => {
      const site = await serve(djangoRouter(table), say('went on'));
      for (const url of ['/sync', '/async', '/converter/x']) await site.http.get(url).expect(status);
      expect(site.errors).toHaveLength(3);
    });
  });

  test.each([401, 422])('%i passes through, unchanged', async (status) => {
    const error = createError(status);
    const site = await serve(djangoRouter([path('', throwing(error))], handlers));
    await site.http.get('/').expect(status);
    expect(site.errors).toHaveLength(1);
    expect(site.errors[0]).toBe(error);
  });

  test("a handler gets the error and reverse, the error's headers, and nothing of the failed body", async () => {
    const error = createError(503, 'busy', { headers: { 'Retry-After': 5 } });
    const halfDone = (r: any) => {
      setHeader(r, 'X-Kept', 'yes');
      setHeader(r, 'Content-Disposition', 'attachment');
      setHeader(r, 'Content-Type', 'image/png');
      throw error;
    };
    const onError = jest.fn();
    const table = {
      urlpatterns: [path('', halfDone, { name: 'home' })],
      handler500: view((r, error) => [error.message, r.reverse('home')]),
    };
    const site = await serve(djangoRouter(table, { onError }));
    const { headers } = await site.http
      .get('/')
      .expect(500, ['busy', '/'])
      .expect('Retry-After', '5')
      .expect('X-Kept', 'yes');
    expect(headers['content-disposition']).toBeUndefined();
    expect(onError.mock.calls.map(([told, request]) => [told, urlOf(request)])).toEqual([[error, '/']]);
    expect(site.reports).toEqual([]);
  });

  test("the options' handlers win over the module's", async () => {
    const site = await serve(
      djangoRouter({ urlpatterns: [], handler404: say('module') }, { handler404: say('option') }),
    );
    await site.http.get('/').expect(404, 'option');
  });

  test.each([
    ['throws', throwing(new Error('second'))],
    ['rejects', () => Promise.reject(new Error('second'))],
  ])('a handler that %s reaches the framework once', async (_, handler) => {
    const site = await serve(
      djangoRouter([path('', throwing(new Error('first')))], { handler404: handler, handler500: handler }),
    );
    await site.http.get('/').expect(500);
    await site.http.get('/missing').expect(500);
    expect(site.errors.map(({ message }) => message)).toEqual(['second', 'second']);
    expect(site.reports.map(({ message }) => message)).toEqual(['first']);
  });

  test('an onError that fails loses neither error, nor the response', async () => {
    const site = await serve(
      djangoRouter([path('', throwing(new Error('first')))], { ...handlers, onError: throwing(new Error('second')) }),
    );
    await site.http.get('/').expect(500, 'handled 500');
    expect(site.reports[0].errors.map(({ message }: Error) => message)).toEqual(['first', 'second']);
  });

  nodeTest('an error after the headers went out reaches the framework once, and ends the response', async () => {
    const error = new Error('late');
    const partial = (r: any) => new Promise((resolve) => r.res.write('half', resolve)).then(throwing(error));
    const site = await serve(djangoRouter([path('', partial)], handlers));
    await expect(site.raw('/')).rejects.toThrow('aborted');
    expect(site.errors).toEqual([error]);
  });

  test("an error in later middleware is not the router's", async () => {
    const site = await serve(
      djangoRouter(
        [
          path(
            '',
            before(() => {}),
          ),
        ],
        handlers,
      ),
      throwing(new PermissionDenied()),
    );
    expect((await site.http.get('/').expect(403)).text).not.toContain('handled');
  });

  describe('a miss', () => {
    test.each([
      [{}, 200, 'later'],
      [{ fallthrough: false }, 404, 'Not Found'],
      [handlers, 404, 'handled 404'],
      [{ ...handlers, fallthrough: true }, 200, 'later'],
    ])('case %#', async (options, status, text) => {
      await (await serve(djangoRouter([], options), say('later'))).http.get('/x').expect(status, text);
    });

    test('is answered by notFound, after other middleware and routers have had their turn', async () => {
      const handler404 = view((r, error) => [
        error instanceof Resolver404,
        error.path,
        error.tried.length,
        r.reverse('a'),
      ]);
      const router = djangoRouter([path('a/', echo, { name: 'a' })], { handler404, fallthrough: true });
      const site = await serve(router, djangoRouter([path('b/', say('b'))]), router.notFound);
      await site.http.get('/b/').expect(200, 'b');
      await site.http.get('/c/').expect(404, [true, '/c/', 1, '/a/']);
      await (await serve(router.notFound)).http.get('/c/').expect(404, [true, '/c/', 1, '/a/']);
    });

    nodeTest('after a partial write is closed by notFound', async () => {
      const router = djangoRouter([
        path(
          '',
          before((r) => new Promise((resolve) => r.res.write('half', resolve))),
        ),
      ]);
      await expect((await serve(router, router.notFound)).raw('/')).rejects.toThrow('aborted');
    });
  });
});

onEveryFramework(({ djangoRouter, serve, isFetch }) => {
  const answering = (status: number) => async (carrier: any, res: any) => {
    await Promise.resolve();
    if (isFetch) return new Response('Handled', { status });
    if (typeof res.end === 'function')
      return void setTimeout(() => Object.assign(res, { statusCode: status }).end('Handled'));
    Object.assign(carrier, { status, body: 'Handled' });
  };

  test.each([
    [422, 0],
    [503, 1],
  ])(
    'an error that its handler answers with %d is logged %d times, and always told to onError',
    async (status, times) => {
      const table = [path('', throwing(new Error('Invalid')))];
      const site = await serve(djangoRouter(table, { handlerDefault: answering(status) }));
      await site.http.get('/').expect(status, 'Handled');
      expect(site.reports).toHaveLength(times);
      const onError = jest.fn();
      await (
        await serve(djangoRouter(table, { handlerDefault: answering(status), onError }))
      ).http
        .get('/')
        .expect(status);
      expect(onError).toHaveBeenCalledTimes(1);
    },
  );
});
