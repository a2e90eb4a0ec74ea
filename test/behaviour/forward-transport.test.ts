import { EventEmitter, once } from 'node:events';
import http from 'node:http';
import type { Socket } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { createGunzip } from 'node:zlib';
import { i18nPatterns, include, methods, mount, path, rePath } from '@urlconf/core';
import { forwardTo } from '@urlconf/django';
import compression from 'compression';
import { ON_NODE, onEveryFramework } from './frameworks';
import { mirror, open, upstream } from './upstream';

onEveryFramework(({ djangoRouter, serve, view, before, say, at }) => {
  const handlerDefault = view((_, error) => `handled: ${error.message}`);
  const routerTo = (origin: string, options = {}) =>
    djangoRouter([rePath('', forwardTo(origin, options))], { handlerDefault });
  const siteFor = async (listener: http.RequestListener, options = {}) =>
    serve(routerTo(await upstream(listener), options));
  const answerTo = async (request: http.ClientRequest): Promise<http.IncomingMessage> =>
    (await once(request, 'response'))[0];

  test('behind a byte counter the request arrives whole, or the error says why not', async () => {
    const router = routerTo(await upstream(mirror));
    const count = before((r) => void (r.req ?? r).on('data', () => {}));
    const { body } = await (
      await serve(count, router)
    ).http
      .post('/orders/7/pay/')
      .send('x'.repeat(200_000))
      .parse((res: any, done: any) => void text(res).then((all) => done(null, JSON.parse(all))));
    expect([body.url, body.body.length]).toEqual(['/orders/7/pay/', 200_000]);
    for (const spoil of [before((r) => once(r.req ?? r, 'data')), before((r) => void (r.req ?? r).setEncoding('utf8'))])
      await (
        await serve(spoil, router)
      ).http
        .post('/orders/7/pay/')
        .send('x')
        .expect(500, /has read it/);
  });

  describe('connections', () => {
    test.each([
      ['GET', '', 1],
      ['GET', 'a body', 20],
      ['POST', '', 20],
      ['PUT', 'a body', 20],
    ])('are kept only for a safe request without a body: %s with %j', async (method, body, connections) => {
      const sockets = new Set<Socket>();
      const site = await siteFor((req, res) => {
        sockets.add(req.socket);
        res.writeHead(Number(req.url!.slice(1)), { 'Content-Length': 2 }).end('ok');
      });
      const headers = { 'Content-Length': body.length };
      for (let n = 0; n < 20; n++)
        await text(await answerTo(open(site, { method, headers, path: n % 2 ? '/200' : '/404' }).end(body)));
      expect(sockets.size).toBe(connections);
    });

    test('that Django closes just as a request goes out cost no 502', async () => {
      const used = new WeakSet<Socket>();
      const { raw } = await siteFor((req, res) =>
        used.has(req.socket) ? req.socket.destroy() : used.add(req.socket) && res.end('ok'),
      );
      for (const method of ['GET', 'GET', 'GET', 'POST', 'POST', 'DELETE'])
        expect([method, (await raw('/', { method })).status]).toEqual([method, 200]);
    });

    test('that break after a POST do not have it sent again', async () => {
      const seen: unknown[] = [];
      const { http } = await siteFor((req, res) => (seen.push(req.url) > 1 ? req.socket.destroy() : res.end()));
      await http.post('/first').expect(200);
      await http.post('/pay').expect(502);
      expect(seen).toEqual(['/first', '/pay']);
    });
  });

  test.each([false, true])('headers and events go out at once (compression: %s)', async (compresses) => {
    const arrival = new EventEmitter();
    const origin = await upstream((_req, res) => {
      res.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders();
      arrival.on('event', (event) => res.write(event));
    });
    const compress = before((r) => new Promise((resolve) => compression()(r.req ?? r, r.res, resolve)));
    const site = await serve(...(compresses ? [compress] : []), routerTo(origin));
    const response = await answerTo(open(site, { headers: { 'Accept-Encoding': 'gzip' } }).end());
    const events = compresses ? response.pipe(createGunzip()) : response;
    for (const event of ['data: 1\n\n', 'data: 2\n\n']) {
      const received = once(events, 'data');
      arrival.emit('event', event);
      const [chunk] = await received;
      expect(String(chunk)).toBe(event);
    }
    response.destroy();
  });

  describe("only Django's silence counts", () => {
    test('not a pause in a download', async () => {
      const site = await siteFor((_req, res) => res.end(Buffer.alloc(30_000_000)), { timeout: 300 });
      const response = await answerTo(open(site).end());
      await sleep(800);
      expect(await text(response)).toHaveLength(30_000_000);
    });

    test("not a time in which Node was too busy to read Django's answer", async () => {
      const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 350);
      const late = (_req, res) => {
        res.write('one');
        setTimeout(() => setImmediate(() => (res.end('two'), block())), 20);
      };
      expect((await (await siteFor(late, { timeout: 300 })).raw('/')).text).toBe('onetwo');
    });

    test('not a pause in an upload', async () => {
      const request = open(await siteFor(mirror, { timeout: 300 }), { method: 'POST' });
      request.write('one');
      await sleep(800);
      expect(JSON.parse(await text(await answerTo(request.end('two')))).body).toBe('onetwo');
    });

    test('but Django not reading an upload', async () => {
      const request = open(await siteFor(() => {}, { timeout: 100 }), { method: 'POST' }).on('error', () => {});
      request.write(Buffer.alloc(30_000_000));
      expect((await answerTo(request)).statusCode).toBe(504);
      request.destroy();
    });
  });

  test.each([true, false])(
    'large cookies and Latin-1 arrive as they were sent (with a length: %s)',
    async (hasLength) => {
      const cookies = Array.from({ length: 6 }, (_, n) => `c${n}=${'x'.repeat(3500)}`);
      const disposition = 'attachment; filename="café.txt"';
      const site = await siteFor(
        (req, res) => {
          const head = [
            `Content-Disposition: ${req.headers['content-disposition']}`,
            ...cookies.map((each) => `Set-Cookie: ${each}`),
          ];
          req.socket.write(
            ['HTTP/1.1 200 OK', ...(hasLength ? ['Content-Length: 2'] : []), ...head, '', ''].join('\r\n'),
            'latin1',
          );
          setTimeout(() => res.socket!.end('ok'), hasLength ? 0 : 20);
        },
        { buffer: 10 },
      );
      const request = open(site, {
        method: 'PUT',
        maxHeaderSize: 2 ** 16,
        headers: { 'Content-Disposition': disposition },
      });
      request.write(Buffer.from('body'));
      const { headers } = await answerTo(request.end());
      expect([headers['set-cookie'], headers['content-disposition']]).toEqual([cookies, disposition]);
    },
  );

  test("when Node answers first, Django's response is closed", async () => {
    const arrival = new EventEmitter();
    const giveUp = before((r) => void arrival.once('request', () => r.res.writeHead(503).end('late')));
    const site = await serve(giveUp, routerTo(await upstream((_req, res) => arrival.emit('request', res))));
    const [{ status }] = await Promise.all([
      site.raw('/'),
      once(arrival, 'request').then(([res]) => once(res, 'close')),
    ]);
    expect([status, site.errors, site.reports]).toEqual([503, [], []]);
  });

  test('with buffer, a chunked body gets a length, and a longer one 413', async () => {
    const site = await siteFor(mirror, { buffer: 6 });
    const send = async (...pieces: string[]) => {
      const request = open(site, { method: 'POST', headers: { 'Transfer-Encoding': 'chunked' } });
      for (const piece of pieces) request.write(piece);
      const response = await answerTo(request.end());
      return [response.statusCode, await text(response)] as const;
    };
    const { headers, body } = JSON.parse((await send('one', 'two'))[1]);
    expect([body, headers['content-length'], headers['transfer-encoding']]).toEqual(['onetwo', '6', undefined]);
    expect(JSON.parse((await send())[1]).headers['content-length']).toBe('0');
    expect(await send('one', 'three')).toEqual([413, 'handled: A body of unknown length may have at most 6 bytes.']);
    await site.http.post('/').send('a body with a length').expect(200);
  });

  test('Django decides on the redirects to its own routes, behind their guards, and Node on the others', async () => {
    const django = forwardTo(await upstream((req, res) => res.end(`django ${req.url}`)));
    const guard = before((r) => r.res.setHeader('X-Guard', 'ran'));
    const routes = [
      path('', django),
      path('ported/', say('node')),
      path('half/', methods({ GET: say('node'), POST: django })),
      path('@ann/', django),
      mount('media/', django),
      ...i18nPatterns([path('about/', django), path('team/', say('node'))], { languages: ['en'] }),
      path('cms/', include([path('<path:page>/', django)], { use: guard })),
    ];
    const { raw } = await serve(at('/app', djangoRouter(routes)), djangoRouter(routes));
    for (const url of ['/cms/a.css?v=1', '/about/', '/about', '/media', '/app', '/app/about/']) {
      const { text, headers } = await raw(url);
      expect([text, headers['content-language'], headers['x-guard']]).toEqual([
        `django ${url}`,
        undefined,
        url.includes('cms') ? 'ran' : undefined,
      ]);
    }
    expect((await raw('/half', { method: 'POST' })).text).toBe('django /half');
    const moved = await Promise.all(['/ported', '/half', '/team', '/%40ann/'].map((url) => raw(url)));
    expect(moved.map(({ headers }) => headers.location)).toEqual(['/ported/', '/half/', '/en/team/', '/@ann/']);
  });
}, ON_NODE);
