import { escapeSecondSlash, requotePath } from '../reverse/quote';
import type { Reply } from '../request/framework';

/** `text` must be the library's own: nothing from the request is echoed. */
export function textReply(status: number, text: string, headers?: Reply['headers']): Reply {
  return { status, headers: { 'Content-Type': 'text/plain; charset=utf-8', ...headers }, body: text };
}

export const redirectReply = (status: number, location: string, vary?: string): Reply => ({
  status,
  headers: { Location: location },
  vary,
  body: '',
});

/** A client's own path, made safe to send back: browsers read `//` and `/\` as the start of another host. */
export const sameSitePath = (raw: string): string => escapeSecondSlash(requotePath(raw));

/** A query or a URL, unchanged but for what browsers would have quoted. */
export const quoteUnsafe = (raw: string): string => raw && raw.replace(/[^!-~]+|["<>]/g, requotePath);

/** After a 301 or 302, clients repeat only these faithfully. */
export const isSafeMethod = (method: string): boolean => method === 'GET' || method === 'HEAD';
