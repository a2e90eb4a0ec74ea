import type { ReverseOptions } from '@urlconf/core';
import { parseRoute, PathConstraint, type Engine } from '@urlconf/core/internal';
import type { Loaded } from '../load';
import type { Outcome } from '../output';

export function reverse(
  { urls, engine }: Loaded,
  name: string,
  words: readonly string[],
  flags: ReverseOptions<string>,
): Outcome {
  const pairs = words.flatMap((word) => {
    const found = /^([^\s=]+)=(.*)$/s.exec(word);
    return found ? [[found[1], found[2]] as const] : [];
  });
  if (pairs.length > 0 && pairs.length < words.length)
    throw new Error('give the parameters all as key=value, or all by position');
  const options = { currentApp: flags.currentApp, language: flags.language, query: new URLSearchParams(flags.query) };
  const texts = pairs.length > 0 ? Object.fromEntries(pairs) : words;

  // A shell has only text, while converters and extra kwargs expect their own kinds of value.
  const endpoints = engine.table.endpoints.filter(({ entry }) => entry.name === name.split(':').at(-1)).reverse();
  for (const endpoint of endpoints) {
    const values =
      pairs.length > 0
        ? Object.fromEntries(pairs.map(([key, text]) => [key, valueOf(endpoint, key, text)]))
        : words.map((text, index) => valueOf(endpoint, index, text));
    const url = urls.reverse.maybe(name, values, options);
    if (url !== undefined) return { text: url };
  }
  return { text: urls.reverse(name, texts, options) };
}

function valueOf(
  { constraints, extraKwargs }: Engine['table']['endpoints'][number],
  key: string | number,
  text: string,
): unknown {
  const patterns = constraints.flatMap((constraint) =>
    constraint instanceof PathConstraint ? [constraint.pattern] : [],
  );
  const parameters = patterns.flatMap((pattern) => pattern.parameters);
  const parameter = typeof key === 'number' ? parameters.at(key) : parameters.find(({ name }) => name === key);
  if (!parameter) return Object.hasOwn(extraKwargs, key) && String(extraKwargs[key]) === text ? extraKwargs[key] : text;
  const { converter, name = '' } = parameter;
  // The converter's own route checks the text first, since toValue expects only what its regex matches.
  const alone = converter && new PathConstraint(parseRoute(`<${converter.name}:${name}>`, true));
  return alone?.match(text)?.kwargs?.[name] ?? text;
}
