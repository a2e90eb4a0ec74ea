// A small notes service. Bun, Deno and Workers serve this file's default export as it is, and main.ts does so on Node.
import {
  BadRequest,
  djangoRouter,
  Http404,
  include,
  methods,
  mount,
  path,
  redirectTo,
  type View,
} from '@urlconf/fetch';
import { Hono } from 'hono';

const notes = ['Buy milk', 'Call the harbour office'];

const stamp: View = async (_c, next) => {
  const response = await next();
  response.headers.set('x-served-by', 'notes');
  return response;
};

const list: View = (c) => Response.json(notes.map((text, id) => ({ text, url: c.reverse('notes:show', { id }) })));

const add: View = async (c) => {
  const text = await c.request.text();
  if (text === '') throw new BadRequest('A note needs some text.');
  return c.redirect(c.reverse('notes:show', { id: notes.push(text) - 1 }), 303);
};

const show: View<{ id: number }> = (c) => {
  const text = notes.at(c.params.id);
  if (text === undefined) throw new Http404(`There is no note ${c.params.id}.`);
  return Response.json({ text, url: c.reverse.current({}, { absolute: true }) });
};

const download: View = () => {
  const lines = new ReadableStream<string>({
    start(controller) {
      for (const text of notes) controller.enqueue(`${text}\n`);
      controller.close();
    },
  });
  return new Response(lines.pipeThrough(new TextEncoderStream()), { headers: { 'Content-Type': 'text/plain' } });
};

// What has not moved to the table yet.
const old = new Hono().post('/echo', async (c) => c.json({ path: c.req.path, body: await c.req.text() }));

const noteRoutes = [
  path('', methods({ GET: list, POST: add }), { name: 'list' }),
  path('<int:id>/', methods({ GET: show }), { name: 'show' }),
  path('all.txt', methods({ GET: download }), { name: 'download' }),
];

const urlpatterns = [
  path('', redirectTo('notes:list')),
  path('notes/', include(noteRoutes, { appName: 'notes' })),
  mount('old/', old),
];

declare module '@urlconf/fetch' {
  interface Register {
    urlpatterns: typeof urlpatterns;
    strict: true;
  }
}

export default djangoRouter(urlpatterns, {
  use: stamp,
  allowedHosts: ['127.0.0.1', 'localhost'],
  handler400: (_c, error) => Response.json({ error: error.message }),
  handler404: (c) => Response.json({ error: 'Nothing is here.', notes: c.reverse('notes:list') }),
});
