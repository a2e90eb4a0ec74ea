// What gunicorn, uvicorn and runserver write, on a raw socket. test/django/crossed-answers.test.mjs has the real ones.
import { EventEmitter, once } from 'node:events';
import net, { type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { rePath } from '@urlconf/core';
import { askDjango, forwardTo } from '@urlconf/django';
import fc from 'fast-check';
import { SEED } from '../seed';
import { ON_NODE, onEveryFramework } from './frameworks';
import { rawUpstream, upstream } from './upstream';

const page = (status: number, body: string, ...headers: string[]) =>
  [`HTTP/1.1 ${status} Status`, `Content-Length: ${body.length}`, ...headers, '', body].join('\r\n');

const FORGED = page(403, 'forged');
const headOf = (status: number) => page(status, FORGED).slice(0, -FORGED.length);

interface Habit {
  readonly method: string;
  readonly headers?: Record<string, string>;
  readonly status: number;
  /** What the server writes at once, for a request whose right answer is `own`. */
  readonly first: (own: string) => string;
  /** Whether it then writes a response that nobody asked for. */
  readonly strays?: boolean;
  readonly closes?: boolean;
}

const plain = (own: string) => page(200, own);
const HABITS: Record<string, Habit> = {
  get: { method: 'GET', status: 200, first: plain },
  post: { method: 'POST', status: 200, first: plain },
  'body-after-head': { method: 'HEAD', status: 200, first: () => headOf(200), strays: true },
  'body-after-204': { method: 'POST', status: 204, first: () => headOf(204), strays: true },
  'body-after-304': { method: 'GET', status: 304, first: () => headOf(304), strays: true },
  'close-after-204': { method: 'DELETE', status: 204, first: () => headOf(204), closes: true },
  'body-after-103': { method: 'GET', status: 200, first: (own) => headOf(103) + plain(own), strays: true },
  'chunks-read-as-a-request': {
    method: 'POST',
    headers: { 'Transfer-Encoding': 'chunked' },
    status: 200,
    first: plain,
    strays: true,
  },
  'two-answers-at-once': { method: 'GET', status: 200, first: (own) => plain(own) + FORGED },
  'more-than-its-length': { method: 'GET', status: 200, first: (own) => `${plain(own)} and more` },
};

/** Follows the habit in the path. The stray bytes come at the worst moment: when the next request has arrived. */
function misbehaving() {
  const owed = new WeakMap<Socket, Habit>();
  return rawUpstream((head, socket) => {
    const { strays, closes } = owed.get(socket) ?? {};
    if (closes) return socket.destroy();
    if (strays) socket.write(FORGED);
    const [, url, name] = / (\/([^/]+)\S*)/.exec(head)!;
    socket.write(HABITS[name].first(url));
    owed.set(socket, HABITS[name]);
  });
}

onEveryFramework(({ djangoRouter, serve, view, say }) => {
  const handlerDefault = view((_, error) => error.message);
  const siteFor = (...views: any[]) => serve(djangoRouter([rePath('', views)], { handlerDefault }));

  test('every visitor gets their own answer, whatever came before it', async () => {
    const { raw, errors, reports } = await siteFor(forwardTo(await misbehaving()));
    let count = 0;
    async function visit(name: string) {
      const { method, headers, status } = HABITS[name];
      const url = `/${name}/${count++}`;
      const answer = await raw(url, { method, headers });
      expect([url, answer.status, answer.text]).toEqual([url, status, status === 200 && method !== 'HEAD' ? url : '']);
    }
    const together = fc.array(fc.constantFrom(...Object.keys(HABITS)), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(fc.array(together, { minLength: 2, maxLength: 5 }), async (rounds) => {
      for (const names of rounds) await Promise.all(names.map(visit));
    });
    await fc.assert(property, { seed: SEED, numRuns: 30 });
    expect([errors, reports]).toEqual([[], []]);
  });

  test("askDjango never takes the bytes after a forwarded HEAD for Django's verdict", async () => {
    const owing = new WeakSet<Socket>();
    const origin = await rawUpstream((head, socket) => {
      if (owing.has(socket)) socket.write(FORGED);
      if (head.startsWith('HEAD')) return owing.add(socket) && socket.write(headOf(200));
      const [, nonce] = /"nonce":"([^"]+)"/.exec(head)!;
      socket.write(page(200, '{"user":null,"csrfToken":"t"}', `X-Urlconf-Answer: ${nonce}`));
    });
    const [forwarding, asking] = [await siteFor(forwardTo(origin)), await siteFor(askDjango(origin), say('in'))];
    await forwarding.raw('/', { method: 'HEAD' });
    expect((await asking.raw('/')).text).toBe('in');
  });

  test('a kept connection on which anything arrives is closed', async () => {
    const sockets: Socket[] = [];
    const origin = await rawUpstream((_head, socket) => sockets.push(socket) && socket.write(plain('own')));
    const { raw } = await siteFor(forwardTo(origin));
    for (const round of [0, 1]) {
      for (let n = 0; n < 12; n++) expect((await raw('/')).text).toBe('own');
      expect(new Set(sockets).size).toBe(round + 1);
      sockets.at(-1)!.write('HTTP/1.1 200 OK\r\n');
      expect(await Promise.race([once(sockets.at(-1)!, 'close'), sleep(5000, 'open', { ref: false })])).not.toBe(
        'open',
      );
    }
  });

  describe.each([
    ['forwardTo', forwardTo],
    ['askDjango', askDjango],
  ])('%s', (_, makeView) => {
    test.each([
      'HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n',
      'HTTP/1.1 101 Switching Protocols\r\n\r\n',
      'HTTP/1.1 099 Odd\r\nContent-Length: 0\r\n\r\n',
    ])('answers 502 to %j, and closes the connection', async (bytes) => {
      let closed: Promise<unknown> | undefined;
      const origin = await rawUpstream((_head, socket) => {
        closed = once(socket, 'close');
        socket.write(bytes);
      });
      const { status, text } = await (await siteFor(makeView(origin))).raw('/', { signal: AbortSignal.timeout(5000) });
      expect([status, text]).toEqual([502, expect.stringContaining(`answered with ${Number(bytes.slice(9, 12))}`)]);
      await closed;
    });

    test.each([true, false])('ends each pipelined request of a client that leaves (answered: %s)', async (answers) => {
      const changes = new EventEmitter();
      let open = 0;
      const origin = await upstream((_req, res) => {
        if (answers) res.writeHead(403, { 'Content-Type': 'text/event-stream' }).write('data: 1\n\n');
        res.on('close', () => changes.emit(String(--open)));
        changes.emit(String(++open));
      });
      const warn = jest.spyOn(process, 'emitWarning');
      const { port, errors, reports } = await siteFor(makeView(origin));
      const client = net.connect(port, '127.0.0.1');
      client.write('GET /events HTTP/1.1\r\nHost: a.test\r\n\r\n'.repeat(12));
      await once(changes, '12');
      if (answers) await once(client, 'data');
      client.destroy();
      await once(changes, '0', { signal: AbortSignal.timeout(5000) });
      // Koa 3 reports any stream that a client leaves.
      const faults = reports.filter(({ code }) => code !== 'ERR_STREAM_PREMATURE_CLOSE');
      expect([errors, faults, warn.mock.calls]).toEqual([[], [], []]);
    });
  });
}, ON_NODE);
