// Which methods a route has, and what its `meta.openapi` says of each.
import type { Params } from '@urlconf/core';
import { didYouMean, isPlainObject, MethodViews, partsOf, show, type Endpoint } from '@urlconf/core/internal';
import { Indescribable } from './templates';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];
const WITH_BODY = ['put', 'post', 'patch'];
const FIELDS =
  'tags summary description externalDocs operationId parameters requestBody responses callbacks deprecated security servers'.split(
    ' ',
  );
/** These belong to the document, wherever they are written. */
const DOCUMENT_FIELDS = ['info', 'components'];

/** The `meta.openapi` of each level that has one, outermost first, with the methods' names in lower case. */
export function additionsOf({ chain }: Endpoint): Params[] {
  return chain.flatMap(({ entry: { meta } }): Params[] => {
    const given = meta?.openapi;
    if (given === undefined) return [];
    const pairs = Object.entries(checked(given, [...FIELDS, ...DOCUMENT_FIELDS, ...METHODS]));
    const read = pairs.map(([key, value]) =>
      isMethod(key) ? [key.toLowerCase(), checked(value, FIELDS)] : [key, value],
    );
    return [Object.fromEntries(read) as Params];
  });
}

const isMethod = (key: string): boolean => METHODS.includes(key.toLowerCase());

function checked(given: unknown, known: readonly string[]): Params {
  if (!isPlainObject(given)) throw new Error(`meta.openapi has ${show(given)} where an object should be`);
  const unknown = Object.keys(given).find(
    (key) => !key.startsWith('x-') && !known.includes(isMethod(key) ? key.toLowerCase() : key),
  );
  if (unknown === undefined) return given;
  throw new Error(`meta.openapi has no field '${unknown}'.${didYouMean(unknown, known)}`);
}

/** The fields of each operation, by method. */
export function operationsOf(endpoint: Endpoint, note: (reason: string) => void): Map<string, Params> {
  const additions = additionsOf(endpoint);
  const merged = (method: string): Params =>
    additions.reduce<Params>(
      (outer, level) => {
        const isShared = (key: string): boolean =>
          !isMethod(key) && !DOCUMENT_FIELDS.includes(key) && (key !== 'requestBody' || WITH_BODY.includes(method));
        const shared = Object.fromEntries(Object.entries(level).filter(([key]) => isShared(key)));
        return mergeFields(mergeFields(outer, shared), (level[method] ?? {}) as Params);
      },
      { parameters: [], responses: {} },
    );
  return new Map(methodsOf(endpoint, additions, note).map((method) => [method, merged(method)]));
}

/** Inner fields win, but responses and parameters add up, so that an include can say what all its routes share. */
function mergeFields(outer: Params, inner: Params): Params {
  const parameters = [outer, inner].flatMap((fields) => fields.parameters ?? []);
  return {
    ...outer,
    ...inner,
    parameters,
    responses: { ...(outer.responses as Params), ...(inner.responses as Params) },
  };
}

function methodsOf(
  { methods, view, entry }: Endpoint,
  additions: readonly Params[],
  note: (reason: string) => void,
): string[] {
  const written = partsOf(view).flatMap((part) => (part instanceof MethodViews ? [...part.views.keys()] : []));
  const described = additions.flatMap((level) => Object.keys(level).filter(isMethod));
  const named = [...described, ...written.map((name) => name.toLowerCase())].filter((name) => name !== 'all');
  const own = entry.meta?.openapi && additions.at(-1);

  let served = methods?.map((name) => name.toLowerCase()) ?? [...new Set(named)];
  if (served.length === 0 && !methods && own) {
    served = [own.requestBody ? 'post' : 'get'];
    note(`its view takes every method, and is described for ${served[0].toUpperCase()} alone`);
  } else if (served.length === 0) {
    throw new Indescribable(
      methods
        ? 'it serves no method'
        : 'its view takes every method. Use methods(), or name them in meta, as in { openapi: { get: {} } }',
    );
  } else if (!methods && described.length === 0) note('its view for ALL is left out. Name its methods in meta.openapi');

  for (const name of served.filter((each) => !isMethod(each))) note(`OpenAPI has no method ${name.toUpperCase()}`);
  for (const name of Object.keys(own ?? {}).filter((key) => isMethod(key) && !served.includes(key)))
    note(`its meta describes ${name.toUpperCase()}, which it does not serve`);
  // HEAD comes with every GET.
  return served.filter(
    (name) => isMethod(name) && (name !== 'head' || named.includes(name) || !served.includes('get')),
  );
}
