// Express and Koa, as far as forwarding needs to know them. It also runs after the router, where no visit says which
// of them it is.
import type { IncomingMessage, ServerResponse } from 'node:http';

/** One request and its response, with what the app trusts about the client. */
export interface Exchange {
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
  readonly originalUrl: string;
  readonly ip: string | undefined;
  readonly protocol: string;
  readonly trustsProxy: boolean;
  /** Sets the status and has the body sent. Headers may still be set straight after. */
  answer(status: number, body: IncomingMessage): void;
  /** Makes the outcome known in the framework's way. */
  conclude(outcome: Promise<void>): Promise<void>;
}

type Client = Pick<Exchange, 'originalUrl' | 'ip' | 'protocol'>;

interface ExpressRequest extends IncomingMessage, Client {
  readonly app: { get(setting: 'trust proxy fn'): (address: string | undefined, hop: number) => boolean };
}

interface KoaContext extends Client {
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
  readonly app: { readonly proxy: boolean };
  status: number;
  body: unknown;
}

const clientOf = ({ originalUrl, ip, protocol }: Client): Client => ({ originalUrl, ip, protocol });

function fromExpress(req: ExpressRequest, res: ServerResponse, next: (error: unknown) => void): Exchange {
  return {
    req,
    res,
    ...clientOf(req),
    trustsProxy: req.app.get('trust proxy fn')(req.socket.remoteAddress, 0),
    answer(status, body) {
      res.statusCode = status;
      body.pipe(res);
    },
    // Express 4 does not look at a promise.
    conclude: (outcome) => outcome.catch(next),
  };
}

function fromKoa(ctx: KoaContext): Exchange {
  const { req, res } = ctx;
  return {
    req,
    res,
    ...clientOf(ctx),
    trustsProxy: ctx.app.proxy,
    answer(status, body) {
      Object.assign(ctx, { status, body });
      // Koa has guessed one.
      res.removeHeader('Content-Type');
    },
    conclude: (outcome) => outcome,
  };
}

export const exchangeOf = (args: readonly unknown[]): Exchange =>
  args.length > 2 ? fromExpress(...(args as Parameters<typeof fromExpress>)) : fromKoa(args[0] as KoaContext);
