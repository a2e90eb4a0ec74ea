import { ImproperlyConfigured } from '../errors';
import { isAbsent, isList, show, type Params } from '../values';
import { entryWith, isEntry, type RouteEntry } from './entry';
import { rePath } from './routes';

export function url(
  regex: unknown,
  view: unknown,
  kwargs?: Params | null,
  name?: string | null,
  prefix?: string | null,
): RouteEntry {
  if (typeof (prefix ?? '') !== 'string')
    throw new ImproperlyConfigured(`url()'s fifth argument is a prefix for the view's name, not ${show(prefix)}.`);
  const target = prefix && typeof view === 'string' && view !== '' ? `${prefix}.${view}` : view;
  const entry = rePath(regex, target, { kwargs: kwargs ?? undefined, name: name ?? undefined });
  return isAbsent(name) && typeof kwargs?.name === 'string' ? entryWith(entry, { hasNameInKwargs: true }) : entry;
}

export function patterns(prefix: unknown, ...entries: unknown[]): RouteEntry[] {
  if (typeof prefix !== 'string') {
    throw new ImproperlyConfigured("patterns() starts with a prefix for its views' names. Pass '' for none.");
  }
  return entries.map((given) => {
    const entry = isList(given) && given.length <= 5 ? url(...(given as Parameters<typeof url>)) : given;
    if (!isEntry(entry)) {
      throw new ImproperlyConfigured(`patterns() takes url(…) or [regex, view, kwargs, name], not ${show(given)}.`);
    }
    const { target } = entry;
    return prefix !== '' && typeof target === 'string' ? entryWith(entry, { target: `${prefix}.${target}` }) : entry;
  });
}
