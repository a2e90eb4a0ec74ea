// An error page takes the place of the page that failed, and must not go out under that page's headers.
import type { AnyRequest, ComingResponse } from './adapter';
import { stateOf } from './stay';
import type { Visit } from './visit';
import { showAll } from '../values';
import { asError, headersOf, tell, wrapThrown } from './thrown';

/** These describe one body, so they go whoever set them. */
const BODY_HEADERS = [
  'Content-Type',
  'Content-Length',
  'Content-Encoding',
  'Content-Range',
  'Content-Disposition',
  'Content-Location',
  'Transfer-Encoding',
  'ETag',
  'Last-Modified',
];

/** Middleware may set these for every page. They go back to what they were before the function that failed. */
const PAGE_HEADERS = [
  'Cache-Control',
  'Expires',
  'CDN-Cache-Control',
  'Surrogate-Control',
  'Content-Language',
  'Location',
];

const PAGE_KEYS = PAGE_HEADERS.map((name) => name.toLowerCase());

const UNSET = PAGE_KEYS.map(() => undefined);

/** To be called before each view or middleware. */
export function notePageHeaders({ router, request }: Visit): void {
  const response = router.adapter.response(request);
  // Not getHeaders(), which copies them all into a new hash table.
  stateOf(request).headersBefore = response ? PAGE_KEYS.map((key) => response.getHeader(key)) : UNSET;
}

export function restorePageHeaders(request: AnyRequest, response: ComingResponse): void {
  const before = stateOf(request).headersBefore;
  for (const [index, value] of before?.entries() ?? []) {
    const name = PAGE_HEADERS[index];
    // A view that forbade storing its page knew something that holds for the error page too.
    if (name === 'Cache-Control' && /\bno-store\b/i.test(String(response.getHeader(name)))) continue;
    if (value === undefined) response.removeHeader(name);
    else response.setHeader(name, value as string);
  }
}

export function dropBodyHeaders(response: ComingResponse): void {
  // Node takes the removal of a length or an encoding as a wish to send none, even if there was none to remove.
  for (const name of BODY_HEADERS) if (response.getHeader(name) !== undefined) response.removeHeader(name);
}

function sendableHeadersOf(thrown: unknown, visit: Visit): [string, string | string[]][] {
  const { sendable, refused } = headersOf(thrown);
  if (refused.length === 0) return sendable;
  const message = `An error's page goes without its headers ${showAll(refused)}, since a header cannot hold such a name or value.`;
  tell(visit, new TypeError(message, { cause: asError(thrown) }));
  return sendable;
}

/** Express and Koa set an error's headers unchecked, where nothing would catch the failure. */
export function withSendableHeaders(thrown: unknown, visit: Visit): unknown {
  if (headersOf(thrown).refused.length === 0) return thrown;
  return Object.assign(wrapThrown(thrown), { headers: Object.fromEntries(sendableHeadersOf(thrown, visit)) });
}

/** An error from an HTTP client may carry all the headers of another server's response. */
export function applyHeadersOf(error: object, visit: Visit, status: number): void {
  const { router, request } = visit;
  for (const [name, value] of sendableHeadersOf(error, visit)) {
    const key = name.toLowerCase();
    const describesBody = key === 'connection' || BODY_HEADERS.some((header) => header.toLowerCase() === key);
    if (!describesBody || (key === 'content-range' && status === 416)) router.adapter.setHeader(request, name, value);
  }
}

/** As in Django, a header that is already there stays. */
export function declareLanguage({ router: { adapter }, request }: Visit, language: string | undefined): void {
  if (language === undefined) return;
  const response = adapter.response(request);
  if (!response?.headersSent && response?.getHeader('Content-Language') === undefined)
    adapter.setHeader(request, 'Content-Language', language);
}
