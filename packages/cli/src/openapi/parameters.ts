// An operation's parameters: those that its route has, and those that `meta` adds.
import type { Params } from '@urlconf/core';
import { isPlainObject, type DeclaredKey } from '@urlconf/core/internal';
import { describeParameter, describeQueryKey } from './schemas';
import type { Blank } from './templates';

export interface ParameterSources {
  readonly blanks: readonly Blank[];
  /** What the path's template calls each blank. */
  readonly names: readonly string[];
  readonly keys: readonly DeclaredKey[];
  readonly given: readonly Params[];
}

/** What a `$ref` into the document's own components stands for. Undefined if there is no such thing. */
export function resolve(parameter: Params, components: Params = {}, seen = new Set<Params>()): Params | undefined {
  if (typeof parameter.$ref !== 'string') return parameter;
  const [, pointer] = /^#\/components\/parameters\/([^/]+)$/.exec(parameter.$ref) ?? [];
  const target = pointer !== undefined && Object.hasOwn(components, pointer) ? components[pointer] : undefined;
  return isPlainObject(target) && !seen.has(target) ? resolve(target, components, seen.add(target)) : undefined;
}

/**
 * What `meta` says of one of the route's own parameters adds to what the route says, and a `$ref` takes its place.
 * Of two others with one name, the inner wins.
 */
export function mergeParameters({ blanks, names, keys, given }: ParameterSources, components?: Params): Params[] {
  const added = new Map(
    given.map((each) => {
      const meant = resolve(each, components) ?? each;
      return [JSON.stringify([meant.$ref, meant.in, meant.name]), { each, meant }];
    }),
  );
  const own = [...blanks.map(describeParameter), ...keys.map(describeQueryKey)];
  const identities = own.map((parameter) => JSON.stringify([undefined, parameter.in, parameter.name]));
  const merged = own.map((parameter, index) => {
    const { each, meant } = added.get(identities[index]) ?? {};
    const name = index < names.length ? names[index] : parameter.name;
    if (each !== meant && name === parameter.name) return each as Params;
    const schema = { ...(parameter.schema as Params), ...(meant?.schema as Params) };
    return { ...parameter, ...meant, name, ...(parameter.required === true && { required: true }), schema };
  });
  const others = [...added].filter(([identity, { meant }]) => meant.in !== 'path' && !identities.includes(identity));
  return [...merged, ...others.map(([, { each }]) => each)];
}
