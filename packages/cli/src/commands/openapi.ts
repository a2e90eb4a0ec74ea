import { chooseRoutes, isPlainObject, routerOf, type RouteChoice } from '@urlconf/core/internal';
import { deliver, jsonEssenceOf, type FileOptions } from '../generated-file';
import type { Loaded } from '../load';
import { DocumentBuilder } from '../openapi/document';
import type { Outcome } from '../output';

export function openapi({ urls, engine }: Loaded, { only, except, ...file }: RouteChoice & FileOptions): Outcome {
  const { endpoints } = engine.table;
  const builder = new DocumentBuilder((routerOf(urls) ?? engine).context);
  for (const endpoint of endpoints.filter(chooseRoutes('openapi', endpoints, { only, except }))) builder.add(endpoint);
  const { document } = builder;
  for (const note of builder.notes) console.warn(note);
  return deliver(JSON.stringify(document, refuseLoss, 2), file, {
    command: 'openapi',
    essenceOf: jsonEssenceOf,
    // A slip such as `--out package.json` must lose nothing. A file with a merge conflict is still ours.
    mayReplace: (present) => /"openapi"\s*:\s*"3|^\s*(?:\{\s*\})?\s*$/.test(present),
  });
}

/** JSON would drop these in silence, or write out the insides of a validator's schema. */
function refuseLoss(key: string, value: unknown): unknown {
  const isData =
    typeof value === 'object'
      ? value === null || Array.isArray(value) || isPlainObject(value)
      : typeof value !== 'function';
  if (isData) return value;
  throw new Error(
    `meta.openapi must be JSON, and its '${key}' is not. Turn a validator's schema into JSON Schema first`,
  );
}
