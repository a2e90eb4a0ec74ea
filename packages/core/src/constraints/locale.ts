import { Condition, type ConstraintMatch } from './constraint';

/** Whether `path`, which has no leading slash, begins with one of the languages as a whole segment. */
export function startsWithLanguage(path: string, languages: readonly string[]): boolean {
  return languages.includes(path.split('/', 1)[0]);
}

/** Keeps the language that has no prefix from taking another language's URLs. */
export class UnprefixedConstraint extends Condition {
  constructor(private readonly prefixed: readonly string[]) {
    super();
  }

  match(path: string): ConstraintMatch | null {
    return startsWithLanguage(path, this.prefixed) ? null : { rest: path };
  }

  describe(): string {
    return 'unprefixed()';
  }
}

/** The one of `available` that serves `wanted`: itself, or its base language, as `pt` serves `pt-br`. */
export function closestLanguage(wanted: string | undefined, available: readonly string[]): string | undefined {
  const find = (tag: string | undefined): string | undefined => available.find((own) => own.toLowerCase() === tag);
  return find(wanted?.toLowerCase()) ?? find(wanted?.toLowerCase().split('-')[0]);
}
