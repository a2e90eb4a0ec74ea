// One vocabulary for every adapter, so that each behaviour is written once and run on all of them.
import type http from 'node:http';
import type supertest from 'supertest';

/** `req`, `ctx` or `c`. */
export type Carrier = any;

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
}

/** A framework with an app of its own on Node. */
export interface Served extends Framework {
  /** `errors` receives what reaches the framework's own error handling, and `reports` what the router logs. */
  listener(middleware: any[], trustProxy: boolean, errors: any[], reports: any[]): http.RequestListener;
}

export const thenDo = (value: any, action: (value: any) => unknown) =>
  value?.then ? value.then(action) : action(value);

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

export interface Tools extends Framework {
  /** `test`, for what only Node's request and response can do. */
  readonly nodeTest: jest.It;
  /** `test`, for what takes a framework's own features, such as its redirect. */
  readonly frameworkTest: jest.It;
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

export const ON_NODE = /Express|Koa|node:http/;

export type Suite = (tools: Unbound<Tools>) => void;

export const toolsFor = (
  name: string,
  framework: Framework,
  start: (middleware: any[], trustProxy: boolean) => Promise<Site>,
): Unbound<Tools> => ({
  ...framework,
  isFetch: name === 'Fetch',
  nodeTest: name === 'Fetch' ? test.skip : test,
  frameworkTest: name === 'node:http' ? test.skip : test,
  serve: (...middleware) => start(middleware, false),
  serveBehindProxy: (...middleware) => start(middleware, true),
  echo: framework.view(({ params }) => params),
  say: (text) => framework.view(() => text),
});

export const throwing = (thrown: unknown) => () => {
  throw thrown;
};
