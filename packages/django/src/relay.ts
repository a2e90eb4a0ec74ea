import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { isBodiless } from './connections';
import type { Exchange } from './exchange';
import { copyHeaders } from './headers';
import { Page } from './page';

/** Gives the visitor a response of Django's. */
export function relay(response: IncomingMessage, exchange: Exchange): void {
  const { req, res } = exchange;
  const { statusCode = 502, headers } = response;
  Page.of(exchange)?.yieldToDjango();
  const setHeaders = (): void => copyHeaders(response, res);
  if (isBodiless(req.method, statusCode)) {
    response.resume();
    return exchange.answer(statusCode, Readable.from([]), setHeaders);
  }
  // Most answers arrive in one piece. Sent as one, they have Node spoil a Latin-1 Content-Disposition.
  if (response.complete && headers['content-disposition'] === undefined)
    return exchange.answer(statusCode, (response.read() as Buffer | null) ?? Buffer.alloc(0), setHeaders);

  // An answer that breaks off must not look whole.
  response.on('error', (error) => res.destroy(error));
  if (headers['content-length'] === undefined) res.once('pipe', (source) => sendAtOnce(source, res));
  exchange.answer(statusCode, response, setHeaders);
}

/** An answer of unknown length may be a stream of events. `flush` is what the compression middleware adds. */
function sendAtOnce(source: Readable, res: ServerResponse & { flush?: () => void }): void {
  // Unlike flushHeaders(), this leaves Latin-1 in a header as it is, on every release of Node.
  res.write(Buffer.alloc(0));
  if (res.flush) source.on('data', () => res.flush?.());
  res.flush?.();
}
