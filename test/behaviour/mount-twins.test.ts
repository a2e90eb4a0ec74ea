// The same middleware under mount() and under the framework's own way of mounting. All that can be seen must agree.
import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { mount } from '@urlconf/core';
import * as forExpress from '@urlconf/express';
import * as forKoa from '@urlconf/koa';
import koaMount from 'koa-mount';

const TARGETS = ['/m/', '/m/a/b?x=1', '/m/%41%2F?', '/m/a#f', 'http://h/m/a?x=1', '/old/a?x=1'];

async function ask(listener: http.RequestListener, targets: string[], headers = {}) {
  const server = http.createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const answers = [];
  for (const path of targets) {
    const [response] = await once(http.get({ host: '127.0.0.1', port, path, headers, agent: false }), 'response');
    let text = '';
    for await (const chunk of response) text += chunk;
    answers.push([response.statusCode, text]);
  }
  server.close();
  return answers;
}

const problem = new Error('boom');

describe.each(['express4', 'express'])('%s', (major) => {
  const express = jest.requireActual(major);
  const sight = (req: any) => [req.url, req.baseUrl, req.path, req.originalUrl, { ...req.query }, req.app.get('name')];
  const rewriting = (url: string) => (req: any, _res: any, next: any) => (
    (req.url = req.url.replace(/^(http:..h)?.*/, `$1${url}`)),
    next()
  );
  const subApp = () => express().set('name', 'sub');

  /** Each gets `look`, which is middleware that notes what it sees and goes on. */
  const CASES: Record<string, (look: any) => any[]> = {
    'next()': (look) => [look, look],
    'an answer': (look) => [look, (_req: any, res: any) => res.send('inside')],
    'req.next()': (look) => [(req: any) => req.next(), look],
    'req.next(error)': (look) => [(req: any) => req.next(problem), look],
    "next('route')": (look) => [(_req: any, _res: any, next: any) => next('route'), look],
    'a late next()': (look) => [(_req: any, _res: any, next: any) => void setImmediate(() => next()), look],
    'next(a string)': (look) => [
      look,
      express.Router().use((_req: any, _res: any, next: any) => next('Name is taken')),
    ],
    'next(an object)': () => [(_req: any, _res: any, next: any) => next({ code: 7 })],
    'a throw': (look) => [
      look,
      () => {
        throw problem;
      },
    ],
    'a thrown string': () => [
      () => {
        throw 'no' as unknown;
      },
    ],
    'error middleware': (look) => [
      (req: any) => req.next(problem),
      (_error: any, req: any, res: any, next: any) => look(req, res, next),
      look,
    ],
    'a rewrite': (look) => [rewriting('/other?y=2'), look],
    'a rewrite, then an error': () => [rewriting('/other'), (req: any) => req.next(problem)],
    'a Router': (look) => [express.Router().use('/a', look), look],
    "a Router's next('router')": (look) => [express.Router().use((req: any) => req.next('router')), look],
    'an app': (look) => [subApp().use(look), look],
    'an app that fails': (look) => [subApp().use(look, (req: any) => req.next(problem))],
    'a folder given to sendFile': () => [
      (_req: any, res: any) => res.sendFile('/behaviour', { root: `${__dirname}/..`, index: false }),
    ],
    'a lost template': () => [(_req: any, res: any) => res.render('lost.ejs')],
  };

  async function observe(build: (look: any) => any[], isOurs: boolean) {
    const seen: unknown[] = [];
    const look = (req: any, _res: any, next: any) => (seen.push(sight(req)), next());
    const app = express().set('name', 'main');
    app.use((req: any, _res: any, next: any) => ((req.url = req.url.replace('/old/', '/m/')), next()));
    if (isOurs) app.use(forExpress.djangoRouter([mount('m/', build(look))]));
    else app.use('/m', build(look));
    app.use((req: any, res: any) => res.json(['after', sight(req)]));
    app.use((error: any, req: any, res: any, _next: any) =>
      res.json([typeof error, error.message ?? error, sight(req)]),
    );
    return { answers: await ask(app, TARGETS), seen };
  }

  test.each(Object.keys(CASES))('%s', async (name) => {
    expect(await observe(CASES[name], true)).toEqual(await observe(CASES[name], false));
  });

  test('a folder goes on under its whole path', async () => {
    const files = (req: any, res: any) => res.sendFile(req.path, { root: `${__dirname}/..`, index: false });
    const app = express().use(forExpress.djangoRouter([mount('files/', files)]));
    app.get('/behaviour', (_req: any, res: any) => res.send('the wrong page'));
    app.use((req: any, res: any) => res.send(req.url));
    expect(await ask(app, ['/files/behaviour'])).toEqual([[200, '/files/behaviour']]);
  });

  test.each([true, false])("an app has its parent's settings (under mount(): %s)", async (isOurs) => {
    const mounted = jest.fn();
    const sub = express().on('mount', mounted);
    sub.use((req: any, res: any) => res.json([req.protocol, sub.get('view engine'), sub.mountpath, req.shout()]));
    const app = express().set('trust proxy', true).set('view engine', 'ejs');
    app.request.shout = () => 'hey';
    if (isOurs) app.use(forExpress.djangoRouter([mount('s/', sub)]));
    else app.use('/s', sub);
    const answer = [200, '["https","ejs","/s","hey"]'];
    expect(await ask(app, ['/s/', '/s/x'], { 'X-Forwarded-Proto': 'https' })).toEqual([answer, answer]);
    expect(mounted.mock.calls.map(([parent]) => parent === app)).toEqual([true]);
  });
});

describe.each(['koa2', 'koa'])('%s', (major) => {
  const Koa = jest.requireActual(major);
  const sight = (ctx: any) => [ctx.url, ctx.path, ctx.originalUrl, { ...ctx.query }, ctx.params?.theirs];
  const changing = (change: (ctx: any) => unknown) => (ctx: any, next: any) => (change(ctx), next());

  /** Each gets `look`, which notes what it sees on the way down and on the way up. */
  const CASES: Record<string, (look: any) => any[]> = {
    'next()': (look) => [look, look],
    'an answer': (look) => [look, (ctx: any) => (ctx.body = ctx.mountPath)],
    'a throw': (look) => [
      look,
      () => {
        throw problem;
      },
    ],
    'a rejection': (look) => [look, () => Promise.reject(problem)],
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- people do
    'a rejected string': (look) => [look, () => Promise.reject('no')],
    'a rewrite of the path': (look) => [look, changing((ctx) => (ctx.path = '/other')), look],
    'a rewrite of the query': (look) => [look, changing((ctx) => (ctx.query = { y: 2 })), look],
    'a rewrite of the URL': (look) => [look, changing((ctx) => (ctx.url = '/other?y=2')), look],
    'params of its own': (look) => [
      look,
      changing((ctx) => (ctx.params = { theirs: 1 })),
      (ctx: any) => (ctx.body = ''),
    ],
    'a mount inside': (look) => [look, koaMount('/a', look)],
  };
  const DOWNSTREAM: Record<string, (ctx: any) => unknown> = {
    answers: (ctx) => (ctx.body = 'after'),
    rewrites: (ctx) => (ctx.body = ctx.url = '/late?z=3'),
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- it must come up unchanged
    fails: () => Promise.reject({ code: 7 }),
  };

  async function observe(build: (look: any) => any[], last: any, isOurs: boolean) {
    const seen: unknown[] = [];
    const look = async (ctx: any, next: any) => {
      seen.push(sight(ctx));
      await next();
      seen.push(sight(ctx));
    };
    const app = new Koa().use((ctx: any, next: any) =>
      look(ctx, () => next().catch((error: any) => (ctx.body = [typeof error, error.message ?? error]))),
    );
    app.use(changing((ctx) => (ctx.url = ctx.url.replace('/old/', '/m/'))));
    app.use(isOurs ? forKoa.djangoRouter([mount('m/', build(look))]) : koaMount('/m', build(look) as any));
    return { answers: await ask(app.use(look).use(last).callback(), TARGETS), seen };
  }

  describe.each(Object.keys(DOWNSTREAM))('when what follows %s', (last) => {
    test.each(Object.keys(CASES))('%s', async (name) => {
      const twin = (isOurs: boolean) => observe(CASES[name], DOWNSTREAM[last], isOurs);
      expect(await twin(true)).toEqual(await twin(false));
    });
  });
});
