import type { Params } from '../values';

/** What is known about a request besides its path. A constraint on a fact that is absent does not match. */
export interface RequestFacts {
  readonly method?: string;
  /** `http` or `https`. */
  readonly scheme?: string;
  /** With the port, if the request named one. */
  readonly host?: string;
  readonly headers?: Readonly<Record<string, string | string[] | undefined>>;
  readonly query?: URLSearchParams;
}

/** A URL being built, unquoted. `path` has no leading slash. */
export interface UrlDraft {
  scheme?: string;
  host?: string;
  path: string;
  /** A call's own query wins, key by key. */
  query?: Params;
  fragment?: string;
}

/** What the built-in constraints know of a draft besides. */
export interface Draft extends UrlDraft {
  /** The indexes in `path` of the characters that are to be escaped, though a path could hold them as they are. */
  escaped?: number[];
}

export interface ConstraintMatch {
  /** The tail of the path that is left for the next constraint. */
  readonly rest: string;
  readonly kwargs?: Params;
}

/** One condition of a route. It works both ways: it matches a request, and it writes its share of a URL. */
export interface Constraint {
  /** The parameters that it captures and consumes. */
  readonly params?: readonly string[];
  match(path: string, request?: RequestFacts): ConstraintMatch | null;
  /** Appends to `url`, unquoted. Returns false when `params` do not suit it. */
  construct(url: UrlDraft, params: Params): boolean;
  describe(): string;
}

/** A built-in constraint that consumes none of the path, so that the index can look past it. */
export abstract class Condition implements Constraint {
  abstract match(path: string, request?: RequestFacts): ConstraintMatch | null;
  abstract describe(): string;

  construct(_url: UrlDraft, _params: Params): boolean {
    return true;
  }
}

/** What other code needs of a URI template. With this apart, a bundler drops their parser from a table that has none. */
export abstract class Template implements Constraint {
  abstract readonly template: string;
  abstract match(path: string): ConstraintMatch | null;
  /** `escaped` has the indexes of the characters that the client had escaped. */
  abstract matchEscaped(
    path: { text: string; escaped: readonly number[] },
    followsSlash: boolean,
  ): ConstraintMatch | null;
  abstract construct(url: UrlDraft, params: Params): boolean;
  abstract describe(): string;
}

export function isConstraint(value: unknown): value is Constraint {
  const { match, construct, describe } = (value ?? {}) as Record<string, unknown>;
  return [match, construct, describe].every((member) => typeof member === 'function');
}
