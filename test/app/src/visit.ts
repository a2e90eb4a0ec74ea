// Serves both apps, and visits them as a client would.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';
import { api } from '@api/app.js';
import { site } from '@site/app.js';

async function clientOf(server: Server): Promise<(path: string, init?: RequestInit) => Promise<Response>> {
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return (path, init) => fetch(origin + path, { redirect: 'manual', ...init });
}

async function expectJson(pending: Promise<Response>, status: number, body: unknown): Promise<void> {
  const response = await pending;
  assert.deepEqual([response.status, await response.json()], [status, body]);
}

const ask = await clientOf(site.listen(0, '127.0.0.1'));
assert.equal((await ask('/acme/files/')).headers.get('Location'), '/accounts/login/?next=%2Facme%2Ffiles%2F');
assert.equal((await ask('/acme/files/', { method: 'OPTIONS' })).headers.get('Access-Control-Allow-Origin'), '*');
assert.match(await (await ask('/accounts/login/')).text(), /action="\/accounts\/login\/"/);

const login = await ask('/accounts/login/', { method: 'POST', body: new URLSearchParams({ user: 'acme' }) });
assert.equal(login.headers.get('Location'), '/acme/files/');
const headers = { Cookie: login.headers.getSetCookie()[0].split(';')[0] };
assert.equal((await ask('/acme/files/', { headers })).headers.get('Content-Encoding'), 'gzip');

function upload(size: number): Promise<Response> {
  const body = new FormData();
  body.set('file', new Blob(['x'.repeat(size)]), 'a.txt');
  return ask('/acme/files/', { method: 'POST', headers, body });
}
await expectJson(upload(10), 201, { size: 10, list: '/acme/files/' });
await expectJson(upload(500), 400, { error: 'File too large' });
await expectJson(ask('/acme/files/lost', { headers }), 404, { error: 'Not Found' });
await expectJson(ask('/acme/files/', { method: 'PUT', headers }), 405, { error: 'Method Not Allowed' });

assert.equal(await (await ask('/legacy/orders/7')).text(), '7');
const lost = await ask('/legacy/lost');
assert.deepEqual([lost.status, lost.headers.get('X-Content-Type-Options')], [404, 'nosniff']);
assert.match(await lost.text(), /href="\/accounts\/login\/"/);

const call = await clientOf(api.listen(0, '127.0.0.1'));
const put = (body: string): Promise<Response> =>
  call('/v1/notes/7/', { method: 'PUT', headers: { 'Content-Type': 'application/json' }, body });
await expectJson(put('{"a":1}'), 200, { id: 7, sent: { a: 1 } });
await expectJson(put('{'), 400, { error: 400 });
await expectJson(call('/v1/legacy/orders/7'), 200, { order: '7' });
assert.equal((await call('/v1/legacy/orders/7', { method: 'POST' })).status, 405);
const preflight = { Origin: 'https://a.test', 'Access-Control-Request-Method': 'PUT' };
assert.equal((await call('/v1/notes/7/', { method: 'OPTIONS', headers: preflight })).status, 204);

process.exit();
