// The shared vocabulary for Fetch, on @hono/node-server. A few lines here play the part of Express's or Koa's app.
import { getRequestListener } from '@hono/node-server';
import { parse } from 'node:querystring';
import { statusOf } from '@urlconf/core/internal';
import { djangoRouter } from '@urlconf/fetch';
import { asViews } from '../../packages/fetch/src/mount';
import { FetchContext } from '../../packages/fetch/src/context';
import { onion } from '../../packages/fetch/src/adapter';
import type { Framework } from './frameworks';

const thenDo = (value: any, action: (value: any) => unknown) => (value?.then ? value.then(action) : action(value));
const urlOf = (c: any): string => c.url.replace(/^\w+:\/\/[^/]*/, '');

export const onFetch: Framework = {
  djangoRouter(table, options) {
    const router = djangoRouter(table, options);
    const { dispatcher, reverse, attach, matchRequest, notFound } = router;
    return Object.assign(asViews(router) as object, { dispatcher, reverse, attach, matchRequest, notFound });
  },
  view: (body) => (c: any, error: any) =>
    thenDo(body(c, error), (value) =>
      typeof value === 'string'
        ? new Response(value, {
            headers: [
              ['Content-Type', 'text/html'],
              ['Content-Length', String(Buffer.byteLength(value))],
              ...(c.state.headers ?? []),
            ],
          })
        : Response.json(value ?? null),
    ),
  before: (action) => (c: any, next: any) => thenDo(action(c), () => next()),
  handOver: (action) => (_c: any, next: any) => new Promise((resolve) => action(() => resolve(next()))),
  at: (where, middleware) => async (c: any, next: any) => {
    const prefix = where.replace(/\/$/, '');
    const [path] = urlOf(c).split('?');
    if (path !== prefix && !path.startsWith(`${prefix}/`)) return next();
    const detour = c.detour({ prefix, path: path.slice(prefix.length) || '/' });
    detour.enter();
    try {
      return await onion.run(c, [middleware].flat(), () => (detour.leave(), next().finally(detour.enter)));
    } finally {
      detour.leave();
    }
  },
  locals: (c) => c.state,
  urlOf,
  queryOf: (c) => parse(new URL(c.url).search.slice(1)),
  unrouted: (url, { host = 'a.test', ...headers } = {}) => new Request(`http://${host}${url}`, { headers }),
  rewrite: (c, url) => void (c.request = new Request(new URL(c.url).origin + url, c.request)),
  headerOf: (c, name) => c.headers.get(name) ?? undefined,
  setMethod: (c, method) => void (c.request = new Request(c.url, { method, headers: c.headers })),
  setHeader: (c, name, value) => void (c.state.headers ??= new Headers()).set(name, value),
  listener(middleware, trustsProxy, errors, reports) {
    jest.spyOn(console, 'error').mockImplementation((error) => reports.push(error));
    async function fetch(request: Request) {
      const c: any = new FetchContext(request, trustsProxy);
      let response: Response;
      try {
        response = (await onion.run(c, [...middleware], () =>
          Promise.resolve(new Response('Not Found', { status: 404 })),
        )) as Response;
      } catch (error: any) {
        errors.push(error);
        response = new Response('Failed', { status: statusOf(error) });
      }
      for (const [name, value] of c.state.headers ?? []) response.headers.set(name, value);
      return response;
    }
    return getRequestListener(fetch, { overrideGlobalObjects: false });
  },
};
