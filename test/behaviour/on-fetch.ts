// The shared vocabulary for Fetch. It needs nothing of Node, since test/runtimes also runs it on Bun, Deno and workerd.
import { asHttpError, splitUrl } from '@urlconf/core/adapter';
import { djangoRouter, mount } from '@urlconf/fetch';
import { thenDo, type Framework } from './vocabulary';

const urlOf = (c: any): string => c.url.slice(splitUrl(c.url).origin.length);

/** The function that `mount` makes of a router. The suite also puts routers where Express and Koa take middleware. */
const asMiddleware = (router: any) => (mount('', router) as any).target;

/** Where Express and Koa have an app, Fetch has an outer router, which mounts the middleware at its root. */
export function appOf(middleware: any[], trustProxy: boolean, errors: any[], reports: any[]) {
  jest.spyOn(console, 'error').mockImplementation((error) => reports.push(error));
  // An app hands on even the paths that a router refuses, so this one is not shown the real path.
  function hidePath(c: any, next: any) {
    c.request = new Request('http://localhost/');
    return next();
  }
  async function catchErrors(c: any, next: any) {
    c.request = c.originalRequest;
    try {
      return await next();
    } catch (error) {
      errors.push(error);
      const { status, statusCode = 500 } = asHttpError(error) as any;
      return new Response('Failed', { status: Number.isInteger(status) ? status : statusCode });
    }
  }
  const notFound = () => new Response('Not Found', { status: 404 });
  return djangoRouter([mount('', [catchErrors, ...middleware, notFound])], { use: hidePath, trustProxy });
}

export const onFetch: Framework = {
  djangoRouter(table, options) {
    const router = djangoRouter(table, options);
    const { dispatcher, reverse, attach, matchRequest, notFound } = router;
    return Object.assign(asMiddleware(router), { dispatcher, reverse, attach, matchRequest, notFound });
  },
  view: (body) => (c: any, error: any) =>
    thenDo(body(c, error), (value) =>
      typeof value === 'string'
        ? new Response(value, {
            headers: [
              ['Content-Type', 'text/html'],
              ['Content-Length', String(Buffer.byteLength(value))],
            ],
          })
        : Response.json(value ?? null),
    ),
  before: (action) => (c: any, next: any) => thenDo(action(c), () => next()),
  handOver: (action) => (_c: any, next: any) => new Promise((resolve) => action(() => resolve(next()))),
  // Fetch has no mounts but the table's, so this does by hand what app.use(prefix) does.
  at: (where, middleware) => (c: any, next: any) => {
    const prefix = where.replace(/\/$/, '');
    const { origin, path, suffix } = splitUrl(c.url);
    if (!`${path}/`.startsWith(`${prefix}/`)) return next();
    const outside = { request: c.request, mountPath: c.mountPath };
    const inside = {
      request: new Request(origin + (path.slice(prefix.length) || '/') + suffix, c.request),
      mountPath: c.mountPath + prefix,
    };
    async function within(place: object, other: object, action: () => unknown) {
      Object.assign(c, place);
      try {
        return await action();
      } finally {
        Object.assign(c, other);
      }
    }
    const run = ([first, ...rest]: any[]): unknown =>
      first ? first(c, () => run(rest)) : within(outside, inside, next);
    return within(inside, outside, () => run([middleware].flat()));
  },
  locals: (c) => c.state,
  urlOf,
  queryOf: (c) => {
    const query = new URL(c.url).searchParams;
    return Object.fromEntries(
      [...query].map(([key, value]) => [key, query.getAll(key).length > 1 ? query.getAll(key) : value]),
    );
  },
  unrouted: (url, { host = 'a.test', ...headers } = {}) => new Request(`http://${host}${url}`, { headers }),
  rewrite: (c, url) => void (c.request = new Request(new URL(c.url).origin + url, c.request)),
  headerOf: (c, name) => c.headers.get(name) ?? undefined,
  setMethod: (c, method) => void (c.request = new Request(c.url, { method, headers: c.headers })),
  setHeader: (c, name, value) => c.setHeader(name, value),
};
