// What only one of the frameworks can do.
import { methods, mount, path } from '@urlconf/core';
import express from 'express';
import { onEveryFramework, throwing } from './frameworks';

onEveryFramework(({ djangoRouter, serve, view, at, echo, say }) => {
  const handler500 = view((_, error) => `handled ${error.message}`);

  test("a mount's parameter is the client's text, and cannot lead off the site", async () => {
    const site = await serve(
      at(
        '/:org',
        djangoRouter([
          path(
            '<path:p>/',
            view((r) => r.reverse('p', ['x'])),
            { name: 'p' },
          ),
        ]),
      ),
    );
    expect((await site.raw('/\\other.example/x')).headers.location).toBe('/%5Cother.example/x/');
    expect((await site.raw('/\\other.example/x/')).text).toBe('/%5Cother.example/x/');
    expect((await site.raw('/a%2Fb"</x/')).text).toBe('/a%2Fb%22%3C/x/');
  });

  test("next(error), next('route') and next('router')", async () => {
    const calling = (value: unknown) => [(_req: any, _res: any, next: any) => next(value), say('skipped')];
    const table = [
      path('error', calling(new Error('boom'))),
      path('route', calling('route')),
      path('router', calling('router')),
    ];
    const site = await serve(djangoRouter(table, { handler500 }), say('later'));
    await site.http.get('/error').expect(500, 'handled boom');
    await site.http.get('/route').expect(200, 'later');
    await site.http.get('/router').expect(200, 'later');
  });

  test('body parsers and error middleware work in an array', async () => {
    const recover = (error: Error, _req: any, res: any, _next: any) => res.send(`recovered ${error.name}`);
    const site = await serve(
      djangoRouter([path('', methods({ POST: [express.json(), recover, view((req) => req.body)] }))]),
    );
    await site.http.post('/').send({ a: 1 }).expect(200, { a: 1 });
    await site.http.post('/').type('json').send('{').expect(200, 'recovered SyntaxError');
  });

  test("a template's error goes to handler500, and the handler's own to Express", async () => {
    const render = (_req: any, res: any) => res.render('missing.ejs');
    await (
      await serve(djangoRouter([path('', render)], { handler500 }))
    ).http
      .get('/')
      .expect(500, /^handled Failed to lookup view/);
    const site = await serve(djangoRouter([path('', render)], { handler500: render }));
    await site.http.get('/').expect(500);
    expect(site.errors).toHaveLength(1);
  });

  test('an error that comes after the request has moved on is reported', async () => {
    const late = (_req: any, _res: any, next: any) => (next(), throwing(new Error('late'))());
    const site = await serve(djangoRouter([path('', late)]), say('later'));
    await site.http.get('/').expect(200, 'later');
    expect(site.reports).toMatchObject([{ message: 'late' }]);
  });

  test('mount() takes a Router, an app and express.static', async () => {
    const legacy = express
      .Router()
      .get('/:id', (req, res) => void res.json([req.baseUrl, req.params.id, req.reverse('new')]));
    const table = [
      mount('old/', legacy),
      mount('app/', express()),
      mount('files/', express.static(__dirname)),
      path('new/', echo, { name: 'new' }),
    ];
    const site = await serve(
      at('/v1', djangoRouter(table)),
      view((req) => `later ${req.app.get('trust proxy fn').name}`),
    );
    await site.http.get('/v1/old/7').expect(200, ['/v1/old', '7', '/v1/new/']);
    await site.http.get('/v1/files/frameworks.ts').expect(200);
    await site.http.get('/v1/files/missing').expect(200, /^later/);
    await site.http.get('/v1/app/x').expect(200, /^later/);
  });
}, /Express/);

onEveryFramework(({ djangoRouter, serve, view, say }) => {
  test('middleware wraps the view, and what comes after the router', async () => {
    const shout = async (ctx: any, next: any) => {
      await next();
      ctx.body = `${ctx.body.toUpperCase()} ${ctx.path}`;
    };
    const site = await serve(
      djangoRouter([path('a', [shout, say('view')]), mount('b/', shout)]),
      view((ctx) => ctx.path),
    );
    await site.http.get('/a').expect('VIEW /a');
    await site.http.get('/b/c').expect('/B/C /c');
  });

  test('ctx.throw picks a handler, and a body that was already set is dropped', async () => {
    const refuse = (ctx: any) => {
      ctx.body = 'secret';
      ctx.throw(403);
    };
    expect(
      (await (await serve(djangoRouter([path('', refuse)], { handler403: () => {} }))).http.get('/').expect(403)).text,
    ).toBe('Forbidden');
  });

  test('a second next() is an error', async () => {
    const site = await serve(djangoRouter([path('', [(_ctx: any, next: any) => next().then(next), say('once')])]));
    await site.http.get('/').expect(500);
    expect(site.errors).toMatchObject([{ message: 'next() called multiple times' }]);
  });
}, /Koa/);
