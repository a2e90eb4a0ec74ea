import type { IncomingMessage } from 'node:http';
import { ImproperlyConfigured } from '@urlconf/core';
import { GatewayError } from './origin';

export function hasBody(req: IncomingMessage): boolean {
  const { headers, stream } = req as IncomingMessage & { stream?: { endAfterHeaders: boolean } };
  if (headers['content-length'] !== undefined) return Number(headers['content-length']) > 0;
  return req.httpVersionMajor >= 2 ? stream?.endAfterHeaders === false : headers['transfer-encoding'] !== undefined;
}

/** A listener for `data` does no harm, as long as nothing has been handed to it yet. */
export function requireWholeBody(req: IncomingMessage): void {
  if (!req.readableDidRead && !req.readableEncoding && req.listenerCount('readable') === 0) return;
  throw new ImproperlyConfigured(
    "forwardTo() cannot pass this request's body on, because earlier middleware has read it. Put body parsers on the routes that Node serves, not in front of the router.",
  );
}

/** The whole body, or nothing if the visitor leaves first. */
export function collect(req: IncomingMessage, limit: number): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let length = 0;
  return new Promise((resolve, reject) => {
    if (req.readableEnded) return resolve(Buffer.alloc(0));
    // It goes on reading past the limit, so that the visitor can finish sending and see the refusal.
    req.on('data', (chunk: Buffer) => {
      length += chunk.length;
      if (length <= limit) chunks.push(chunk);
      else if (length - chunk.length <= limit)
        reject(new GatewayError(413, `A body of unknown length may have at most ${limit} bytes.`));
    });
    req.on('end', () => resolve(Buffer.concat(chunks)));
    req.on('close', () => resolve(undefined));
    // Over HTTP/2, a request that was cut off still ends.
    req.on('aborted', () => resolve(undefined));
    req.resume();
  });
}
