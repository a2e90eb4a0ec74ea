import { show, type Adapter } from '@urlconf/core/adapter';
import type { FetchContext } from './context';

type Reply = Parameters<Adapter['send']>[1];

const UPGRADE = 101;
const BODILESS = [204, 205, 304];

// Not instanceof: @hono/node-server has a Response class of its own, and fetch() still gives Node's.
function isResponse(value: unknown): value is Response {
  const { status, clone } = (value ?? {}) as Partial<Response>;
  return typeof clone === 'function' && typeof status === 'number' && status > 0;
}

/** `handled` is the error, if it is an error handler that gave `result`. */
export function requireResponse(result: unknown, c: FetchContext, handled?: Error): Response {
  if (isResponse(result)) return result;
  const match = c.resolverMatch;
  const subject = handled
    ? 'An error handler'
    : match
      ? `A view of the route '${match.route}'`
      : "Middleware in the router's use";
  throw new TypeError(
    `${subject} gave ${show(result, 1)}, and not a Response. Middleware must return what next() gives.`,
    {
      cause: handled,
    },
  );
}

/** The headers of a Response from fetch() or Response.redirect() are locked, and only trying to change them tells. */
export function unlocked(response: Response): Response {
  if (response.status === UPGRADE) return response;
  try {
    response.headers.delete('x-urlconf-probe');
    return response;
  } catch {
    return new Response(response.body, response);
  }
}

/** The response's own headers win. */
export function withComingHeaders(given: Response, c: FetchContext): Response {
  const { comingHeaders } = c;
  if (!comingHeaders || given.status === UPGRADE) return given;
  c.comingHeaders = undefined;
  const response = unlocked(given);
  for (const [name, values] of comingHeaders) {
    if (name !== 'set-cookie' && response.headers.has(name)) continue;
    for (const value of [values].flat()) response.headers.append(name, value);
  }
  return response;
}

export function fromReply({ status, headers, vary, body }: Reply): Response {
  // Of the statuses below 200, an error may claim one, but no Response can have it.
  const init = { status: status < 200 ? 500 : status, headers: vary ? { ...headers, Vary: vary } : headers };
  return new Response(body === '' || BODILESS.includes(status) ? null : body, init);
}

export const withStatus = (response: Response, status: number): Response =>
  response.status === 200 ? new Response(response.body, { status, headers: response.headers }) : response;

export function withoutBody(response: Response): Response {
  if (!response.body || response.status === UPGRADE) return response;
  // The stream's source is told to stop. If it objects, there is nobody left to tell.
  response.body.cancel().catch(() => undefined);
  return new Response(null, response);
}
