import { execFileSync } from 'node:child_process';
import http from 'node:http';
import { askDjango, forwardTo } from '@urlconf/django';
import { djangoRouter, Http404, mount, path, type View } from '@urlconf/express';
import * as forKoa from '@urlconf/koa';
import Koa from 'koa';
import { createMocks } from 'node-mocks-http';
import supertest from 'supertest';
import { mirror, upstream } from '../../../test/behaviour/upstream';

const link: View = (req, res) => res.end(req.reverse('note', req.params, { absolute: 'full' in req.headers }));
const routes = [
  path('notes/<int:id>/', link, { name: 'note' }),
  path('gone', () => Promise.reject(new Http404('secret'))),
  path('broken', () => Promise.reject(new Error('secret'))),
];
const table = [...routes, mount('in/', djangoRouter(routes))];

test('on node:http it routes, redirects, and answers a miss or an error itself', async () => {
  const onError = jest.fn();
  const site = supertest(http.createServer(djangoRouter(table, { onError })));
  await site.get('/notes/7/').expect('/notes/7/');
  await site.get('/in/notes/7/').set('full', '1').set('Host', 'localhost').expect('http://localhost/in/notes/7/');
  await site.get('/notes/7').expect(301);
  await site.get('/nothing').expect(404, 'Not Found');
  await site.get('/gone').expect(404, 'Not Found');
  await site.get('/broken').expect(500, 'Internal Server Error');
  expect(onError.mock.calls.map(([error]) => error.message)).toEqual(['secret']);
  await supertest(http.createServer(djangoRouter(table, { debug: true })))
    .get('/x')
    .expect(404)
    .expect('Vary', 'Accept');
});

test('on node:http, forwardTo and askDjango work with a router and without', async () => {
  const log = jest.spyOn(console, 'error').mockImplementation(() => {});
  const refusing = await upstream((_req, res) => res.writeHead(403).end('django'));
  const broken = await upstream((req) => req.socket.destroy());
  for (const wrap of [(it: any) => djangoRouter([path('a/', it)]), (it: any) => it]) {
    const get = (it: unknown) => supertest(http.createServer(wrap(it))).get('/a/?b');
    const { text } = await get(forwardTo(await upstream(mirror))).set('X-Forwarded-Proto', 'https');
    expect(JSON.parse(text)).toMatchObject({
      url: '/a/?b',
      headers: { 'x-forwarded-proto': 'http', 'x-forwarded-for': expect.stringContaining('127.0.0.1') },
    });
    await get(askDjango(refusing)).expect(403, 'django');
    await get(forwardTo(broken)).expect(502);
  }
  expect(log.mock.calls).toMatchObject([[{ name: 'GatewayError' }], [{ name: 'GatewayError' }]]);
  log.mockRestore();
});

test('in middie it knows its prefix, tells onMatch, and leaves a miss to Fastify', () => {
  // In a process of its own, since jest cannot load the ES modules that middie depends on.
  const script = `
    const { djangoRouter, mount, path } = require('./packages/express');
    const routes = [path('a/', (req, res) => res.end(req.reverse('a')), { name: 'a' })];
    const table = [...routes, mount('in/', djangoRouter(routes))];
    const app = require('fastify')();
    app.register(require('@fastify/middie')).after(async () => {
      app.use('/shop', djangoRouter(table, { onMatch: (label) => console.log(label) })).get('/shop/own', () => 'own');
    });
    app.listen({ host: '127.0.0.1', port: 0 }).then(async (origin) => {
      for (const url of ['/shop/a/', '/shop/in/a', '/shop/own']) console.log(await (await fetch(origin + url)).text());
      process.exit();
    });`;
  const output = execFileSync(process.execPath, ['-e', script], { cwd: `${__dirname}/../../..`, encoding: 'utf8' });
  expect(output.split('\n')).toEqual(['/*/a/', '/shop/a/', '/*/in/', '/*/in/', '/*/in/a/', '/shop/in/a/', 'own', '']);
});

test.each([
  [{ url: '/notes/7/' }, 200, '/notes/7/'],
  [{ url: '/in/notes/7/?a' }, 200, '/in/notes/7/'],
  [{ url: '/notes/7/', baseUrl: '/shop' }, 200, '/shop/notes/7/'],
  [{ url: '/notes/7' }, 301, ''],
])('node-mocks-http with %j', (options, status, text) => {
  const { req, res } = createMocks(options);
  djangoRouter(table)(req, res, jest.fn());
  expect([res.statusCode, res._getData()]).toEqual([status, text]);
});

test("a router in the other adapter's framework says which one to import", async () => {
  const errors: Error[] = [];
  const app = new Koa().use(djangoRouter(table) as any).on('error', (error) => errors.push(error));
  await supertest(app.callback()).get('/').expect(500);
  expect(errors[0].message).toMatch("For Koa, import it from '@urlconf/koa'");
  const { req, res } = createMocks();
  expect(() => forKoa.djangoRouter([])(req, res as any)).toThrow("import it from '@urlconf/express'");
});
