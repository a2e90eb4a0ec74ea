// urls.lock: one line for each route, in written order. It holds what users wrote, so that a later release can build the
// same table from it.
import type { SlashRule } from '@urlconf/core/internal';

export const LOCK_VERSION = 1;

const PREAMBLE = '# The URLs that this site serves. `urlconf lock` writes this file, and refuses to lose one of them.';

/** A share of the path. `regex` is in Python's dialect, and `regexp` is a RegExp as JavaScript writes it. */
export interface Piece {
  readonly kind: 'path' | 'regex' | 'regexp' | 'template';
  readonly text: string;
}

export interface LockedRoute {
  /** The first is always a path, if only an empty one. */
  readonly pieces: readonly Piece[];
  readonly name?: string;
  /** A request must be on one host of each list. */
  readonly hosts: readonly (readonly string[])[];
  readonly scheme?: string;
  /** Those that it serves. Absent if it serves all. */
  readonly methods?: readonly string[];
  /** Those that its constraints let in. Any other goes on to the next route. */
  readonly admits?: readonly string[];
  /** Absent for `append`. */
  readonly slash?: SlashRule;
  readonly language?: string;
  /** The languages with whose prefix its path may not begin. */
  readonly unprefixed?: readonly string[];
  /** The keys that its query must have. */
  readonly requires?: readonly string[];
  readonly mount?: boolean;
  /** The user's own constraint or resolver, which cannot be compared. */
  readonly custom?: string;
}

export interface Lock {
  readonly prefix: string;
  /** The user's own, by name. */
  readonly converters: ReadonlyMap<string, Piece>;
  readonly routes: readonly LockedRoute[];
}

const LISTS = ['methods', 'admits', 'unprefixed'] as const;
const TEXTS = ['name', 'scheme', 'slash', 'language', 'custom'] as const;
const SLASH_RULES = ['exact', 'redirect', 'ignore'];

const word = (text: string): string =>
  /^[^\s"\p{C}\ufffd]+$/u.test(text)
    ? text
    : JSON.stringify(text).replace(
        /[\u0085\u2028\u2029\ufffd]/g,
        (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
      );

const field = (key: string, text: string | undefined): string[] => (text === undefined ? [] : [`${key}=${word(text)}`]);

export function writeRoute(route: LockedRoute): string {
  const [first, ...others] = route.pieces;
  return [
    word(`/${first.text}`),
    ...others.flatMap(({ kind, text }) => field(kind, text)),
    ...(route.mount ? ['mount'] : []),
    ...route.hosts.flatMap((hosts) => field('host', hosts.join())),
    ...LISTS.flatMap((key) => field(key, route[key]?.join())),
    ...(route.requires ?? []).flatMap((key) => field('requires', key)),
    ...TEXTS.flatMap((key) => field(key, route[key])),
  ].join('  ');
}

export function writeLock({ prefix, converters, routes }: Lock): string {
  const settings = [
    ...(prefix ? [`prefix ${word(prefix)}`] : []),
    ...[...converters]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, { kind, text }]) => `converter ${word(name)} ${kind}=${word(text)}`),
  ];
  return `${[PREAMBLE, `version ${LOCK_VERSION}`, ...settings, '', ...routes.map(writeRoute), '', 'end'].join('\n')}\n`;
}

/** Its message is the end of a sentence about the file. */
export class UnreadableLock extends Error {}

function tokensOf(line: string): { key: string | undefined; text: string }[] {
  const token = /\s*(?:([a-z]+)=)?("(?:\\.|[^"\\])*"|[^\s"]+)(?=\s|$)/gy;
  const found = [...line.matchAll(token)];
  if (found.reduce((length, [text]) => length + text.length, 0) !== line.length)
    throw new Error('a quotation mark is out of place');
  return found.map(([, key, text]) => ({ key, text: text.startsWith('"') ? (JSON.parse(text) as string) : text }));
}

function readRoute([first, ...tokens]: ReturnType<typeof tokensOf>): LockedRoute {
  const route = { pieces: [{ kind: 'path', text: first.text.slice(1) }] as Piece[], hosts: [] as string[][] };
  const rest: Record<string, unknown> = {};
  for (const { key = '', text } of tokens) {
    if (key === 'path' || key === 'regex' || key === 'regexp' || key === 'template')
      route.pieces.push({ kind: key, text });
    else if (key === 'host') route.hosts.push(text.split(','));
    else if (key === 'requires') ((rest.requires ??= []) as string[]).push(text);
    else if (key === '' && text === 'mount') rest.mount = true;
    else if (key in rest) throw new Error(`it has ${key} twice`);
    else if (LISTS.some((each) => each === key)) rest[key] = text.split(',').filter(Boolean);
    else if (TEXTS.some((each) => each === key) && (key !== 'slash' || SLASH_RULES.includes(text))) rest[key] = text;
    else throw new Error(`it has '${key ? `${key}=` : ''}${text}', which means nothing`);
  }
  return { ...route, ...rest };
}

export function readLock(text: string): Lock {
  const lines = text.split('\n').map((line, index) => ({ line: line.trim(), number: index + 1 }));
  const conflict = lines.find(({ line }) => /^(?:<{7}|={7}$|>{7}|\|{7})/.test(line));
  if (conflict)
    throw new UnreadableLock(
      `has a merge conflict at line ${conflict.number}. Keep the lines of both sides, remove the markers, and run this again`,
    );
  const [head, ...body] = lines.filter(({ line }) => line !== '' && !line.startsWith('#'));
  const version = /^version (\d+)$/.exec(head?.line ?? '')?.[1];
  if (Number(version) > LOCK_VERSION)
    throw new UnreadableLock(`has version ${version}, which needs a newer urlconf to read it`);
  if (Number(version) !== LOCK_VERSION)
    throw new UnreadableLock(`is damaged, or is no lock: it does not begin with 'version ${LOCK_VERSION}'`);
  if (body.pop()?.line !== 'end')
    throw new UnreadableLock("is damaged: its last line is not 'end', so it may have been cut short");

  const lock = { prefix: '', converters: new Map<string, Piece>(), routes: [] as LockedRoute[] };
  for (const { line, number } of body) {
    try {
      if (line.includes('\ufffd')) throw new Error('it is not UTF-8');
      const tokens = tokensOf(line);
      const [first, second, third] = tokens;
      const kind = third?.key;
      if (first.key === undefined && first.text.startsWith('/')) lock.routes.push(readRoute(tokens));
      else if (first.text === 'prefix' && tokens.length === 2) lock.prefix = second.text;
      else if (first.text === 'converter' && tokens.length === 3 && (kind === 'regex' || kind === 'regexp'))
        lock.converters.set(second.text, { kind, text: third.text });
      else throw new Error('it is no route, converter or prefix');
    } catch (cause) {
      throw new UnreadableLock(`is damaged at line ${number}: ${(cause as Error).message}`, { cause });
    }
  }
  return lock;
}
