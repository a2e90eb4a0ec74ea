// Writes a table's type out flat, so that the compiler need not read the views to learn it.
import { readFileSync } from 'node:fs';
import {
  capturesIn,
  isBuiltin,
  parametersOf,
  parsedFieldsOf,
  patternsOf,
  type Endpoint,
  type NamedConverter,
  type Plan,
} from '@urlconf/core/internal';
import { deliver, type FileOptions } from '../generated-file';
import { knownTypeOf } from '../links/converters';
import type { Loaded } from '../load';
import { qualifiersOf } from '../names';
import type { Outcome } from '../output';
import { fromStart } from '../paths';

interface Options extends FileOptions {
  readonly module?: string;
}

const HEADER = '// Written by `urlconf types`. Run that again when the routes change.';
const OWN_PACKAGE = /['"]((?:@urlconf\/core|urlconf)|@?urlconf\/(?:express|koa|fetch))['"]/;

export function types({ engine }: Loaded, file: string, options: Options): Outcome {
  const module = options.module ?? OWN_PACKAGE.exec(readFileSync(fromStart(file), 'utf8'))?.[1];
  if (module === undefined)
    throw new Error(`'${file}' does not import urlconf itself. Name the package with --module.`);
  const routes = engine.table.endpoints.flatMap((endpoint) =>
    entryTypesOf(endpoint, engine.reverser.finder.plansFor(endpoint)[0]),
  );
  const text = `${HEADER}
import type { ConverterTypes, Entry, Param } from '${module}';

type Converted<Name> = Name extends keyof ConverterTypes ? ConverterTypes[Name] : unknown;

export type Urlpatterns = readonly (${[...new Set(routes)].map((route) => `\n  | ${route}`).join('') || 'never'}
)[];

declare module '${module}' {
  interface Register {
    urlpatterns: Urlpatterns;
    written: true;
  }
}`;
  return deliver(text, options, {
    command: 'types',
    // A file from before `written` existed is as current as its routes are.
    essenceOf: (each) => each.replace(/[\s"',;|()]/g, '').replace('written:true', ''),
    mayReplace: (present) => present.startsWith(HEADER),
  });
}

/** One for each way to spell its namespaces. */
function entryTypesOf(endpoint: Endpoint, plan: Plan): string[] {
  const { urlName } = endpoint.destination;
  const prefixes = qualifiersOf(endpoint);
  // A resolver may know any name.
  if (endpoint.resolver)
    return prefixes.map(
      (prefix) =>
        `Entry<\`\${${JSON.stringify(prefix)}}\${string}\`, [Param<string, unknown, unknown, 'optional'>], never>`,
    );
  if (urlName === undefined) return [];
  const extras = Object.keys(endpoint.extraKwargs).filter((key) => !plan.keys.includes(key));
  const params = [
    ...plan.keys.map((key) => paramTypeOf(key, endpoint, plan)),
    ...extras.map((key) => `Param<${JSON.stringify(key)}, unknown, unknown, 'extra'>`),
  ];
  return prefixes.map(
    (prefix) => `Entry<${JSON.stringify(prefix + urlName)}, [${params.join(', ')}], never${queryTypeOf(endpoint)}>`,
  );
}

function queryTypeOf({ query }: Endpoint): string {
  const members = (query?.keys ?? []).map((key) => {
    const { name, converter, required, many } = parsedFieldsOf(key);
    let type = knownTypeOf(converter) ?? (key.isByName ? typeOf(converter) : 'unknown');
    if (many) type = `ReadonlyArray<${type}>`;
    return JSON.stringify(name) + (required ? `: ${type}` : `?: ${type} | null | undefined`);
  });
  return members.length > 0 ? `, { ${members.join('; ')} }` : '';
}

const typeOf = (converter: NamedConverter): string =>
  (isBuiltin(converter) && knownTypeOf(converter)) || `Converted<${JSON.stringify(converter.name)}>`;

function paramTypeOf(key: string, { constraints, destination }: Endpoint, { positions }: Plan): string {
  const parameter = parametersOf(constraints).find(({ name }) => name === key);
  const converter = parameter?.converter;
  const type = converter ? typeOf(converter) : parameter ? 'string | number' : 'unknown';

  const slots = positions.flatMap((position) => ('key' in position ? [position.key] : []));
  const hasNestedGroups = patternsOf(constraints).some(({ parts }) =>
    capturesIn(parts).some((capture) => capturesIn(capture.parts).length > 0),
  );
  let presence = 'required';
  if (!slots.includes(key) || (!converter && hasNestedGroups)) presence = 'optional';
  else if (destination.sticky.includes(key) || Object.hasOwn(destination.extraKwargs, key)) presence = 'sticky';
  return `Param<${JSON.stringify(key)}, ${type}, ${type}, '${presence}'>`;
}
