import type { ServerResponse } from 'node:http';
import { lostPrefix, type Framework } from '@urlconf/core/internal';
import type { Request, Response } from 'express';
import { isAnswered } from './answered';
import { detour } from './mount';
import { mountPattern } from './mount-pattern';
import { run } from './run';
import type { ErrorHandler } from './types';

type TrustTest = (address: string | undefined, hop: number) => boolean;

function setStatus(res: Response, status: number): Response {
  // A view that failed may have worded its own status line.
  if (res.statusMessage) res.statusMessage = '';
  res.statusCode = status;
  return res;
}

export const express: Framework = {
  mountPath: (req: Request, path, known) => req.baseUrl ?? known.mountPath + lostPrefix(known.path, path),
  trustsProxy: (req: Request) =>
    (req.app?.get?.('trust proxy fn') as TrustTest | undefined)?.(req.socket.remoteAddress, 0) ?? false,
  locals: (req: Request) => (req.res as Response).locals,
  response: (req: Request) => req.res as Response,
  streams: (req: Request) => [req, req.res as Response],
  isAnswered: (req: Request) => isAnswered(req.res as Response),
  run,
  detour,
  handle: (req: Request, handler, status, error) =>
    (handler as ErrorHandler)(req, setStatus(req.res as Response, status), error),
  mountPattern,
  setRoute(req: Request, path) {
    req.route = { path, stack: [], methods: { _all: true } };
  },
  getRoute: ({ route }: Request) => ({ key: route, path: (route as { path?: unknown } | undefined)?.path }),
  report: (_req: Request, error) => console.error(error),
  send(req: Request, { status, headers, vary, body }) {
    const res = setStatus(req.res as Response, status);
    for (const [name, value] of Object.entries(headers)) res.setHeader(name, value);
    if (vary && 'vary' in res) res.vary(vary);
    else if (vary) (res as ServerResponse).appendHeader('Vary', vary);
    res.setHeader('Content-Length', Buffer.byteLength(body));
    res.end(body);
  },
};
