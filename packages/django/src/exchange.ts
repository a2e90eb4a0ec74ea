// Express and Koa, as far as this package needs to know them. It also runs after the router, where no visit says which
// of them it is, and on Node's bare request.
import { STATUS_CODES, type IncomingMessage, type ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import { ImproperlyConfigured } from '@urlconf/core';
import { continuationIn, currentVisit, splitUrl, statusOf } from '@urlconf/core/internal';

/** Express's `req` or Koa's `ctx`. Node's bare request has none of these. */
interface Carrier {
  readonly originalUrl?: string;
  readonly ip?: string;
  readonly protocol?: string;
}

/** One request and its response, with what the app trusts about the visitor. */
export interface Exchange {
  readonly carrier: Carrier;
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
  readonly trustsProxy: boolean;
  /** What a body parser has made of the body, if one has run. */
  parsedBody(): unknown;
  /** The body's bytes or text, if a parser or the platform has kept them. */
  rawBody(): unknown;
  /** Sets the status and has the body sent. `setHeaders` is called at the moment that suits the framework. */
  answer(status: number, body: Readable | Buffer, setHeaders: () => void): void;
  /** Makes the outcome known in the framework's way. With `true`, the request goes on to the next middleware. */
  conclude(outcome: Promise<boolean | void>): Promise<void>;
}

type Next = (error?: unknown) => unknown;

/** Where body parsers leave their work. */
interface Parsed {
  readonly body?: unknown;
  readonly rawBody?: unknown;
}

interface ExpressRequest extends IncomingMessage, Carrier, Parsed {
  readonly app?: {
    get?(setting: 'trust proxy fn'): ((address: string | undefined, hop: number) => boolean) | undefined;
  };
  readonly next?: Next;
}

interface KoaContext extends Carrier {
  readonly req: IncomingMessage & Parsed;
  readonly res: ServerResponse;
  readonly app: { readonly proxy: boolean };
  readonly request: Parsed;
  status: number;
  body: unknown;
  compress?: boolean;
}

function goOn(next: Next | undefined): unknown {
  if (next) return next();
  throw new ImproperlyConfigured('askDjango() needs a view after it, and so cannot be an error handler or a server.');
}

function fromExpress(req: ExpressRequest, res: ServerResponse, next: Next | undefined): Exchange {
  const fail = next ?? req.next ?? ((error) => failAlone(req, res, error));
  return {
    carrier: req,
    req,
    res,
    trustsProxy: req.app?.get?.('trust proxy fn')?.(req.socket.remoteAddress, 0) ?? false,
    parsedBody: () => req.body,
    rawBody: () => req.rawBody,
    answer(status, body, setHeaders) {
      res.statusCode = status;
      setHeaders();
      if (Buffer.isBuffer(body)) res.end(body);
      else body.pipe(res);
    },
    // Express 4 does not look at a promise.
    conclude: (outcome) => outcome.then((goesOn) => void (goesOn && goOn(next))).catch((error) => void fail(error)),
  };
}

/** A router takes the rejection of its error handler. With neither a router nor a framework, nothing else would answer. */
function failAlone(req: ExpressRequest, res: ServerResponse, error: unknown): void {
  if (currentVisit(req)?.handled) throw error;
  const status = statusOf(error);
  console.error(error);
  if (res.headersSent) res.destroy();
  else res.writeHead(status, { 'Content-Type': 'text/plain' }).end(STATUS_CODES[status]);
}

function fromKoa(ctx: KoaContext, next: Next | undefined): Exchange {
  const { req, res } = ctx;
  return {
    carrier: ctx,
    req,
    res,
    trustsProxy: ctx.app.proxy,
    parsedBody: () => ctx.request.body ?? req.body,
    rawBody: () => req.rawBody ?? ctx.request.rawBody,
    answer(status, body, setHeaders) {
      ctx.status = status;
      ctx.body = body;
      // Koa has guessed one.
      res.removeHeader('Content-Type');
      setHeaders();
      // koa-compress would hold events back.
      if (String(res.getHeader('Content-Type')).startsWith('text/event-stream')) ctx.compress = false;
    },
    conclude: (outcome) => outcome.then(async (goesOn) => void (goesOn && (await goOn(next)))),
  };
}

const isResponse = (value: unknown): value is ServerResponse =>
  typeof (value as Partial<ServerResponse> | undefined)?.writeHead === 'function';

/** `args` are those of a view, of middleware or of an error handler. */
export function exchangeOf(args: readonly unknown[]): Exchange {
  const [first, second] = args;
  const { next } = continuationIn(args);
  if (isResponse(second)) return fromExpress(first as ExpressRequest, second, next);
  if (isResponse((first as Partial<KoaContext> | undefined)?.res)) return fromKoa(first as KoaContext, next);
  throw new ImproperlyConfigured("forwardTo() and askDjango() work in Express and Koa, on Node's request.");
}

/** The path and query as the visitor sent them. */
export function targetOf({ req, carrier: { originalUrl = req.url ?? '/' } }: Exchange): string {
  if (originalUrl.startsWith('/')) return originalUrl;
  const { origin, path, suffix } = splitUrl(originalUrl);
  return (origin && !path ? '/' : path) + suffix;
}
