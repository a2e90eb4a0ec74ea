import type { IncomingMessage } from 'node:http';
import { ImproperlyConfigured } from '@urlconf/core';
import { BOOLEAN, checkOptions, undefinedAmong } from '@urlconf/core/internal';
import { Client } from './client';
import { isOver } from './departure';
import { exchangeOf, type Exchange } from './exchange';
import { copyHeaders } from './headers';
import { DEFAULT_TIMEOUT, GatewayError, readOrigin, TIMEOUT } from './origin';
import { questionAbout, VIEW_PATH, type Demands, type Question } from './question';
import { explainStranger, isRefusal, warnOfUnparsedForm, withUrl } from './refusal';
import { relay } from './relay';
import { readVisitor } from './visitor';

export interface AskOptions {
  /** A visitor who is not logged in is sent to the project's login page. */
  readonly login?: boolean;
  /** All are needed, such as `['auth.view_group']`. Without them a user gets 403, and anyone else the login page. */
  readonly permissions?: readonly string[];
  /** Skips the CSRF check, as `@csrf_exempt` does. */
  readonly csrfExempt?: boolean;
  /** How many milliseconds Django may stay silent. A minute by default. */
  readonly timeout?: number;
}

/** Where `urlconf import-django --check` reads a guard's demands. The command does not depend on this package. */
const DEMANDS = Symbol.for('urlconf.django.demands');

/** Only the shipped view repeats the question's nonce here, so no other server's 200 lets a visitor in. */
const ANSWER_HEADER = 'x-urlconf-answer';

/** What the project's middleware would have put on the page. */
const FOR_THE_PAGE =
  /^(?:set-cookie|vary|x-frame-options|strict-transport-security|x-content-type-options|x-xss-protection|(?:referrer|permissions|feature|content-security|cross-origin-\w+)-policy(?:-report-only)?|reporting-endpoints|report-to)$/;

const isPermission = (value: unknown): boolean => typeof value === 'string' && value !== '';
const RULES = {
  login: BOOLEAN,
  permissions: [
    "an array such as ['auth.view_group']",
    (value: unknown) => Array.isArray(value) && [...(value as unknown[])].every(isPermission),
  ],
  csrfExempt: BOOLEAN,
  timeout: TIMEOUT,
} as const;

/** Middleware, for Express or Koa, that has the Django site at `origin` judge the visitor, and sets `django` on the request. */
export function askDjango(origin: string | URL, options: AskOptions = {}): (...args: unknown[]) => Promise<void> {
  checkOptions('askDjango()', options, RULES);
  const [lost] = undefinedAmong(options, ['login', 'permissions']);
  if (lost)
    throw new ImproperlyConfigured(
      `askDjango(): ${lost} is undefined, which would let everyone in. Look for an import cycle, or leave it out.`,
    );
  const client = new Client(readOrigin('askDjango()', origin, true), options.timeout ?? DEFAULT_TIMEOUT);
  const { login = false, permissions = [], csrfExempt = false } = options;
  const demands = { login, permissions: Object.freeze([...permissions]), csrfExempt };
  function askDjango(...args: unknown[]): Promise<void> {
    const exchange = exchangeOf(args);
    return exchange.conclude(judge(exchange, client, demands));
  }
  return Object.defineProperty(askDjango, DEMANDS, { value: Object.freeze(demands) });
}

/** True if the visitor may go on. Otherwise they have been answered, or have left. */
async function judge(exchange: Exchange, client: Client, demands: Demands): Promise<boolean> {
  const question = questionAbout(exchange, demands);
  const path = client.url.pathname.replace(/\/$/, '') + VIEW_PATH;
  const response = await ask(client, question, path, exchange);
  if (!response || isOver(exchange)) return false;

  const { headers, statusCode } = response;
  const isOwn = headers[ANSWER_HEADER] === question.nonce;
  if (isOwn && statusCode === 200) return admit(response, exchange, client);
  if (!isOwn && !isRefusal(response)) throw client.fault(502, explainStranger(response.resume()));
  if (statusCode === 403) warnOfUnparsedForm(exchange);
  delete headers[ANSWER_HEADER];
  if (headers.location && !isOwn) headers.location = withUrl(headers.location, path, question.url);
  relay(response, exchange);
  return false;
}

async function ask(
  client: Client,
  { method, headers }: Question,
  path: string,
  exchange: Exchange,
): Promise<IncomingMessage | undefined> {
  const response = await client.send({ method, path, headers, isRepeatable: true }, exchange);
  // Inside i18n_patterns(), the view is behind a language.
  const inLanguage = /^(?:\/[\w.~-]+)+\/urlconf\.visitor$/.exec(response?.headers.location ?? '')?.[0];
  if (!inLanguage) return response;
  response?.resume();
  return client.send({ method, path: inLanguage, headers, isRepeatable: true }, exchange);
}

async function admit(response: IncomingMessage, exchange: Exchange, client: Client): Promise<boolean> {
  const django = await readVisitor(response).catch((cause: Error) => {
    if (isOver(exchange)) return undefined;
    throw cause instanceof GatewayError
      ? cause
      : client.fault(502, `gave an answer that askDjango() cannot read: ${cause.message}`, cause);
  });
  if (isOver(exchange)) return false;
  copyHeaders(response, exchange.res, (name) => FOR_THE_PAGE.test(name));
  Object.assign(exchange.carrier, { django });
  return true;
}
