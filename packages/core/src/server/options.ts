import { BOOLEAN, FUNCTION, STRINGS, TRAILING_SLASH, type OptionRule } from '../check-options';
import { DISPATCHER_OPTIONS, type DispatcherOptions } from '../engine';
import { HANDLER_OPTIONS } from '../urlconf/include';
import type { AnyView, ErrorHandlers, SlashOptions } from '../urlconf/types/table';

export interface RouterOptions<Handler = AnyView, Request = never>
  extends DispatcherOptions, SlashOptions, ErrorHandlers<Handler> {
  /** Gives `params` those of the mounts and routers around this one too. Its own win. */
  readonly mergeParams?: boolean;
  /** Show the patterns tried on the 404 page, and print the table's findings at start-up. */
  readonly debug?: boolean;
  /** Throw at start-up if `check()` finds anything. For development and tests, since a later release may find more. */
  readonly failOnFindings?: boolean;
  /** The ids of findings that are neither printed nor fatal. */
  readonly ignoreFindings?: readonly string[];
  /** Told of every 5xx that a handler takes. */
  readonly onError?: (error: Error, request: Request) => unknown;
  /** Told of each match, with the route's label for monitoring, such as `/blog/<int:year>/`. */
  readonly onMatch?: (route: string, request: Request) => unknown;
  /** On no match, call `next()`. On by default, unless `debug`, `handler404` or `handlerDefault` is set. */
  readonly fallthrough?: boolean;
  /** Other hosts get 400. `.example.org` takes subdomains too. */
  readonly allowedHosts?: readonly string[];
  /** Let the free `reverse`, `resolve`, `reverseLazy` and `getScriptPrefix` use this router. */
  readonly ambient?: boolean;
  /** A longer path gets 414. 8192 by default. */
  readonly maxPathLength?: number;
}

export const ROUTER_OPTIONS: Readonly<Record<keyof RouterOptions, OptionRule>> = {
  ...DISPATCHER_OPTIONS,
  appendSlash: BOOLEAN,
  trailingSlash: TRAILING_SLASH,
  mergeParams: BOOLEAN,
  debug: BOOLEAN,
  failOnFindings: BOOLEAN,
  ignoreFindings: STRINGS,
  ...HANDLER_OPTIONS,
  onError: FUNCTION,
  onMatch: FUNCTION,
  fallthrough: BOOLEAN,
  allowedHosts: STRINGS,
  ambient: BOOLEAN,
  maxPathLength: ['a positive number', (value) => typeof value === 'number' && value > 0],
};
