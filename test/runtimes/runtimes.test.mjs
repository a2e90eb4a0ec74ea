import assert from 'node:assert/strict';
import { once } from 'node:events';
import fs from 'node:fs';
import { after, test } from 'node:test';
import { WebSocket } from 'ws';
import { install, RUNTIMES, start } from './runtimes.mjs';

const folder = install();
after(() => fs.rmSync(folder, { recursive: true }));
const LIMIT = { timeout: 60_000 };

async function serve(context, command) {
  const { origin, stop } = await start(folder, command);
  context.after(stop);
  const send = (url, init) => fetch(origin + url, { redirect: 'manual', ...init });
  /** The status, and then the Location, the Allow or the body. */
  async function ask(url, init) {
    const response = await send(url, init);
    const detail = response.headers.get('location') ?? response.headers.get('allow') ?? (await response.text());
    return `${response.status} ${detail.replace(origin, 'ORIGIN')}`;
  }
  return { origin, send, ask };
}

for (const [name, commandFor] of Object.entries(RUNTIMES)) {
  test(`the example on ${name}`, LIMIT, async (context) => {
    const { ask, send } = await serve(context, commandFor(folder, 'app.ts'));
    const lost = '404 {"error":"Nothing is here.","notes":"/notes/"}';
    for (const [url, init, wanted] of [
      ['/', {}, '302 /notes/'],
      ['/notes?page=2', {}, '301 /notes/?page=2'],
      ['/notes/0/', {}, '200 {"text":"Buy milk","url":"ORIGIN/notes/0/"}'],
      ['/notes/0/', { method: 'HEAD' }, '200 '],
      ['/notes/0/', { method: 'DELETE' }, '405 GET, HEAD, OPTIONS'],
      ['/notes/', { method: 'POST', body: 'Café' }, '303 /notes/2/'],
      ['/notes/', { method: 'POST' }, '400 {"error":"A note needs some text."}'],
      ['/notes/all.txt', {}, '200 Buy milk\nCall the harbour office\nCafé\n'],
      ['/notes/all.txt', { method: 'HEAD' }, '200 '],
      ['/notes/7/', {}, lost],
      ['/nothing', {}, lost],
      ['/old/echo', { method: 'POST', body: 'text' }, '200 {"path":"/echo","body":"text"}'],
    ]) {
      assert.equal(await ask(url, init), wanted, `${init.method ?? 'GET'} ${url}`);
    }
    assert.equal((await send('/nothing')).headers.get('x-served-by'), 'notes');
  });

  test(`locked headers, streams, errors and ambient on ${name}`, LIMIT, async (context) => {
    const { ask, send } = await serve(context, commandFor(folder, 'probes.js'));
    const cookiesOf = async (url) => (await send(url)).headers.getSetCookie();
    assert.equal(await ask('/de/redirect'), '302 ORIGIN/elsewhere');
    assert.deepEqual(await cookiesOf('/de/redirect'), ['added=1']);
    assert.deepEqual(await cookiesOf('/de/fetched'), ['a=1', 'b=2', 'added=1', 'added=1']);
    assert.equal(await ask('/de/silent'), '500 Internal Server Error');
    assert.equal(await ask('/de/regex/gr%C3%BCn'), '200 {"word":"grün"}');
    assert.equal(await ask('/spent/', { method: 'POST', body: 'text' }), '200 true');
    assert.match(await ask('/de/cokies', { headers: { accept: 'text/html' } }), /^404 <!doctype html>.*cookies/is);
    const ambient = name === 'workerd' ? /needs AsyncLocalStorage.*nodejs_compat/ : /\["\/a\/ambient","\/a\/ambient"]/;
    assert.match(await ask('/a/ambient'), ambient);

    const reader = (await send('/de/events')).body.getReader();
    assert.equal(new TextDecoder().decode((await reader.read()).value), 'data: first\n\n');
    await reader.cancel();
  });

  // Node's Response cannot have the status.
  if (name === 'Node') continue;
  test(`a WebSocket on ${name}`, LIMIT, async (context) => {
    const { origin } = await serve(context, commandFor(folder, 'probes.js'));
    const socket = new WebSocket(`${origin.replace('http', 'ws')}/de/rooms/blue`);
    await once(socket, 'open');
    socket.send('hello');
    assert.equal(String((await once(socket, 'message'))[0]), 'blue hello');
    socket.terminate();
  });
}

test('ambient on workerd with nodejs_compat', LIMIT, async (context) => {
  const { ask } = await serve(context, RUNTIMES.workerd(folder, 'probes.js', ['nodejs_compat']));
  assert.equal(await ask('/a/ambient'), '200 ["/a/ambient","/a/ambient"]');
});
