import { didYouMean } from '../suggestions';
import { ImproperlyConfigured } from '../errors';
import { getOwn, isRecord, type Params } from '../values';

const DEEPEST_SUGGESTED = 6;

/** Finds 'news.views.index' in the `modules` option. A key may itself hold dots. */
export class Modules {
  constructor(private readonly root: Readonly<Params> | undefined) {}

  find(name: string, within: unknown = this.root): unknown {
    if (!isRecord(within) && typeof within !== 'function') return undefined;
    const holder = within as Params;
    if (Object.hasOwn(holder, name)) return holder[name];
    // The longest key first, since it says the most about where the name is.
    const keys = Object.keys(holder).filter((own) => name.startsWith(`${own}.`));
    for (const key of keys.sort((one, other) => other.length - one.length)) {
      const found = this.find(name.slice(key.length + 1), getOwn(holder, key) ?? null);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  /** `subject` begins the error message. */
  require(name: string, subject: string): unknown {
    const found = this.find(name);
    if (found !== undefined) return found;
    const advice = this.root
      ? didYouMean(name, namesIn(this.root, '', []))
      : ' Pass them as an option: { modules: { news: { views, urls } } }.';
    throw new ImproperlyConfigured(`${subject} names '${name}', which is not in modules.${advice}`);
  }
}

function namesIn(holder: unknown, prefix: string, above: readonly unknown[]): string[] {
  if (!isRecord(holder) || above.includes(holder) || above.length > DEEPEST_SUGGESTED) return [];
  return Object.entries(holder).flatMap(([key, value]) => [
    prefix + key,
    ...namesIn(value, `${prefix}${key}.`, [...above, holder]),
  ]);
}
