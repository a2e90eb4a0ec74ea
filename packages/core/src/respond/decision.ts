import type { Reply } from '../request/framework';
import type { AnyView } from '../urlconf/types/table';

/** What an adapter is to do with a request. */
export type Decision =
  | { readonly kind: 'views'; readonly views: readonly AnyView[] }
  | { readonly kind: 'reply'; readonly reply: Reply }
  | { readonly kind: 'handler'; readonly status: number; readonly handler: AnyView; readonly error: Error }
  /** Leave it to the app's next middleware. */
  | { readonly kind: 'pass' }
  /** Leave it to the framework's error handling. */
  | { readonly kind: 'raise'; readonly error: unknown };
