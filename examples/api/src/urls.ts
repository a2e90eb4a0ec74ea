import { json } from 'node:stream/consumers';
import {
  BadRequest,
  Http404,
  include,
  methods,
  path,
  type ErrorHandler,
  type QueryValues,
  type View,
} from '@urlconf/koa';

class Note {
  constructor(
    readonly id: number,
    readonly text: string,
  ) {}
}

const notes = new Map([[1, new Note(1, 'Check the tide table')]]);
let lastId = notes.size;

const LARGEST_BODY = 10_000;

const filters = { q: 'str', limit: { converter: 'int', default: 20 } } as const;

const listNotes: View<unknown, unknown, QueryValues<typeof filters>> = (ctx) => {
  const { q = '', limit } = ctx.queryParams;
  const found = [...notes.values()].filter(({ text }) => text.includes(q)).slice(0, limit);
  ctx.body = found.map((note) => ({ ...note, url: ctx.objectUrl(note) }));
};

const addNote: View = async (ctx) => {
  if (!(ctx.request.length <= LARGEST_BODY)) throw new BadRequest(`Send a Content-Length of at most ${LARGEST_BODY}.`);
  const body = (await json(ctx.req).catch(() => null)) as { text?: unknown } | null;
  if (typeof body?.text !== 'string') throw new BadRequest('Send JSON such as {"text": "Buy boots"}.');
  const note = new Note(++lastId, body.text);
  notes.set(note.id, note);
  ctx.status = 201;
  ctx.set('Location', ctx.objectUrl(note));
  ctx.body = note;
};

function findNote(id: number): Note {
  const note = notes.get(id);
  if (!note) throw new Http404(`There is no note ${id}.`);
  return note;
}

const showNote: View<{ id: number }> = (ctx) => {
  ctx.body = findNote(ctx.params.id);
};

const deleteNote: View<{ id: number }> = (ctx) => {
  notes.delete(findNote(ctx.params.id).id);
  ctx.status = 204;
};

const NOTE = { $ref: '#/components/schemas/Note' };
const inJson = (description: string, schema: object): object => ({
  description,
  content: { 'application/json': { schema } },
});
const objectWith = (properties: object): object => ({ type: 'object', properties, required: Object.keys(properties) });

const api = [
  path('notes', methods({ GET: listNotes, POST: addNote }), {
    name: 'notes',
    query: filters,
    meta: {
      openapi: {
        get: { summary: 'List the notes', responses: { 200: inJson('The notes', { type: 'array', items: NOTE }) } },
        post: {
          summary: 'Add a note',
          requestBody: { ...inJson('Its text', objectWith({ text: { type: 'string' } })), required: true },
          responses: { 201: inJson('The new note', NOTE) },
        },
      },
    },
  }),
  path('notes/<int:id>', methods({ GET: showNote, DELETE: deleteNote }), {
    name: 'note',
    model: Note,
    meta: {
      openapi: {
        get: { summary: 'Read a note', responses: { 200: inJson('The note', NOTE) } },
        delete: { summary: 'Delete a note', responses: { 204: { description: 'It is gone' } } },
      },
    },
  }),
];

/** What all the API's routes share. */
const openapi = {
  info: { title: 'Notes', version: '1' },
  components: { schemas: { Note: objectWith({ id: { type: 'integer' }, text: { type: 'string' } }) } },
  responses: { default: inJson('An error', objectWith({ error: { type: 'string' } })) },
};

/** It takes every status, so it keeps a server error's message to itself. */
const explain: ErrorHandler = (ctx, error) => (ctx.body = { error: ctx.status < 500 ? error.message : ctx.message });

export const urlpatterns = [
  path('', (ctx) => (ctx.body = { notes: ctx.reverse('api:notes', {}, { absolute: true }) }), { name: 'root' }),
  path('v1/', include(api, { appName: 'api', namespace: 'v1', handlerDefault: explain }), {
    trailingSlash: 'ignore',
    meta: { openapi },
  }),
];

export const handler404: ErrorHandler = (ctx) => (ctx.body = `Nothing is here. Start at ${ctx.reverse('root')}.`);

declare module '@urlconf/koa' {
  interface Register {
    urlpatterns: typeof urlpatterns;
    strict: true;
  }
}
