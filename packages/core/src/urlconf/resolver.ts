import type { RequestFacts } from '../constraints/constraint';
import { isRecord, memberOf, type Params, type ReverseParams } from '../values';

/** What a custom resolver found. Another dispatcher's ResolverMatch will do. */
export interface Resolution<View = unknown> {
  readonly view: View;
  readonly args?: readonly (string | undefined)[];
  readonly kwargs?: Readonly<Params>;
  readonly urlName?: string;
}

/** Stands in for a list of routes in include(), and may answer differently from one request to the next. */
export interface Resolver<View = unknown> {
  /** `path` is what the include left: decoded, with no leading slash. */
  resolve(path: string, request?: RequestFacts): Resolution<View> | null | undefined;
  /** The unquoted path below the include, or `undefined` for a name or parameters that it does not know. */
  reverse?(name: string, params: ReverseParams): string | undefined;
  describe(): string;
}

// A module of routes may well export a view named `resolve`.
export const isResolver = (value: unknown): value is Resolver =>
  isRecord(value) && !('urlpatterns' in value) && typeof memberOf(value, 'resolve') === 'function';
