import { randomUUID } from 'node:crypto';
import type { OutgoingHttpHeaders } from 'node:http';
import { currentVisit, finishWhole, type FinishedUrl } from '@urlconf/core/internal';
import { targetOf, type Exchange } from './exchange';
import { isSafeMethod, QUESTION_HEADER, requestHeaders } from './headers';

export const VIEW_PATH = '/urlconf.visitor';

const LONGEST_TOKEN = 200;
/** About the visitor's body, or about the page that Node is yet to make. */
const LEFT_OUT = /^(?:content-|if-|range$|accept-encoding$)/;

/** What one askDjango() demands of a visitor. */
export interface Demands {
  readonly login: boolean;
  readonly permissions: readonly string[];
  readonly csrfExempt: boolean;
}

/** The request for urlconf_visitor.py. It has the visitor's own headers, so that the project's middleware sees them. */
export interface Question {
  readonly method: string;
  readonly headers: OutgoingHttpHeaders;
  readonly nonce: string;
  /** What the visitor asked for. */
  readonly url: FinishedUrl;
}

export function questionAbout(exchange: Exchange, demands: Demands): Question {
  const { method = 'GET' } = exchange.req;
  const [nonce, url] = [randomUUID(), publicUrlOf(exchange)];
  const headers = Object.fromEntries(Object.entries(requestHeaders(exchange)).filter(([name]) => !LEFT_OUT.test(name)));
  headers[QUESTION_HEADER] = inAscii(JSON.stringify({ nonce, url, formToken: formTokenOf(exchange), ...demands }));
  if (!isSafeMethod(method)) headers['content-length'] = 0;
  return { method: isSafeMethod(method) ? 'GET' : method, headers, nonce, url };
}

/** The URL in the visitor's address bar, which has the router's `scriptPrefix` in place of its mounts. */
function publicUrlOf(exchange: Exchange): FinishedUrl {
  const target = targetOf(exchange);
  const visit = currentVisit(exchange.carrier);
  const isUnderMounts = visit !== undefined && target.startsWith(visit.target.mountPath);
  return finishWhole(isUnderMounts ? visit.prefix + target.slice(visit.target.mountPath.length) : target);
}

function formTokenOf(exchange: Exchange): string | undefined {
  const { csrfmiddlewaretoken: given } = Object(exchange.parsedBody()) as Record<string, unknown>;
  const token: unknown = Array.isArray(given) ? given.at(-1) : given;
  return typeof token === 'string' ? token.slice(0, LONGEST_TOKEN) : undefined;
}

const inAscii = (text: string): string =>
  text.replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
