import type { Params } from '@urlconf/core';
import { isBuiltin, mayHold, type Parts } from '@urlconf/core/internal';
import { regexOf } from './regex';
import type { Blank } from './templates';

const MOST_WORDS = 256;

export function describeParameter(blank: Blank): Params {
  const holdsSlash = blank.converter?.name === 'segment' || blank.parts?.some((part) => mayHold(part, '/'));
  const description = holdsSlash ? 'It may hold slashes.' : undefined;
  return { name: blank.name, in: 'path', required: true, description, schema: schemaOf(blank) };
}

function schemaOf({ converter, parts }: Blank): Params {
  const builtin = converter && isBuiltin(converter) ? converter.name : undefined;
  if (builtin === 'int') return { type: 'integer', minimum: 0, maximum: Number.MAX_SAFE_INTEGER };
  if (!parts || builtin === 'str' || builtin === 'segment' || builtin === 'path')
    return { type: 'string', minLength: 1 };
  const words = wordsOf(parts);
  if (words) return { type: 'string', enum: words };
  return { type: 'string', format: builtin === 'uuid' ? 'uuid' : undefined, pattern: `^${regexOf(parts)}$` };
}

/** All the texts that the parts take, if they are only words and choices between them. */
export function wordsOf(parts: Parts): string[] | undefined {
  let words = [''];
  for (const part of parts) {
    const branches =
      part.kind === 'choice' ? part.branches.map(wordsOf) : [part.kind === 'text' ? [part.text] : undefined];
    if (!branches.every((each) => each !== undefined)) return undefined;
    words = words.flatMap((start) => branches.flat().map((ending) => start + ending));
    if (words.length > MOST_WORDS) return undefined;
  }
  return [...new Set(words)];
}
