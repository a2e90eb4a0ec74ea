import { host, include, method, mount, path, rePath, route, uriTemplate } from '@urlconf/core';
import express5 from 'express';
import { onEveryFramework, throwing } from './frameworks';

onEveryFramework(({ djangoRouter, serve, at, echo, say }) => {
  async function labelsOf(url: string, build: (options: object) => any[]) {
    const labels: string[] = [];
    await (await serve(...build({ onMatch: (label: string) => labels.push(label) }))).raw(url);
    return labels;
  }

  test.each([
    ['/', path('', echo), '/'],
    ['/blog/2005/', path('blog/', include([path('<int:year>/', echo)])), '/blog/<int:year>/'],
    ['/archive/2005/', rePath('^archive/', include([rePath('^(?P<year>\\d{4})/$', echo)])), '/archive/<year>/'],
    ['/a/1', rePath(/^a\/(\d+)\/?$/, echo), '/a/<_0>/?'],
    ['/feed.xml', rePath('^feed.xml(?:/(?P<n>\\d+))?$', echo), '/feed.xml(/<n>)?'],
    ['/b7', rePath('^(?:a|b)\\d$', echo), '/(?:a|b)\\d'],
    ['/u/7', route([host('<domain:d>'), uriTemplate('u/{id}')], echo), '/u/{id}'],
    ['/post', path('post', echo, { constraints: method('POST') }), '/post'],
    ['/acme/files/a.txt', mount('<org>/files/', echo), '/<org>/files/'],
  ])('the label of %s', async (url, entry, label) => {
    expect(await labelsOf(url, (options) => [djangoRouter([entry], options)])).toEqual([label]);
  });

  test('a miss and a redirect have none', async () => {
    for (const url of ['/a', '/b/'])
      expect(await labelsOf(url, (options) => [djangoRouter([path('a/', echo)], options)])).toEqual([]);
  });

  test('an inner router adds to the label, and tells the nearest listener', async () => {
    const inner = djangoRouter([path('<int:id>/', echo)]);
    const build = (options: object) => [
      at('/v1', djangoRouter([mount('<org>/', at('/shop', inner))], { ...options, scriptPrefix: '/x' })),
    ];
    expect(await labelsOf('/v1/acme/shop/7/', build)).toEqual(['/v1/<org>/', '/v1/<org>/shop/<int:id>/']);
    expect(await labelsOf('/v1/7/', (options) => [at('/v1', djangoRouter([path('<any>/', inner)], options))])).toEqual([
      '/v1/<any>/',
      '/v1/<int:id>/',
    ]);
  });

  test('onMatch sees the match, and its failure is reported without failing the request', async () => {
    const onMatch = (_label: string, r: any) => throwing(new Error(r.resolverMatch.urlName))();
    const site = await serve(djangoRouter([path('', say('fine'), { name: 'home' })], { onMatch }));
    await site.http.get('/').expect(200, 'fine');
    expect(site.reports.map(({ cause }) => cause.message)).toEqual(['home']);
  });
});

describe.each([
  ['Express 4', jest.requireActual('express4')],
  ['Express 5', express5],
])("%s's own mounts show their patterns, and never the client's text", (major, express) => {
  onEveryFramework(({ djangoRouter, serve, view }) => {
    const under = (prefix: unknown, middleware: any) =>
      express
        .Router()
        .use('/:decoy', (req: any) => req.next())
        .use(prefix, middleware);

    test.each<[string, (router: any) => any, string]>([
      ['/API/x/', (router) => under('/api', router), '/api/x/'],
      ['/A%2Fcme/x/', (router) => under('/:org', router), '/:org/x/'],
      ['/t/t/p/t/x/', (router) => under('/t/:org', under('/p/:projectId', router)), '/t/:org/p/:projectId/x/'],
      ['/vv/x/', (router) => under('/v:version', router), '/v:version/x/'],
      ['/b/x/', (router) => under(['/a', '/b'], router), '/b/x/'],
      ['/r77/x/', (router) => under(/^\/r\d+/, router), '/*/x/'],
      ['/acme/in/x/', (router) => express().use('/:org', express().use('/in', router)), '/:org/in/x/'],
      ['/s/acme/x/', (router) => under('/s/:org', (...args: unknown[]) => router(...args)), '/s/:org/x/'],
    ])('%s', async (url, wrap, label) => {
      const onMatch = jest.fn();
      const site = await serve(
        wrap(
          djangoRouter(
            [
              path(
                'x/',
                view((req) => req.route.path),
              ),
            ],
            { onMatch },
          ),
        ),
      );
      expect((await site.raw(url)).text).toBe('/x/');
      expect(onMatch.mock.calls[0][0]).toBe(label);
    });
  }, new RegExp(major));
});

onEveryFramework(({ djangoRouter, serve, view, at }) => {
  test("Koa's context says what Koa's router would have it say", async () => {
    const show = view((ctx) => [ctx._matchedRoute, ctx.routePath, ctx._matchedRouteName, ctx.routerName]);
    const site = await serve(at('/v1', djangoRouter([path('<int:id>/', show, { name: 'it' })])));
    await site.http.get('/v1/7/').expect(200, ['/v1/<int:id>/', '/v1/<int:id>/', 'it', 'it']);
  });
}, /Koa/);
