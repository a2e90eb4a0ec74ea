import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';
import { firstValue } from '@urlconf/core/internal';
import type { Exchange } from './exchange';

/** These are about one connection, and end with it. */
const HOP_BY_HOP =
  /^(?:connection|keep-alive|proxy-(?:connection|authenticate|authorization)|te|trailer|transfer-encoding|upgrade|http2-settings)$/;

/** What a proxy says about its client. From anyone else, it is only a claim. */
const FORWARDING =
  /^(?:forwarded|x-forwarded(?:-.*)?|x-(?:real|client|cluster-client)-ip|(?:true-client|cf-connecting|client)-ip|x-(?:url-)?scheme|x-script-name|front-end-https)$/;

function endToEnd(headers: IncomingHttpHeaders): [string, string | string[]][] {
  // Naming the length there must not make a body pass for a second request.
  const named = (headers.connection ?? '')
    .toLowerCase()
    .split(/\s*,\s*/)
    .filter((name) => name !== 'content-length');
  return Object.entries(headers).flatMap(([name, value]) =>
    value === undefined || name.startsWith(':') || HOP_BY_HOP.test(name) || named.includes(name) ? [] : [[name, value]],
  );
}

export function hasBody(req: IncomingMessage): boolean {
  const { headers, stream } = req as IncomingMessage & { stream?: { endAfterHeaders: boolean } };
  if (headers['content-length'] !== undefined) return Number(headers['content-length']) > 0;
  return req.httpVersionMajor >= 2 ? stream?.endAfterHeaders === false : headers['transfer-encoding'] !== undefined;
}

export function requestHeaders({ req, ip, protocol, trustsProxy }: Exchange): IncomingHttpHeaders {
  const { headers } = req;
  const host = String(headers[':authority'] ?? headers.host ?? '');
  const forwardedHost = trustsProxy ? firstValue(headers['x-forwarded-host']) : undefined;
  // WSGI reads `_` and `-` alike, so X_Forwarded_Proto would pass for the real thing. Node has answered `expect`.
  const isKept = (name: string): boolean =>
    !name.includes('_') && name !== 'expect' && (trustsProxy || !FORWARDING.test(name));
  return {
    ...Object.fromEntries(endToEnd(headers).filter(([name]) => isKept(name))),
    ...(host && { host, 'x-forwarded-host': forwardedHost || host }),
    ...(ip && { 'x-forwarded-for': ip, 'x-real-ip': ip }),
    'x-forwarded-proto': /^(?:https|wss)$/i.test(protocol) ? 'https' : 'http',
    ...(hasBody(req) &&
      headers['content-length'] === undefined && { 'transfer-encoding': headers['transfer-encoding'] ?? 'chunked' }),
  };
}

export function copyResponseHeaders(upstream: IncomingMessage, res: ServerResponse): void {
  for (const [name, value] of endToEnd(upstream.headers)) {
    // These add to what Node's middleware has set. Of any other, Django's is the one that counts.
    const earlier = name === 'set-cookie' || name === 'vary' ? res.getHeader(name) : undefined;
    res.setHeader(name, earlier === undefined ? value : [earlier, value].flat().map(String));
  }
}
