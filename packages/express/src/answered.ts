// Middleware such as compression wraps res.end(), and ends the response some time after the view has. In between,
// Node cannot tell a whole answer from one that was abandoned halfway, so the wrapper's callers are watched.
import type { Response } from 'express';

const WATCHER = Symbol('urlconf watcher');
const ENDED = Symbol('urlconf ended');

type Watched = Response & { [WATCHER]?: unknown; [ENDED]?: boolean };

const hasUnwatchedEnd = (res: Watched): boolean => Object.hasOwn(res, 'end') && res.end !== res[WATCHER];

export function watchEnd(res: Watched): void {
  if (!hasUnwatchedEnd(res)) return;
  const end = res.end.bind(res) as (...args: unknown[]) => Response;
  const watcher = (...args: unknown[]): Response => {
    res[ENDED] = true;
    return end(...args);
  };
  res.end = res[WATCHER] = watcher;
}

export function isAnswered(res: Watched): boolean {
  // A stream that is piped into the response listens for `unpipe`, and will end it.
  if (res.writableEnded || res[ENDED] || res.listenerCount('unpipe') > 0) return true;
  return res.headersSent && hasUnwatchedEnd(res);
}
