/** What RFC 3986 allows in a path as it is. Reversing never quotes these, so an escape of one is needless. */
export const PATH_CHARACTERS = "\\w.~!$&'()*+,;=:@/-";

/**
 * The characters of a decoded path that were percent-encoded without need, like the `s` of `/%73taff/`, each with
 * the escape as it was sent. They must not match a route's literal text, because middleware that guards `/staff`
 * does not see them. Keys count back from the end of the path, so they stay valid as prefixes are cut off.
 */
export type NeedlessEscapes = ReadonlyMap<number, string>;

/** The indexes in `path`, a tail of the decoded path, of the needless escapes before `end`. */
export function escapedIndexes(path: string, end: number, escapes: NeedlessEscapes): number[] {
  return Array.from(escapes.keys(), (fromEnd) => path.length - fromEnd).filter((at) => at >= 0 && at < end);
}

/** `path` with the needless escapes before `end` written as they were sent. */
export function asSent(path: string, end: number, escapes: NeedlessEscapes): string {
  return path.replace(/[^]/g, (char, at: number) => (at < end && escapes.get(path.length - at)) || char);
}
