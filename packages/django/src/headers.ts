import type { IncomingHttpHeaders, IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { addressOf, firstValue } from '@urlconf/core/internal';
import type { Exchange } from './exchange';

/** These are about one connection, and end with it. */
const HOP_BY_HOP =
  /^(?:connection|keep-alive|proxy-(?:connection|authenticate|authorization)|te|trailer|transfer-encoding|upgrade|http2-settings)$/;

/** What a proxy says about its client. From anyone else, it is only a claim. */
const FORWARDING =
  /^(?:forwarded|x-forwarded(?:-.*)?|x-(?:real|client|cluster-client)-ip|(?:true-client|cf-connecting|client)-ip|x-(?:url-)?scheme|x-script-name|front-end-https)$/;

export const isSafeMethod = (method: string): boolean => ['GET', 'HEAD', 'OPTIONS', 'TRACE'].includes(method);

/** Where askDjango() puts its question. The view that answers is closed to any request without it. */
export const QUESTION_HEADER = 'x-urlconf-question';
const QUESTION = /^x.urlconf.question$/;

/** The headers that go on past this connection. `Content-Length` is left out, to be set last. */
export function endToEnd(headers: IncomingHttpHeaders, isKept = (_name: string) => true): OutgoingHttpHeaders {
  const { connection = 'close' } = headers;
  const named = connection === 'keep-alive' || connection === 'close' ? [] : connection.toLowerCase().split(/\s*,\s*/);
  const kept: OutgoingHttpHeaders = {};
  for (const name in headers) {
    const endsHere = name.startsWith(':') || name === 'content-length' || HOP_BY_HOP.test(name) || named.includes(name);
    if (!endsHere && isKept(name)) kept[name] = headers[name];
  }
  return kept;
}

/** What Django is told of a request, apart from the length of its body. */
export function requestHeaders({ req, carrier, trustsProxy }: Exchange): OutgoingHttpHeaders {
  const { ip = req.socket.remoteAddress, protocol } = carrier;
  // WSGI reads `_` and `-` alike, so X_Forwarded_Proto would pass for the real thing. Node has answered `expect`.
  const headers = endToEnd(
    req.headers,
    (name) =>
      !name.includes('_') && name !== 'expect' && !QUESTION.test(name) && (trustsProxy || !FORWARDING.test(name)),
  );
  const host = String(req.headers[':authority'] ?? req.headers.host ?? '');
  if (host) {
    headers.host = host;
    headers['x-forwarded-host'] = (trustsProxy && firstValue(req.headers['x-forwarded-host'])) || host;
  }
  if (ip) headers['x-forwarded-for'] = headers['x-real-ip'] = ip;
  headers['x-forwarded-proto'] = addressOf(req, false, protocol).scheme;
  return headers;
}

export function copyHeaders({ headers }: IncomingMessage, res: ServerResponse): void {
  const kept = endToEnd(headers);
  for (const name in kept) {
    const value = kept[name] as string | string[];
    // These add to what Node's middleware has set. Of any other, Django's is the one that counts.
    const earlier = name === 'set-cookie' || name === 'vary' ? res.getHeader(name) : undefined;
    res.setHeader(name, earlier === undefined ? value : [earlier, value].flat().map(String));
  }
  const length = headers['content-length'];
  if (length === undefined) return;
  // Node spoils a Latin-1 Content-Disposition that comes after the length.
  if ('content-disposition' in kept) res.removeHeader('content-length');
  res.setHeader('content-length', length);
}
