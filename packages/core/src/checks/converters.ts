import { parametersOf } from '../constraints/parameters';
import type { RegisteredConverter } from '../syntax/converters';
import type { Level } from '../table/level';
import { remember } from '../values';
import type { Remark } from './finding';

/** A route keeps the converter that had its name when the route was written. Returns what checks each level in turn. */
export function createConverterCheck(): (level: Level) => Generator<Remark> {
  const firstUses = new Map<string, { readonly meaning: string; readonly route: string }>();
  return function* ({ own, entry }) {
    for (const { converter } of parametersOf(own)) {
      if (!converter) continue;
      const { name, meaning } = converter as RegisteredConverter;
      const first = remember(firstUses, name, () => ({ meaning, route: entry.source }));
      if (first.meaning === meaning) continue;
      yield [
        'ambiguous-converter',
        `The converter '${name}' is not the one that '${first.route}' uses, because the name was registered again in between.`,
        'Give each converter a name of its own, and register it once.',
      ];
    }
  };
}
