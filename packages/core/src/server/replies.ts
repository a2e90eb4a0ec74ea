import type { Reply } from './adapter';
import type { FinishedUrl } from '../reverse/finish';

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
