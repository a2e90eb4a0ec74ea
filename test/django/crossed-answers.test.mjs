// Servers that keep connections open, and what they write after an answer that should have no body.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import net from 'node:net';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import forDjango from '../../packages/django/dist/index.js';
import { FRAMEWORKS, serve, startGunicorn, startUvicorn } from './servers.mjs';
import { appending, workshop } from './workshop.mjs';

const { askDjango, forwardTo } = forDjango;

const URLS = String.raw`
import time
from django.http import HttpResponse, StreamingHttpResponse
from django.views.decorators.csrf import csrf_exempt
from rest_framework.decorators import api_view
from rest_framework.response import Response
FORGED = "HTTP/1.1 403 Forbidden\r\nContent-Length: 6\r\n\r\nforged"
streams = set()
def events(request):
    def ticks():
        streams.add(request)
        try:
            while True:
                yield "data: tick\n\n"
                time.sleep(0.02)
        finally:
            streams.discard(request)
    return StreamingHttpResponse(ticks(), content_type="text/event-stream")
def upload(request, status):
    return HttpResponse(FORGED, content_type="text/plain", status=status)
def switch(request):
    return HttpResponse(status=101, headers={"Connection": "Upgrade", "Upgrade": "websocket"})
urlpatterns += [
    path("own/<text>", csrf_exempt(lambda request, text: HttpResponse(text))),
    path("upload/<int:status>", upload),
    path("short", lambda request: HttpResponse("ok" + FORGED, headers={"Content-Length": "2"})),
    path("done", api_view(["POST"])(lambda request: Response({"done": True}, status=204))),
    path("events", events),
    path("streams", lambda request: HttpResponse(len(streams))),
    path("switch", switch),
]`;

// Django 3.2 would run the endless generator on the event loop, so under ASGI the stream is written beside it.
const ASGI = String.raw`
import asyncio
from django.core.asgi import get_asgi_application
django = get_asgi_application()
from harbour.urls import streams
async def application(scope, receive, send):
    if scope["path"] != "/events":
        return await django(scope, receive, send)
    streams.add(asyncio.current_task())
    await send({"type": "http.response.start", "status": 200, "headers": [(b"content-type", b"text/event-stream")]})
    await send({"type": "http.response.body", "body": b"data: tick\n\n", "more_body": True})
    while (await receive())["type"] != "http.disconnect":
        pass
    streams.discard(asyncio.current_task())
`;

const SERVERS = {
  'gunicorn with threads': (t, project) => startGunicorn(t, project, '--threads', '8'),
  uvicorn: startUvicorn,
};

/** Four visitors take turns, each of which is the odd request and then one of their own. Gives the wrong answers. */
async function crossings(odd, own) {
  const wrong = [];
  const visitor = async (name) => {
    for (let turn = 0; turn < 25; turn++) {
      await odd();
      const [{ status, text }, expected] = await own(`${name}${turn}`);
      if (status !== 200 || text !== expected) wrong.push([status, text]);
    }
  };
  await Promise.all([...'abcd'].map(visitor));
  return wrong;
}

async function eventually(read, expected) {
  for (let tries = 0; tries < 100 && (await read()) !== expected; tries++) await sleep(50);
  assert.equal(await read(), expected);
}

for (const [server, start] of Object.entries(SERVERS)) {
  test(`on ${server}`, async (t) => {
    t.mock.method(console, 'error', () => {});
    const origin = await start(t, workshop(t, { 'harbour/urls.py': appending(URLS), 'harbour/asgi.py': ASGI }));
    for (const [name, framework] of Object.entries(FRAMEWORKS)) {
      const { djangoRouter, path, view } = framework;
      const routes = [
        path('ported', [askDjango(origin), view(() => 'in')]),
        path('<path:rest>', forwardTo(origin, { timeout: 10_000 })),
      ];
      const browser = await serve(t, framework, djangoRouter(routes, { handlerDefault: view(() => 'Failed') }));
      const send = browser();
      const get = async (text) => [await send(`/own/${text}`), text];
      const post = async (text) => [await send(`/own/${text}`, { body: 'a=1' }), text];
      const ask = async () => [await send('/ported'), '"in"'];

      await t.test(`${name}: a page that reads as a response is nobody's answer`, async () => {
        const head = async () => assert.equal((await send('/upload/200', { method: 'HEAD' })).status, 200);
        assert.deepEqual(await crossings(head, get), []);
        assert.deepEqual(await crossings(head, ask), []);
        assert.deepEqual(await crossings(() => send('/upload/304'), get), []);
        // uvicorn breaks off an answer that is longer than it says.
        assert.deepEqual(await crossings(() => send('/short').catch(() => {}), get), []);
      });

      await t.test(`${name}: a 204 with a body costs the next POST nothing`, async () => {
        const done = async () => assert.equal((await send('/done', { body: '' })).status, 204);
        assert.deepEqual(await crossings(done, post), []);
      });

      await t.test(`${name}: a 101 is a 502`, { timeout: 5000 }, async () =>
        assert.equal((await send('/switch')).status, 502),
      );

      await t.test(`${name}: a client that leaves two pipelined streams leaves neither open`, async () => {
        const streams = async () => (await send('/streams')).text;
        const client = net.connect(browser.port, '127.0.0.1');
        client.write('GET /events HTTP/1.1\r\nHost: localhost\r\n\r\n'.repeat(2));
        await once(client, 'data');
        await eventually(streams, '2');
        client.destroy();
        await eventually(streams, '0');
      });
    }
  });
}
