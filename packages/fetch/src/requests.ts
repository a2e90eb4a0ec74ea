import { endOfOrigin, show } from '@urlconf/core/internal';

export function requireRequest(caller: string, request: Request): Request {
  if (typeof request?.clone === 'function') return request;
  const cure =
    typeof request === 'string'
      ? 'Write new Request(url), or for a path use dispatcher.match().'
      : "In Hono, pass c.req.raw. On Node, serve the router with @hono/node-server, or use '@urlconf/express'.";
  throw new TypeError(`${caller} takes a Request, not ${show(request, 2)}. ${cure}`);
}

export const originOf = ({ url }: Request): string => url.slice(0, endOfOrigin(url));

export const targetOf = ({ url }: Request): string => url.slice(endOfOrigin(url));

export function withUrl(request: Request, url: string): Request {
  if (!request.bodyUsed) return new Request(url, request);
  // A body that has been read cannot be moved, and must not pass for an empty one.
  const { method, headers, signal } = request;
  const spent = new Request(url, { method, headers, signal, body: new Uint8Array(1) });
  void spent.arrayBuffer();
  return spent;
}
