// Reads a request's query, as forms and people send it.
import { BadRequest } from '../errors';
import { setOwn, show, type Params } from '../values';
import type { DeclaredKey, ServedQuery } from './declare';
import { MOST_PAIRS } from './key';

export interface QueryReading {
  /** A key that was refused has the value that it would have if it were absent. */
  values: Params;
  /** Why no view may be given them: a BadRequest, or whatever a converter threw. */
  fault: { readonly error: unknown } | undefined;
}

/** `search` is empty, or starts with `?`. */
export function readPlainly({ keys }: ServedQuery, search: string): QueryReading {
  const reading: QueryReading = { values: {}, fault: undefined };
  const sent = textsIn(keys, search);
  if (!sent) refuse(reading, `The query has more than ${MOST_PAIRS} pairs.`);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    const texts = sent?.[index] ?? [];
    const value = texts.length > 0 ? convert(key, texts, reading) : undefined;
    if (texts.length === 0 && key.fields.required) refuseMissing(reading, key);
    setOwn(reading.values, key.name, value === undefined ? key.absent : value);
  }
  return reading;
}

export const refuseMissing = (reading: QueryReading, { name }: DeclaredKey): void =>
  refuse(reading, `The query needs a value for ${show(name)}.`);

export const refuseValue = (reading: QueryReading, { name }: DeclaredKey): void =>
  refuse(reading, `The query's value for ${show(name)} is not valid.`);

function refuse(reading: QueryReading, message: string): void {
  reading.fault ??= { error: new QueryRefusal(message) };
}

/** The router's own 400, which it answers itself if no handler does. */
export class QueryRefusal extends BadRequest {}

/** Each key's texts, still encoded. Undefined if there are too many pairs. */
function textsIn(keys: readonly DeclaredKey[], search: string): string[][] | undefined {
  const pairs = search.slice(1).split('&', MOST_PAIRS + 1);
  if (pairs.length > MOST_PAIRS) return undefined;
  const sent = keys.map((): string[] => []);
  for (const pair of pairs) {
    const equals = pair.indexOf('=');
    const name = equals < 0 || equals === pair.length - 1 ? undefined : decode(pair.slice(0, equals));
    sent[keys.findIndex((key) => key.name === name)]?.push(pair.slice(equals + 1));
  }
  return sent;
}

export function withSpaces(raw: string): string {
  let text = '';
  let done = 0;
  // Several times as fast as replaceAll().
  for (let at = raw.indexOf('+'); at >= 0; at = raw.indexOf('+', done)) {
    text += `${raw.slice(done, at)} `;
    done = at + 1;
  }
  return done === 0 ? raw : text + raw.slice(done);
}

export function decode(raw: string): string {
  if (!raw.includes('%')) return withSpaces(raw);
  try {
    return decodeURIComponent(withSpaces(raw));
  } catch {
    // As in Django, a `%` that begins no escape is text, and bytes that are not UTF-8 become U+FFFD.
    return new URLSearchParams(`=${raw}`).get('') as string;
  }
}

function convert(key: DeclaredKey, texts: readonly string[], reading: QueryReading): unknown {
  try {
    const values: unknown[] = [];
    for (const text of key.fields.many ? texts : texts.slice(-1)) {
      values.push(key.read(decode(text)));
      if (values.at(-1) === undefined) return refuseValue(reading, key);
    }
    return key.fields.many ? values : values[0];
  } catch (error) {
    reading.fault ??= { error };
    return undefined;
  }
}
