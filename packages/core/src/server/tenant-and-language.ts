import type { DecodedPath } from '../resolve/decode';
import { Match } from '../resolve/match';
import { kwargsOf, tryChainQuietly, type MatchContext, type LevelMatch } from '../resolve/try-level';
import type { Table } from '../table/compile';
import { getOwn, type Params } from '../values';

/** The tenant and the language that a request is in. */
export interface TenantAndLanguage {
  readonly sticky: Readonly<Params> | undefined;
  readonly language: string | undefined;
  readonly tenancy: unknown;
}

function pick(values: Readonly<Params>, names: readonly string[]): Params | undefined {
  return names.length > 0 ? Object.fromEntries(names.map((name) => [name, getOwn(values, name)])) : undefined;
}

export function tenantAndLanguageOfMatch(match: Match): TenantAndLanguage {
  const { sticky, language, endpoint } = Match.destinationOf(match);
  return { sticky: pick(match.kwargs, sticky), language, tenancy: sticky.length > 0 ? endpoint.tenancy : undefined };
}

/** With no match, the includes that the path did get into still tell a 404 page where it is. */
export function tenantAndLanguageOfMiss(
  { tenantAndLanguageIncludes }: Table,
  { path, fault }: DecodedPath,
  context: MatchContext,
): TenantAndLanguage {
  let deepest: LevelMatch | undefined;
  for (const level of fault ? [] : tenantAndLanguageIncludes) {
    if (!deepest || level.chain.includes(deepest.level))
      deepest = tryChainQuietly(level, path.slice(1), context) ?? deepest;
  }
  const sticky = deepest?.level.chain.flatMap(({ entry }) => entry.sticky ?? []) ?? [];
  return {
    sticky: deepest && pick(kwargsOf(deepest), sticky),
    language: deepest?.level.language,
    tenancy: deepest?.level.tenancy,
  };
}
