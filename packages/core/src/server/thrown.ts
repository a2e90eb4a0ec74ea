// What a thrown value means, and who is told of it. JavaScript lets a view throw anything, and each framework
// mishandles some of it.
import { isRecord, setOwn, show, type Params } from '../values';
import type { Visit } from './visit';

// Not instanceof alone: errors cross realms, as Node's own do under jest.
const isError = (value: unknown): value is Error =>
  value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';

function readSafely(value: unknown, key: string): unknown {
  try {
    return isRecord(value) ? value[key] : undefined;
  } catch {
    return undefined;
  }
}

/** The status that a thrown value gives itself, whether or not that is one to answer with. */
function claimedStatusOf(thrown: unknown): number | undefined {
  return ['status', 'statusCode']
    .map((key) => readSafely(thrown, key))
    .find((status): status is number => Number.isInteger(status) && Number(status) >= 100 && Number(status) < 600);
}

/** As http-errors knows its own. A child process's error has a `status` too, and so has an HTTP client's. */
const isHttpError = (thrown: unknown): boolean =>
  typeof readSafely(thrown, 'expose') === 'boolean' &&
  readSafely(thrown, 'status') === readSafely(thrown, 'statusCode');

/** 500 for anything that does not name an HTTP status. One below 400 counts only on a real HTTP error. */
export function statusOf(thrown: unknown): number {
  const status = claimedStatusOf(thrown);
  return status !== undefined && (status >= 400 || isHttpError(thrown)) ? status : 500;
}

// Node's rules, which are stricter than those of Fetch's Headers.
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const HEADER_VALUE = /^[\t -~\x80-\xff]*$/;

function sendableText(value: unknown): string | undefined {
  try {
    const text = String(value);
    return HEADER_VALUE.test(text) ? text : undefined;
  } catch {
    return undefined;
  }
}

/** The headers that an error asks for, as http-errors carries them, and the names of those that no response can have. */
export function headersOf(thrown: unknown): { sendable: [string, string | string[]][]; refused: string[] } {
  const found: ReturnType<typeof headersOf> = { sendable: [], refused: [] };
  const headers = readSafely(thrown, 'headers');
  // An error whose status does not count may be an HTTP client's, holding another server's headers.
  if (!isRecord(headers) || claimedStatusOf(thrown) !== statusOf(thrown)) return found;
  for (const name of Object.keys(headers)) {
    const value = readSafely(headers, name);
    const texts = Array.isArray(value) ? Array.from(value, sendableText) : sendableText(value);
    if (!HEADER_NAME.test(name) || [texts].flat().includes(undefined)) found.refused.push(name);
    else found.sendable.push([name, texts as string | string[]]);
  }
  return found;
}

/** A fresh Error that says what `thrown` does, and has it as its cause. */
export function wrapThrown(thrown: unknown, message = readSafely(thrown, 'message')): Error {
  const shown = isRecord(thrown) ? 'an object' : show(thrown, 1);
  const error = new Error(typeof message === 'string' ? message : `A view threw ${shown}, which is not an Error.`, {
    cause: thrown,
  });
  const keys = isRecord(thrown) ? ['status', 'statusCode', 'expose', 'headers', 'stack', ...Object.keys(thrown)] : [];
  for (const key of keys) {
    const value = readSafely(thrown, key);
    if (value !== undefined && key !== 'message') setOwn(error as unknown as Params, key, value);
  }
  return error;
}

/** `message` is for a thrown value that is not an Error. */
export const asError = (thrown: unknown, message?: string): Error =>
  isError(thrown) ? thrown : wrapThrown(thrown, message);

/**
 * An Error that a framework can answer as the router would. Koa, for one, hangs on `undefined`, ignores the status of a
 * plain object, crashes on an error that it cannot write to, and takes a child process's exit code for a status.
 */
export function asHttpError(thrown: unknown): Error {
  if ((claimedStatusOf(thrown) ?? 500) !== statusOf(thrown)) {
    return Object.assign(wrapThrown(thrown), { status: 500, statusCode: 500, expose: false, headers: undefined });
  }
  const error = asError(thrown);
  try {
    const { status } = error as { status?: unknown };
    return Object.isExtensible(error) && (!('status' in error) || Reflect.set(error, 'status', status))
      ? error
      : wrapThrown(error);
  } catch {
    return wrapThrown(error);
  }
}

/** Tells `onError`. If that fails too, both errors go to the default, and the response goes ahead. */
export function tell(visit: Visit, error: Error): void {
  const { onError } = visit.router.options;
  if (!onError) return report(visit, error);
  new Promise((resolve) => resolve(onError(error, visit.request))).catch((failure: unknown) => {
    report(visit, new AggregateError([error, failure], 'onError failed while it was told of an error.'));
  });
}

export function report({ router: { adapter }, request }: Visit, error: Error): void {
  if (adapter.report) adapter.report(request, error);
  else console.error(error);
}
