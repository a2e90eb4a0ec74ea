import type { FinishedUrl } from '../reverse/finish';
import type { Reply } from './adapter';

/** What an adapter is to do with a request. */
export type Decision =
  | { readonly kind: 'views'; readonly views: unknown[] }
  | { readonly kind: 'reply'; readonly reply: Reply }
  /** Leave it to the app's next middleware. */
  | { readonly kind: 'pass' }
  /** Leave it to the framework's error handling. */
  | { readonly kind: 'raise'; readonly error: unknown };

export const PASS: Decision = { kind: 'pass' };

export const answer = (reply: Reply): Decision => ({ kind: 'reply', reply });

export const runViews = (views: unknown[]): Decision => ({ kind: 'views', views });

/** `text` must be the library's own: nothing from the request is echoed. */
export function textReply(status: number, text: string, headers?: Reply['headers']): Reply {
  return { status, headers: { 'Content-Type': 'text/plain; charset=utf-8', ...headers }, body: text };
}

export const redirectReply = (status: number, location: FinishedUrl, vary?: string): Reply => ({
  status,
  headers: { Location: location },
  vary,
  body: '',
});

/** After a 301 or 302, clients repeat only these faithfully. */
export const isSafeMethod = (method: string): boolean => method === 'GET' || method === 'HEAD';
