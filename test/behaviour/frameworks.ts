// One vocabulary for Express, Koa and Fetch, so that each behaviour is written once and run on all of them.
import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import * as forExpress from '@urlconf/express';
import * as forKoa from '@urlconf/koa';
import koaMount from 'koa-mount';
import supertest from 'supertest';
import { onFetch } from './on-fetch';

/** `req`, `ctx` or `c`. */
type Carrier = any;

export interface Framework {
  readonly djangoRouter: (table: any, options?: Record<string, any>) => any;
  /** A view or error handler that answers with what `body` returns: text as it is, anything else as JSON. */
  view(body: (carrier: Carrier, error: any) => unknown): any;
  /** Middleware that goes on once `action` has finished. */
  before(action: (carrier: Carrier) => unknown): any;
  /** Middleware that hands its `next` to `action`, to be called from anywhere. */
  handOver(action: (next: () => void) => void): any;
  at(prefix: string, middleware: any): any;
  locals(carrier: Carrier): any;
  /** The path and query, below any mount. */
  urlOf(carrier: Carrier): string;
  queryOf(carrier: Carrier): any;
  /** What `matchRequest` takes. */
  unrouted(url: string, headers?: Record<string, string>): any;
  rewrite(carrier: Carrier, url: string): void;
  headerOf(carrier: Carrier, name: string): string | undefined;
  setMethod(carrier: Carrier, method: string): void;
  /** Sets a header of the coming response. */
  setHeader(carrier: Carrier, name: string, value: string): void;
  /** `errors` receives what reaches the framework's own error handling, and `reports` what the router logs. */
  listener(middleware: any[], trustProxy: boolean, errors: any[], reports: any[]): http.RequestListener;
}

const thenDo = (value: any, action: (value: any) => unknown) => (value?.then ? value.then(action) : action(value));

const onNode = {
  urlOf: (r: Carrier) => r.url,
  queryOf: (r: Carrier) => r.query,
  unrouted: (url: string, headers = {}) => ({
    url,
    method: 'GET',
    socket: {},
    headers: { host: 'a.test', ...headers },
  }),
  rewrite: (r: Carrier, url: string) => void (r.url = url),
  headerOf: (r: Carrier, name: string) => r.headers[name],
  setMethod: (r: Carrier, method: string) => void (r.method = method),
  setHeader: (r: Carrier, name: string, value: string) => void r.res.setHeader(name, value),
};

const express = (createApp: any): Framework => ({
  ...onNode,
  djangoRouter: forExpress.djangoRouter,
  view: (body) => (req: any, res: any, error: any) =>
    thenDo(body(req, error), (value) => (typeof value === 'string' ? res.send(value) : res.json(value))),
  before: (action) => (req: any, _res: any, next: any) => thenDo(action(req), () => next()),
  handOver: (action) => (_req: any, _res: any, next: any) => action(next),
  at: (prefix, middleware) => createApp.Router().use(prefix, middleware),
  locals: (req) => req.res.locals,
  listener(middleware, trustProxy, errors, reports) {
    jest.spyOn(console, 'error').mockImplementation((error) => reports.push(error));
    const app = createApp().set('trust proxy', trustProxy).use(middleware);
    return app.use((error: any, _req: any, _res: any, next: any) => next(errors.push(error) && error));
  },
});

const koa = (Koa: any): Framework => ({
  ...onNode,
  djangoRouter: forKoa.djangoRouter,
  view: (body) => (ctx: any, error: any) => thenDo(body(ctx, error), (value) => (ctx.body = value)),
  before: (action) => (ctx: any, next: any) => thenDo(action(ctx), () => next()),
  handOver: (action) => (_ctx: any, next: any) => new Promise((resolve) => action(() => resolve(next()))),
  at: (prefix, middleware) => koaMount(prefix, middleware),
  locals: (ctx) => ctx.state,
  listener(middleware, trustProxy, errors, reports) {
    const app = new Koa({ proxy: trustProxy });
    app.on('error', (error: any) => errors.includes(error) || reports.push(error));
    app.use((_ctx: any, next: any) => next().catch((error: Error) => Promise.reject((errors.push(error), error))));
    for (const each of middleware) app.use(each);
    return app.callback();
  },
});

const MAJORS: [string, Framework][] = [
  ['Express 4', express(jest.requireActual('express4'))],
  ['Express 5', express(jest.requireActual('express'))],
  ['Koa 2', koa(jest.requireActual('koa2'))],
  ['Koa 3', koa(jest.requireActual('koa'))],
  ['Fetch', onFetch],
];

export interface Answer {
  readonly status: number | undefined;
  readonly headers: http.IncomingHttpHeaders;
  readonly text: string;
}

export interface Site {
  readonly http: ReturnType<typeof supertest>;
  /** Sends the target exactly as it is, which supertest would tidy up. */
  readonly raw: (target: string, options?: http.RequestOptions) => Promise<Answer>;
  readonly port: number;
  readonly errors: any[];
  readonly reports: any[];
}

const servers: http.Server[] = [];

afterEach(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
  jest.restoreAllMocks();
});

async function start(framework: Framework, middleware: any[], trustProxy: boolean): Promise<Site> {
  const errors: any[] = [];
  const reports: any[] = [];
  const server = http.createServer(framework.listener(middleware, trustProxy, errors, reports));
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const raw: Site['raw'] = async (path, options) => {
    const [response] = await once(http.request({ host: '127.0.0.1', port, path, ...options }).end(), 'response');
    let text = '';
    for await (const chunk of response.setEncoding('utf8')) text += chunk;
    return { status: response.statusCode, headers: response.headers, text };
  };
  return { http: supertest(server), raw, port, errors, reports };
}

export interface Tools extends Framework {
  /** `test`, for what only Node's request and response can do. */
  readonly nodeTest: jest.It;
  readonly isFetch: boolean;
  serve(...middleware: any[]): Promise<Site>;
  serveBehindProxy(...middleware: any[]): Promise<Site>;
  /** A view that answers with its `params`. */
  readonly echo: any;
  say(text: string): any;
}

type Unbound<T> = {
  [K in keyof T]: T[K] extends jest.It ? T[K] : T[K] extends (...args: infer A) => infer R ? (...args: A) => R : T[K];
};

export const ON_NODE = /Express|Koa/;

export function onEveryFramework(suite: (tools: Unbound<Tools>) => void, only = /./): void {
  describe.each(MAJORS.filter(([name]) => only.test(name)))('%s', (name, framework) =>
    suite({
      ...framework,
      isFetch: name === 'Fetch',
      nodeTest: name === 'Fetch' ? test.skip : test,
      serve: (...middleware) => start(framework, middleware, false),
      serveBehindProxy: (...middleware) => start(framework, middleware, true),
      echo: framework.view(({ params }) => params),
      say: (text) => framework.view(() => text),
    }),
  );
}

export const throwing = (thrown: unknown) => () => {
  throw thrown;
};
