import { closestLanguage, normalizeTag } from '../constraints/locale';
import { isAbsent, show } from '../values';
import type { AnyRequest, RequestHeaders } from './adapter';

// No browser sends more, and each may take some work to place.
const MOST_TAGS = 32;
const TAG = /^\s*([a-z]{1,8}(?:[-_][a-z\d]{1,8}){0,7}|\*)\s*(?:;\s*q\s*=\s*([01](?:\.\d*)?)\s*)?$/i;

/** The offered languages that the visitor wants, best first. `offered` starts with the default. */
export function wantedLanguages(
  { preferredLanguage }: AnyRequest,
  headers: RequestHeaders,
  offered: readonly string[],
): string[] {
  if (!isAbsent(preferredLanguage) && typeof preferredLanguage !== 'string') {
    throw new TypeError(`A request's preferredLanguage must be a tag such as 'pt-br', not ${show(preferredLanguage)}.`);
  }
  const ranges = String(headers['accept-language'] ?? '')
    .split(',', MOST_TAGS)
    .flatMap((item) => {
      const [, tag, quality = '1'] = TAG.exec(item) ?? [];
      return tag === undefined ? [] : [{ tag: normalizeTag(tag), quality: Number(quality) }];
    })
    .sort((a, b) => b.quality - a.quality);

  // The most specific range that covers a language has the say, so `en;q=0, en-GB` leaves en-gb in.
  const isRefused = (language: string): boolean => {
    const covering = ranges.filter(({ tag }) => `${normalizeTag(language)}-`.startsWith(`${tag}-`));
    return covering.sort((a, b) => b.tag.length - a.tag.length).at(0)?.quality === 0;
  };
  const allowed = offered.filter((language) => !isRefused(language));
  const accepted = ranges.filter(({ quality }) => quality > 0);
  const anyAt = accepted.findIndex(({ tag }) => tag === '*');
  const nearest = accepted.slice(0, anyAt < 0 ? undefined : anyAt).map(({ tag }) => closestLanguage(tag, allowed));
  const fallbacks = allowed.length < offered.length ? allowed : [];
  return [closestLanguage(preferredLanguage ?? undefined, offered), ...nearest, ...fallbacks].filter(
    (each) => each !== undefined,
  );
}
