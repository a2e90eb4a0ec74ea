import { Condition, type ConstraintMatch } from './constraint';

/** Whether `path`, which has no leading slash, begins with one of the languages as a whole segment. */
export function startsWithLanguage(path: string, languages: readonly string[]): boolean {
  return languages.includes(path.split('/', 1)[0]);
}

/** Keeps the language that has no prefix from taking another language's URLs. */
export class UnprefixedConstraint extends Condition {
  constructor(readonly prefixed: readonly string[]) {
    super();
  }

  match(path: string): ConstraintMatch | null {
    return startsWithLanguage(path, this.prefixed) ? null : { rest: path };
  }

  describe(): string {
    return 'unprefixed()';
  }
}

export const normalizeTag = (tag: string): string => tag.toLowerCase().replaceAll('_', '-');

const baseOf = (tag: string): string => normalizeTag(tag).split('-', 1)[0];

/** The one of `available` that serves `wanted` best: itself, or the same language in the nearest script and region. */
export function closestLanguage(wanted: string | undefined, available: readonly string[]): string | undefined {
  if (wanted === undefined || available.includes(wanted)) return wanted;
  const related = available.filter((tag) => baseOf(tag) === baseOf(wanted));
  if (related.length < 2) return related[0];
  const scores = related.map((tag) => nearness(normalizeTag(wanted), normalizeTag(tag)));
  return related[scores.indexOf(Math.max(...scores))];
}

function nearness(wanted: string, offered: string): number {
  const [asked, own] = [wanted, offered].map(parseTag);
  // Maximizing fills in what a tag implies, such as that zh-TW is written in Hant.
  const [fullAsked, fullOwn] = [asked?.maximize(), own?.maximize()];
  const merits = [
    wanted === offered,
    fullAsked?.script === fullOwn?.script,
    own?.region !== undefined && own.region === asked?.region,
    wanted.startsWith(`${offered}-`),
    own?.region === undefined,
    fullAsked?.region === fullOwn?.region,
  ];
  return merits.reduce((score, merit) => 2 * score + Number(merit), 0);
}

function parseTag(tag: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(tag);
  } catch {
    // A site's prefix or a client's header need not be a proper tag.
    return undefined;
  }
}
