import type { RequestFacts } from '../constraints/constraint';
import type { ResolverMatch } from '../resolve/match';
import type { UrlHelpers, Dispatcher, Urlconf } from '../dispatcher';
import type { RegisteredEntries, Reverse } from '../reverse/types';
import type { AnyView } from '../urlconf/types/table';
import type { Params } from '../values';

/** What the router adds to Express's `req` and Koa's `ctx`, and what it reads from them. */
export interface RequestExtensions extends UrlHelpers {
  readonly resolverMatch: ResolverMatch | null;
  /** Knows this request's mount prefix, application, language, host and sticky parameters. */
  readonly reverse: Reverse<RegisteredEntries>;
  /** Set it before the router to serve this request from another table. */
  urlconf?: Urlconf | Pick<Dispatcher, 'match'>;
  /** Set it to give `reverse` values for the parameters that a call leaves out. */
  reverseDefaults?: Readonly<Params>;
}

/** Express's `req` or Koa's `ctx`. They agree on these. */
export interface AnyRequest extends Pick<RequestExtensions, 'urlconf' | 'reverseDefaults'> {
  readonly method: string;
  /** Without the mount path. */
  readonly url: string;
  readonly originalUrl: string;
  readonly headers: NonNullable<RequestFacts['headers']>;
  /** As the framework reports it: after its proxy setting, and unchecked. */
  readonly protocol: string;
  readonly socket: object;
}

/** A complete response. */
export interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  /** To be added to any Vary that is already set. */
  readonly vary?: string;
  readonly body: string;
}

/** Where a mount's middleware finds itself. */
export interface Subtree {
  /** The part of the path that the mount took, as it was sent, with no trailing slash. */
  readonly prefix: string;
  /** The remaining path and the query. */
  readonly url: string;
}

/** All that core needs a framework to do. `next` is the last argument that a view was called with. */
export interface Framework<R extends AnyRequest = AnyRequest> {
  /** The part of `originalPath` under which the router is mounted. */
  mountPath(request: R, originalPath: string, path: string): string;
  trustsProxy(request: R): boolean;
  /** The object whose members templates see. */
  locals(request: R): Params;
  send(request: R, reply: Reply): void;
  run(request: R, views: readonly AnyView[], next: unknown): unknown;
  runMounted(request: R, views: readonly AnyView[], next: unknown, subtree: Subtree): unknown;
  /** The default for `onError`. */
  report(request: R, error: Error): void;
}
