import type { IncomingMessage } from 'node:http';
import { ImproperlyConfigured } from '@urlconf/core';
import { checkOptions, show, splitUrl } from '@urlconf/core/internal';
import { createProxyServer } from 'http-proxy-3';
import { exchangeOf, type Exchange } from './exchange';
import { copyResponseHeaders, hasBody, requestHeaders } from './headers';

export interface ForwardOptions {
  /** How many milliseconds Django may stay silent, before its answer or within it. A minute by default. */
  readonly timeout?: number;
}

const DEFAULT_TIMEOUT = 60_000;
const LONGEST_TIMEOUT = 2 ** 31 - 1;

class GatewayError extends Error {
  override name = 'GatewayError';
  statusCode: number;
  expose = false;

  constructor(
    public status: 502 | 504,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
    this.statusCode = status;
  }
}

/** A view, for Express or Koa, that hands the request to the Django site at `origin`, and its answer back. */
export function forwardTo(origin: string | URL, options: ForwardOptions = {}): (...args: unknown[]) => Promise<void> {
  const isTimeout = (value: unknown): boolean => typeof value === 'number' && value > 0 && value <= LONGEST_TIMEOUT;
  checkOptions('forwardTo()', options, { timeout: ['a positive number of milliseconds', isTimeout] });
  const target = URL.canParse(String(origin)) ? new URL(origin) : undefined;
  if (!target || !/^https?:$/.test(target.protocol) || target.href !== `${target.origin}/`) {
    throw new ImproperlyConfigured(
      `forwardTo() takes a scheme, a host and perhaps a port, as in 'http://127.0.0.1:8000', not ${show(origin)}.`,
    );
  }
  return function django(...args) {
    const exchange = exchangeOf(args);
    return exchange.conclude(forward(exchange, target, options.timeout ?? DEFAULT_TIMEOUT));
  };
}

async function forward(exchange: Exchange, target: URL, timeout: number): Promise<void> {
  const { req, res } = exchange;
  if (hasBody(req) && req.readableDidRead) {
    throw new ImproperlyConfigured(
      "forwardTo() cannot pass this request's body on, because earlier middleware has read it. Put body parsers on the routes that Node serves, not in front of the router.",
    );
  }
  const upstream = req.socket.destroyed ? undefined : await ask(exchange, target, timeout);
  if (!upstream) return;
  // An answer that breaks off must not look whole.
  upstream.on('error', (error) => res.destroy(error));
  exchange.answer(upstream.statusCode as number, upstream);
  copyResponseHeaders(upstream, res);
}

/** Django's response, or nothing if the client leaves first. */
function ask(exchange: Exchange, target: URL, timeout: number): Promise<IncomingMessage | undefined> {
  const { req, res, originalUrl } = exchange;
  const { origin, path, suffix } = splitUrl(originalUrl);
  const proxy = createProxyServer({
    target: {
      protocol: target.protocol,
      hostname: target.hostname,
      host: target.hostname,
      port: Number(target.port || (target.protocol === 'https:' ? 443 : 80)),
    },
    method: req.method,
    buffer: req,
    ignorePath: true,
    selfHandleResponse: true,
  });
  // The library takes its headers from the request, and changes them there. A stand-in with no method keeps it from
  // that, and from dropping the framing of a DELETE's body.
  const standIn = { url: '/', headers: requestHeaders(exchange), socket: req.socket, on: req.on.bind(req) };

  return new Promise((resolve, reject) => {
    proxy.on('proxyReq', (outgoing, _req, _res, _options, socket) => {
      // The library would tidy the path up as a URL.
      outgoing.path = (origin && !path ? '/' : path) + suffix;
      socket.setTimeout(timeout, () =>
        outgoing.destroy(new GatewayError(504, `Django at ${target.origin} was silent for ${timeout} ms.`)),
      );
      // Whatever Django has not taken of the body must still be read, or the client's connection would stall.
      outgoing.on('close', () => req.unpipe(outgoing).resume());
    });
    proxy.on('proxyRes', resolve);
    res.on('close', () => resolve(undefined));
    proxy.web(standIn as unknown as IncomingMessage, res, (cause) => {
      reject(
        cause instanceof GatewayError
          ? cause
          : new GatewayError(502, `Django at ${target.origin} did not answer: ${cause.message}`, { cause }),
      );
    });
  });
}
