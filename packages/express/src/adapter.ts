import { AsyncLocalStorage } from 'node:async_hooks';
import type { ServerResponse } from 'node:http';
import { lostPrefix, nodeAddress, readNodeRequest, type Adapter } from '@urlconf/core/internal';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { isAnswered } from './answered';
import { detour } from './mount';
import { mountPattern } from './mount-pattern';
import { asFailure, goOn, run, serve } from './run';
import type { ErrorHandler } from './types';
import { adopt, finish } from './without-express';

type TrustTest = (address: string | undefined, hop: number) => boolean;

const responseOf = (req: Request): Response => req.res as Response;

const trustsProxy = ({ app, socket }: Request): boolean =>
  (app?.get?.('trust proxy fn') as TrustTest | undefined)?.(socket.remoteAddress, 0) ?? false;

function setStatus(res: Response, status: number): Response {
  // A view that failed may have worded its own status line.
  if (res.statusMessage) res.statusMessage = '';
  res.statusCode = status;
  return res;
}

/**
 * Express swaps the prototypes of `req` and `res`, after which V8 gives each a hidden class of its own, and every
 * use of one takes microseconds. Deleting a property turns them into hash tables, which are cheap to use.
 */
function makeCheap(req: Request, res: Response): void {
  const { next } = req;
  delete req.next;
  req.next = next;
  const { sendDate } = res;
  delete (res as Partial<Response>).sendDate;
  res.sendDate = sendDate;
}

export const express: Adapter<RequestHandler> = {
  middleware: (action) => (req, res, next) => {
    adopt(req, res);
    makeCheap(req, res);
    action(req, next ?? finish(req));
  },
  serve,
  pass: ({ request }, next: NextFunction) => goOn(request as Request, next),
  raise: ({ request }, error, next: NextFunction) => goOn(request as Request, next, asFailure(error)),
  readUnrouted: readNodeRequest,
  createStorage: () => new AsyncLocalStorage(),

  url: (req: Request) => req.url,
  headers: (req: Request) => req.headers,
  address: (req: Request) => nodeAddress(req, req.protocol, trustsProxy(req)),
  mountPath: (req: Request, path, known) => req.baseUrl ?? known.mountPath + lostPrefix(known.path, path),
  locals: (req: Request) => responseOf(req).locals,
  run,
  detour,
  send(req: Request, { status, headers, vary, body }) {
    const res = setStatus(responseOf(req), status);
    for (const [name, value] of Object.entries(headers)) res.setHeader(name, value);
    if (vary && 'vary' in res) res.vary(vary);
    else if (vary) (res as ServerResponse).appendHeader('Vary', vary);
    res.setHeader('Content-Length', Buffer.byteLength(body));
    res.end(body);
  },
  handle: (req: Request, handler, status, error) =>
    (handler as ErrorHandler)(req, setStatus(responseOf(req), status), error),
  setHeader: (req: Request, name, value) => void responseOf(req).setHeader(name, value),
  node: {
    response: responseOf,
    streams: (req: Request) => [req, responseOf(req)],
    isAnswered: (req: Request) => isAnswered(responseOf(req)),
    abandon: (req: Request) => void responseOf(req).destroy(),
  },
  marks: {
    mountPattern,
    includeMounts: false,
    set(req: Request, path) {
      req.route = { path, stack: [], methods: { _all: true } };
    },
    get: ({ route }: Request) => ({ key: route, path: (route as { path?: unknown } | undefined)?.path }),
  },
};
