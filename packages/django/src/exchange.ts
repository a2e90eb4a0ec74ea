// Express and Koa, as far as this package needs to know them. It also runs after the router, where no visit says which
// of them it is.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import { ImproperlyConfigured } from '@urlconf/core';
import { splitUrl } from '@urlconf/core/internal';

/** Express's `req` or Koa's `ctx`. */
interface Carrier {
  readonly originalUrl: string;
  readonly ip: string | undefined;
  readonly protocol: string;
}

/** One request and its response, with what the app trusts about the visitor. */
export interface Exchange {
  readonly carrier: Carrier;
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
  readonly trustsProxy: boolean;
  /** What a body parser has made of the body, if one has run. */
  parsedBody(): unknown;
  /** Sets the status and has the body sent. `setHeaders` is called at the moment that suits the framework. */
  answer(status: number, body: Readable | Buffer, setHeaders: () => void): void;
  /** Makes the outcome known in the framework's way. With `true`, the request goes on to the next middleware. */
  conclude(outcome: Promise<boolean | void>): Promise<void>;
}

interface ExpressRequest extends IncomingMessage, Carrier {
  readonly app: { get(setting: 'trust proxy fn'): (address: string | undefined, hop: number) => boolean };
  readonly body?: unknown;
}

interface KoaContext extends Carrier {
  readonly req: IncomingMessage & { readonly body?: unknown };
  readonly res: ServerResponse;
  readonly app: { readonly proxy: boolean };
  readonly request: { readonly body?: unknown };
  status: number;
  body: unknown;
  compress?: boolean;
}

function fromExpress(req: ExpressRequest, res: ServerResponse, next: (error?: unknown) => void): Exchange {
  return {
    carrier: req,
    req,
    res,
    trustsProxy: req.app.get('trust proxy fn')(req.socket.remoteAddress, 0),
    parsedBody: () => req.body,
    answer(status, body, setHeaders) {
      res.statusCode = status;
      setHeaders();
      if (Buffer.isBuffer(body)) res.end(body);
      else body.pipe(res);
    },
    // Express 4 does not look at a promise.
    conclude: (outcome) => outcome.then((goesOn) => void (goesOn && next()), next),
  };
}

function fromKoa(ctx: KoaContext, next: () => Promise<void>): Exchange {
  const { req, res } = ctx;
  if (!res) throw new ImproperlyConfigured("forwardTo() and askDjango() work in Express and Koa, on Node's request.");
  return {
    carrier: ctx,
    req,
    res,
    trustsProxy: ctx.app.proxy,
    parsedBody: () => ctx.request.body ?? req.body,
    answer(status, body, setHeaders) {
      ctx.status = status;
      ctx.body = body;
      // Koa has guessed one.
      res.removeHeader('Content-Type');
      setHeaders();
      // koa-compress would hold events back.
      if (String(res.getHeader('Content-Type')).startsWith('text/event-stream')) ctx.compress = false;
    },
    conclude: (outcome) => outcome.then((goesOn) => (goesOn ? next() : undefined)),
  };
}

export const exchangeOf = (args: readonly unknown[]): Exchange =>
  args.length > 2
    ? fromExpress(...(args as Parameters<typeof fromExpress>))
    : fromKoa(...(args as Parameters<typeof fromKoa>));

/** The path and query as the visitor sent them. */
export function targetOf({ carrier: { originalUrl } }: Exchange): string {
  if (originalUrl.startsWith('/')) return originalUrl;
  const { origin, path, suffix } = splitUrl(originalUrl);
  return (origin && !path ? '/' : path) + suffix;
}
