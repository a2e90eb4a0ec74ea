// The things in which runtimes differ, and that the example has no use for.
import { djangoRouter, i18nPatterns, mount, path, rePath, reverse, reverseLazy } from '@urlconf/fetch';

async function addCookie(_c, next) {
  const response = await next();
  if (response.status !== 101) response.headers.append('set-cookie', 'added=1');
  return response;
}

function echoSocket(c) {
  const echo = (socket) => socket.addEventListener('message', ({ data }) => socket.send(`${c.params.room} ${data}`));
  if (globalThis.Deno) {
    const { socket, response } = globalThis.Deno.upgradeWebSocket(c.request);
    echo(socket);
    return response;
  }
  if (globalThis.Bun) {
    c.env.upgrade(c.request, { data: c.params.room });
    return new Response(null, { status: 101 });
  }
  const [webSocket, own] = Object.values(new globalThis.WebSocketPair());
  own.accept();
  echo(own);
  return new Response(null, { status: 101, webSocket });
}

function endless() {
  const start = (controller) => controller.enqueue(new TextEncoder().encode('data: first\n\n'));
  const pull = () => new Promise((resolve) => setTimeout(resolve, 5000));
  return new Response(new ReadableStream({ start, pull }), { headers: { 'content-type': 'text/event-stream' } });
}

async function ambient(c) {
  const view = async () => (await Promise.resolve(), Response.json([reverse('own'), reverseLazy('own')]));
  try {
    return await djangoRouter([path('<org>/ambient', view, { name: 'own', sticky: ['org'] })], { ambient: true }).fetch(
      c.request,
    );
  } catch (error) {
    return Response.json(error.message);
  }
}

const cookies = () => new Response('', { headers: ['a=1', 'b=2'].map((value) => ['set-cookie', value]) });
const say = (text) => () => new Response(text);
const readFirst = async (c, next) => (await c.request.text(), next());

const pages = [
  path('redirect', (c) => Response.redirect(new URL('/elsewhere', c.url).href)),
  path('cookies', cookies),
  path('fetched', (c) => fetch(new URL('cookies', c.url))),
  path('events', endless),
  path('rooms/<room>', echoSocket),
  path('silent', () => {}),
  rePath(String.raw`^regex/(?P<word>\w+)$`, (c) => Response.json(c.params)),
];

const router = djangoRouter(
  [
    ...i18nPatterns(pages, { languages: ['de'] }),
    path('<org>/ambient', ambient),
    path('text', say('text')),
    path('admin/', say('admin')),
    path('x/admin/', say('x/admin')),
    path('old/private/<path:rest>', () => new Response('guarded', { status: 403 })),
    mount('old/', { fetch: (request) => new Response(`mounted ${new URL(request.url).pathname}`) }),
    mount('spent/', [readFirst, { fetch: (request) => Response.json(request.bodyUsed) }]),
  ],
  { use: addCookie, debug: true, onError() {} },
);

export default globalThis.Bun
  ? { ...router, websocket: { message: (socket, data) => socket.send(`${socket.data} ${data}`) } }
  : router;
