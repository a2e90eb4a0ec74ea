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
