import { ImproperlyConfigured } from '@urlconf/core';
import { parseUrl, show } from '@urlconf/core/internal';

const LONGEST_TIMEOUT = 2 ** 31 - 1;

export const DEFAULT_TIMEOUT = 60_000;

export const TIMEOUT = [
  'a positive number of milliseconds',
  (value: unknown): boolean => typeof value === 'number' && value > 0 && value <= LONGEST_TIMEOUT,
] as const;

/** `owner` begins the error message. */
export function readOrigin(owner: string, origin: unknown, mayHavePath = false): URL {
  const url = parseUrl(String(origin));
  if (url && /^https?:$/.test(url.protocol) && url.href === url.origin + (mayHavePath ? url.pathname : '/')) return url;
  throw new ImproperlyConfigured(
    `${owner} takes a scheme, a host and perhaps a port, as in 'http://127.0.0.1:8000', not ${show(origin)}.`,
  );
}

/** `urlconf import-django --check` reads it, to print the table's own origin in its advice. */
export const showOrigin = <View>(view: View, { origin }: URL): View =>
  Object.defineProperty(view, Symbol.for('urlconf.django.origin'), { value: origin });

/** It has the three fields by which both frameworks know an HTTP error. */
export class GatewayError extends Error {
  override name = 'GatewayError';
  statusCode: number;
  expose: boolean;

  constructor(
    public status: number,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
    this.statusCode = status;
    this.expose = status < 500;
  }
}
