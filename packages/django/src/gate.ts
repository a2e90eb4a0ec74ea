// The last moment before a response goes out.
// A view reads csrfToken, or calls flash() without waiting, and answers at once. Django's cookie for that has yet to
// arrive, and must go out with the headers.
import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';

const OUTPUTS = ['writeHead', 'flushHeaders', 'write', 'end'] as const;

type Output = (...args: unknown[]) => unknown;

const held = new WeakSet<ServerResponse>();

/** Whether the response only seems to have begun. */
export const isHeld = (res: ServerResponse): boolean => held.has(res);

/**
 * Calls `prepare` just before the response's first output. If that gives a promise, all output waits for it.
 * `mayGoOn` says that more of the page may be made after the headers have gone.
 */
export function gate(res: ServerResponse, prepare: (mayGoOn: boolean) => Promise<void> | undefined): void {
  const outputs = res as unknown as Record<(typeof OUTPUTS)[number], Output>;
  const queue: (() => void)[] = [];
  let hasBegun = false;
  let owesDrain = false;

  function hold(until: Promise<void>): void {
    held.add(res);
    // The frameworks ask this to know whether the request has been answered.
    Object.defineProperty(res, 'headersSent', { value: true, configurable: true });
    until.then(release).catch((error: Error) => {
      console.error(error);
      res.destroy(error);
    });
  }

  function release(): void {
    held.delete(res);
    Reflect.deleteProperty(res, 'headersSent');
    for (const output of queue) output();
    if (owesDrain && !res.writableNeedDrain) res.emit('drain');
  }

  for (const name of OUTPUTS) {
    const original = outputs[name];
    const gated: Output = (...args) => {
      if (!hasBegun) {
        hasBegun = true;
        const status = name === 'writeHead' ? Number(args[0]) : res.statusCode;
        const hasPage = status !== 204 && (status < 300 || status >= 400);
        const until = prepare(name !== 'end' && hasPage && !res.hasHeader('content-length'));
        if (until) hold(until);
      }
      if (!held.has(res)) return original.apply(res, args);
      queue.push(() => original.apply(res, args));
      owesDrain ||= name === 'write';
      return name === 'write' ? false : res;
    };
    outputs[name] = gated;
  }
}

type GivenHeaders = OutgoingHttpHeaders | string[] | [string, string][];

/**
 * Calls `amend` once the response has all its own headers, those given to writeHead() too, and before they are sent.
 * The package on-headers does the same, but its `require('http')` fails in an ES module bundle.
 */
export function beforeHeaders(res: ServerResponse, amend: () => void): void {
  const writeHead = res.writeHead.bind(res) as Output;
  let isAmended = false;
  const amending = (status: number, ...rest: unknown[]): ServerResponse => {
    const message = typeof rest[0] === 'string' ? [rest[0]] : [];
    const given = (rest[1] ?? (message.length > 0 ? undefined : rest[0]) ?? {}) as GivenHeaders;
    const pairs = !Array.isArray(given) ? Object.entries(given) : pairsIn(given);
    for (const [name] of pairs) res.removeHeader(name);
    // A list is copied, since Node would add this visitor's cookies to one that the view shares between requests.
    for (const [name, value] of pairs)
      res.appendHeader(name, Array.isArray(value) ? [...(value as string[])] : (value as string));
    res.statusCode = status;
    if (!isAmended) amend();
    isAmended = true;
    return writeHead(status, ...message) as ServerResponse;
  };
  res.writeHead = amending;
}

/** Node takes a list of pairs, or names and values in turn. */
const pairsIn = (list: readonly (string | [string, string])[]): [string, unknown][] =>
  list.flatMap((each, at): [string, unknown][] =>
    Array.isArray(each) ? [each] : at % 2 === 0 ? [[each, list[at + 1]]] : [],
  );
