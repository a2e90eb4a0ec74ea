// The client's side of inside/responses.js.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { WebSocket } from 'ws';

const PAGE = 'word '.repeat(200);
const ENCODED = { gzip: gzipSync(PAGE), br: brotliCompressSync(PAGE) };

/** `test` registers one check, and `name` is the runtime's. */
export async function checkResponses(test, name, origin) {
  const send = (url, init) => fetch(origin + url, { redirect: 'manual', ...init });
  async function ask(url, headers = [], init) {
    const response = await send(url, init);
    return [response.status, ...headers.map((header) => response.headers.get(header)), await response.text()];
  }
  /** What the server has noted since it was last asked, once there are that many. */
  async function notes(count) {
    const all = [];
    for (let tries = 0; all.length < count && tries < 100; tries++)
      all.push(
        ...(await sleep(20)
          .then(() => send('/'))
          .then((r) => r.json())),
      );
    return all;
  }

  await test('GET and HEAD are answered as with no router', async () => {
    const HEADERS = ['content-length', 'content-type'];
    for (const body of ['text', 'json', 'bytes', 'empty']) {
      for (const init of [{ method: 'GET' }, { method: 'HEAD' }]) {
        const wanted = await ask(`/plain/${body}`, HEADERS, init);
        for (const place of ['routed', 'stamped', 'de'])
          assert.deepEqual(await ask(`/${place}/${body}`, HEADERS, init), wanted, `${init.method} /${place}/${body}`);
      }
    }
    assert.deepEqual(await ask('/routed/text', ['content-length'], { method: 'HEAD' }), [200, '11', '']);
  });

  await test('an error page has the headers of c.setHeader, and a thrown response is the answer', async () => {
    const HEADERS = ['access-control-allow-origin', 'www-authenticate'];
    assert.deepEqual(await ask('/thrown/lost', HEADERS), [404, '*', null, 'Not Found']);
    assert.deepEqual(await ask('/thrown/stranger', HEADERS), [401, '*', 'Basic', 'Who?']);
    assert.deepEqual(await ask('/handled/stranger', HEADERS), [401, null, 'Basic', 'Handled: Unauthorized']);
    for (const place of ['thrown', 'handled'])
      assert.deepEqual(await ask(`/${place}/redirect`, ['location']), [303, '/login/', '']);
  });

  await test("Hono's cors, basicAuth and etag work in a table", async () => {
    const HEADERS = ['access-control-allow-origin', 'www-authenticate'];
    const [challenge, authorization] = ['Basic realm="Secure Area"', `Basic ${btoa('a:b')}`];
    assert.deepEqual(await ask('/thrown/hono/', HEADERS), [401, '*', challenge, 'Unauthorized']);
    assert.deepEqual(await ask('/handled/hono/', HEADERS), [401, '*', challenge, 'Handled: ']);
    assert.deepEqual(await ask('/handled/hono/lost', HEADERS, { headers: { authorization } }), [
      404,
      '*',
      null,
      'Handled: Not Found',
    ]);
    assert.deepEqual(await ask('/handled/hono/', HEADERS, { method: 'OPTIONS' }), [204, '*', null, '']);
    const [, tag, text] = await ask('/handled/hono/', ['etag'], { headers: { authorization } });
    assert.equal(text, 'hello world');
    assert.deepEqual(await ask('/handled/hono/', [], { headers: { authorization, 'if-none-match': tag } }), [304, '']);
  });

  await test('a compressed page arrives whole', async (context) => {
    const upstream = http.createServer(({ url }, res) =>
      res.setHeader('content-encoding', url.slice(1)).end(ENCODED[url.slice(1)]),
    );
    await once(upstream.listen(0, '127.0.0.1'), 'listening');
    context.after(() => upstream.close().closeAllConnections());
    const init = { headers: { 'accept-encoding': 'gzip, br' } };
    for (const [encoding, bytes] of Object.entries(ENCODED)) {
      const from = `from=http://127.0.0.1:${upstream.address().port}/${encoding}`;
      assert.deepEqual(await ask(`/fetched?${from}`, ['x-stamp'], init), [200, 'yes', PAGE]);
      assert.deepEqual(await ask(`/fetched?${from}&via=hono`, [], init), [200, PAGE]);
      assert.deepEqual(await ask(`/fetching/?${from}`, [], init), [404, PAGE]);
      assert.deepEqual(await ask(`/encoded/?encoding=${encoding}&hex=${bytes.toString('hex')}`, [], init), [404, PAGE]);
      if (name === 'workerd') assert.deepEqual(await ask(`/encoded/?encoding=${encoding}`, [], init), [404, PAGE]);
    }
  });

  await test("a mounted router's stream has its own links, while middleware outside has the outer router's", async () =>
    assert.deepEqual(await ask('/acme/slow/in/7', ['x-outer']), [200, '/ {"org":"acme"}', '/acme/slow/in/7 /7']));

  // workerd lets no Response pass from one request to the next, and has no signal without a flag.
  if (name !== 'workerd') {
    await test("one bodiless Response gets each request's own headers", async () => {
      const HEADERS = ['content-language', 'set-cookie'];
      assert.deepEqual(await ask('/de/shared?user=ann', HEADERS), [200, 'de', 'user=ann', '']);
      assert.deepEqual(await ask('/fr/shared', HEADERS), [200, 'fr', null, '']);
    });

    await test('the signal fires inside a mount, also after a garbage collection', async () => {
      const [response] = await once(http.get(`${origin}/signal/deeper/`), 'response');
      await sleep(100);
      response.destroy();
      assert.deepEqual(await notes(1), ['aborted']);
    });
  }

  await test("waitUntil outlasts the response, and inside Hono both sides' headers are kept", async () => {
    assert.deepEqual(await ask('/later', ['set-cookie']), [200, 'view=1', '']);
    assert.deepEqual(await notes(2), ['waited', 'failed later']);
    const HEADERS = ['set-cookie', 'access-control-allow-origin'];
    assert.deepEqual(await ask('/later?via=hono', HEADERS), [200, 'view=1, hono=1; Path=/', '*', '']);
    assert.deepEqual(await notes(2), ['waited', 'failed later']);
    assert.deepEqual(await ask('/own?via=hono'), [200, 'own']);
  });

  // Node's Response cannot have the status 101.
  if (name === 'Node') return;
  await test('a WebSocket opens inside any mount', async () => {
    for (const url of ['/view/', '/router/socket', '/app/socket', '/router/socket?via=hono']) {
      const socket = new WebSocket(origin.replace('http', 'ws') + url);
      await once(socket, 'open');
      socket.send(url);
      assert.equal(String((await once(socket, 'message'))[0]), url);
      socket.terminate();
    }
    if (name === 'Bun') assert.deepEqual(await ask('/ip/'), [200, '127.0.0.1']);
    assert.deepEqual(await (await send('/')).json(), []);
  });

  await test('a view that gives nothing, and has not upgraded, is still a 500', async () => {
    await assert.rejects(once(new WebSocket(`${origin.replace('http', 'ws')}/silent`), 'open'), /500/);
    assert.match((await notes(1))[0], /'silent' gave undefined/);
  });
}
