import type { Framework } from '@urlconf/core/internal';
import type { Request, Response } from 'express';
import { run, runMounted } from './run';

type TrustTest = (address: string | undefined, hop: number) => boolean;

export const express: Framework<Request> = {
  mountPath: (req) => req.baseUrl,
  trustsProxy: (req) => (req.app.get('trust proxy fn') as TrustTest)(req.socket.remoteAddress, 0),
  locals: (req) => (req.res as Response).locals,
  run,
  runMounted,
  report: (_req, error) => console.error(error),
  send(req, { status, headers, vary, body }) {
    const res = req.res as Response;
    res.statusCode = status;
    for (const [name, value] of Object.entries(headers)) res.setHeader(name, value);
    if (vary) res.vary(vary);
    res.setHeader('Content-Length', Buffer.byteLength(body));
    res.end(body);
  },
};
