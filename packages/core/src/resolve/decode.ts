import { NEEDS_NO_ESCAPE, type NeedlessEscapes } from '../patterns/escapes';
import { hasDotSegment } from '../patterns/filler';

export interface DecodedPath {
  readonly path: string;
  readonly escapes: NeedlessEscapes | undefined;
  /** Why no view may be given this path. */
  readonly fault: string | undefined;
}

/** The escapes of one character: a lead byte with its continuation bytes, or any single byte. */
const ESCAPED_CHARACTER =
  /%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](?:%[89ab][\da-f]){2}|%f[0-7](?:%[89ab][\da-f]){3}|%[\da-f]{2}/gi;

function decodeCharacter(escape: string): string | undefined {
  try {
    return decodeURIComponent(escape);
  } catch {
    return undefined;
  }
}

const dotSegmentIn = (path: string): string | undefined =>
  path.includes('.') && hasDotSegment(path) ? "The path has a dot segment ('.' or '..')." : undefined;

/** Decodes a path once. A `%` that begins no escape is text, and so is a broken one, so that routes can be tried. */
export function decodePath(raw: string): DecodedPath {
  return raw.includes('%') ? decodeEscapes(raw) : { path: raw, escapes: undefined, fault: dotSegmentIn(raw) };
}

function decodeEscapes(raw: string): DecodedPath {
  const needless: [at: number, escape: string][] = [];
  let fault: string | undefined;
  let shrunk = 0;
  const path = raw.replace(ESCAPED_CHARACTER, (escape, rawAt: number) => {
    const char = decodeCharacter(escape);
    if (char === undefined) fault = 'The path is not valid UTF-8.';
    if (char === '\0') fault = 'The path has a NUL character.';
    if (char === undefined) return escape;
    if (NEEDS_NO_ESCAPE.test(char)) needless.push([rawAt - shrunk, char === '/' && rawAt === 1 ? '' : escape]);
    shrunk += escape.length - char.length;
    return char;
  });
  const escapes = needless.length > 0 ? new Map(needless.map(([at, escape]) => [path.length - at, escape])) : undefined;
  return { path, escapes, fault: fault ?? dotSegmentIn(path) };
}

/** Where in `raw` the first `length` characters of its decoded form end. */
export function rawOffset(raw: string, length: number): number {
  let offset = length;
  for (const { 0: escape, index } of raw.matchAll(ESCAPED_CHARACTER)) {
    if (index >= offset) break;
    offset += escape.length - (decodeCharacter(escape) ?? escape).length;
  }
  return offset;
}

/** An encoded path with the escapes undone of those ASCII characters that `isChosen` picks. */
export const unescapeSome = (raw: string, isChosen: (char: string) => boolean): string =>
  raw.replace(/%[2-7][\da-f]/gi, (escape) => {
    const char = decodeURIComponent(escape);
    return isChosen(char) ? char : escape;
  });
