// The redirects for a path that nearly matches.
import Negotiator from 'negotiator';
import { startsWithLanguage } from '../constraints/locale';
import { BadRequest } from '../errors';
import { decodePath, rawOffset } from '../resolve/decode';
import { Match } from '../resolve/match';
import { tryChain } from '../resolve/step';
import type { Level } from '../table/level';
import type { Locale } from '../urlconf/entry';
import type { AnyRequest, Reply } from '../request/framework';
import { isSafeMethod, redirectReply, sameQuery, sameSitePath } from './replies';
import type { Visit } from '../request/visit';

export function appendsSlash<R extends AnyRequest>(visit: Visit<R>, match: Match): boolean {
  return visit.router.options.appendSlash !== false && Match.destinationOf(match).appendSlash;
}

/** `raw` is below the mount, and ends in the slash. */
export function slashReply<R extends AnyRequest>(visit: Visit<R>, raw: string): Reply {
  return redirectReply(isSafeMethod(visit.request.method) ? 301 : 308, locationOf(visit, raw));
}

export function redirectToSlash<R extends AnyRequest>(visit: Visit<R>): Reply | BadRequest | undefined {
  const { path } = visit.target;
  const match = matchWithSlash(visit, path);
  return match ? (refusalOf(visit) ?? slashReply(visit, `${path}/`)) : undefined;
}

export function redirectToLanguage<R extends AnyRequest>(visit: Visit<R>): Reply | BadRequest | undefined {
  for (const level of visit.engine.table.tenantAndLanguageIncludes) {
    const { locale } = level.entry;
    // i18nPatterns() has a level for each language, and any one of them will do.
    if (!locale?.prefixDefaultLanguage || level.language !== locale.defaultLanguage) continue;
    const raw = findUnderPrefix(visit, level, locale);
    if (raw === undefined) continue;
    return (
      refusalOf(visit) ??
      redirectReply(isSafeMethod(visit.request.method) ? 302 : 307, locationOf(visit, raw), 'Accept-Language')
    );
  }
  return undefined;
}

function findUnderPrefix<R extends AnyRequest>(visit: Visit<R>, { parent }: Level, locale: Locale): string | undefined {
  const { decoded, target, engine } = visit;
  const rest = parent
    ? tryChain(parent, decoded.path.slice(1), visit.matchContextFor(decoded))?.rest
    : decoded.path.slice(1);
  if (rest === undefined || startsWithLanguage(rest, locale.languages)) return undefined;
  const cut = rawOffset(target.path, decoded.path.length - rest.length);

  const offered = [...new Set([locale.defaultLanguage, ...locale.languages])];
  const accepted = acceptedLanguages(visit.request, offered);
  for (const language of new Set([...accepted, ...offered])) {
    const raw = `${target.path.slice(0, cut)}${language}/${target.path.slice(cut)}`;
    const exact = matchRaw(visit, raw);
    const match = exact ?? matchWithSlash(visit, raw);
    if (match?.language !== language) continue;
    // The path may be spelt in another language than the visitor's.
    const translated =
      accepted.length > 0 && accepted[0] !== language ? engine.translator.translate(match, accepted[0]) : undefined;
    return translated ?? (exact ? raw : `${raw}/`);
  }
  return undefined;
}

function acceptedLanguages({ headers }: AnyRequest, offered: string[]): string[] {
  const header = headers['accept-language'];
  return header === undefined || header === '*' ? [] : new Negotiator({ headers }).languages(offered);
}

function matchRaw<R extends AnyRequest>(visit: Visit<R>, raw: string): Match | null {
  const decoded = decodePath(raw);
  return visit.engine.index.match(decoded.path, visit.matchContextFor(decoded));
}

function matchWithSlash<R extends AnyRequest>(visit: Visit<R>, raw: string): Match | null {
  const match = raw.endsWith('/') || visit.router.options.appendSlash === false ? null : matchRaw(visit, `${raw}/`);
  return match && appendsSlash(visit, match) ? match : null;
}

/** A path that would be refused after the redirect is refused before it. */
function refusalOf<R extends AnyRequest>({ decoded: { fault } }: Visit<R>): BadRequest | undefined {
  return fault === undefined ? undefined : new BadRequest(fault);
}

function locationOf<R extends AnyRequest>({ prefix, target }: Visit<R>, raw: string): string {
  return prefix + sameSitePath(raw) + sameQuery(target.query);
}
