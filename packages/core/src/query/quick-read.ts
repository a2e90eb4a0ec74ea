// The quick way to read a query: code that is written for one declaration. It leaves to read.ts, before any converter
// has run, a query that has an escape in a key's name, or too many pairs.
import { generate } from '../generate';
import type { DeclaredKey, ServedQuery } from './declare';
import { MOST_PAIRS } from './key';
import { decode, readPlainly, refuseMissing, refuseValue, withSpaces, type QueryReading } from './read';

type Read = (search: string) => QueryReading | undefined;

const readers = new WeakMap<ServedQuery, Read>();

/** `search` is empty, or starts with `?`. */
export function readQuery(declared: ServedQuery, search: string): QueryReading {
  let read = readers.get(declared);
  if (!read) readers.set(declared, (read = generatedReader(declared.keys) ?? (() => undefined)));
  return read(search) ?? readPlainly(declared, search);
}

function generatedReader(keys: readonly DeclaredKey[]): Read | undefined {
  // In a literal, `__proto__` would set the prototype.
  if (keys.some(({ name }) => !/^[\w.~-]+$/.test(name) || name === '__proto__')) return undefined;
  const each = (write: (key: DeclaredKey, n: number) => string): string => keys.map(write).join('\n');
  const source = `${each((_, n) => `const key${n} = keys[${n}], fits${n} = key${n}.fits, converter${n} = key${n}.fields.converter;`)}
    return (search) => {
      const hasEscapes = search.includes('%');
      ${each((_, n) => `let sent${n}, value${n};`)}
      for (let start = 1, pairs = 0, end; start <= search.length; start = end + 1) {
        if (++pairs > ${MOST_PAIRS}) return;
        if ((end = search.indexOf('&', start)) < 0) end = search.length;
        ${each(collecting)}
        if (hasEscapes && /^[^=]*%/.test(search.slice(start, end))) return;
      }
      const reading = { values: undefined, fault: undefined };
      ${each(converting)}
      reading.values = { ${each(({ name }, n) => `${JSON.stringify(name)}: value${n} === undefined ? key${n}.absent : value${n},`)} };
      return reading;
    }`;
  return generate<Read>(source, { keys, decode, withSpaces, readInteger, refuseMissing, refuseValue });
}

function collecting({ name, fields }: DeclaredKey, n: number): string {
  const label = `${name}=`;
  const tests = [...label].map((char, at) => `search.charCodeAt(start + ${at}) === ${char.charCodeAt(0)}`);
  const text = `search.slice(start + ${label.length}, end)`;
  return `if (end > start + ${label.length} && ${tests.join(' && ')}) {
    ${fields.many ? `(sent${n} ??= []).push(${text})` : `sent${n} = ${text}`};
    continue;
  }`;
}

/** For the built-in `int`. Number() takes several times as long. */
function readInteger(text: string): number | undefined {
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return value <= Number.MAX_SAFE_INTEGER ? value : undefined;
}

function converting({ fields, fits, plainType, needsQuoting }: DeclaredKey, n: number): string {
  const converted = plainType === 'string' ? 'text' : `converter${n}.toValue(text)`;
  const checked =
    plainType === 'number' ? 'readInteger(text)' : fits ? `fits${n}(text) ? ${converted} : undefined` : converted;
  // A key whose values need no quoting refuses a plus as it does a space.
  const read = (
    raw: string,
  ): string => `const text = hasEscapes ? decode(${raw}) : ${needsQuoting ? `withSpaces(${raw})` : raw};
    const value = ${checked};`;
  const reading = fields.many
    ? `let at = 0;
      for (; at < sent${n}.length; at++) {
        ${read(`sent${n}[at]`)}
        if ((sent${n}[at] = value) === undefined) break;
      }
      if (at === sent${n}.length) value${n} = sent${n};`
    : `${read(`sent${n}`)} value${n} = value;`;
  return `if (sent${n} !== undefined) {
    try {
      ${reading}
      if (value${n} === undefined) refuseValue(reading, key${n});
    } catch (error) {
      reading.fault ??= { error };
    }
  }${fields.required ? ` else refuseMissing(reading, key${n});` : ''}`;
}
