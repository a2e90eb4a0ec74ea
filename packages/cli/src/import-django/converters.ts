import { everyPart, parseRegex } from '@urlconf/core/internal';
import type { DjangoConverter, OwnConverter } from './project';

export interface PortedConverter {
  readonly name: string;
  readonly regex: string;
  readonly gives: OwnConverter['gives'];
  readonly source: string;
  readonly notes: readonly string[];
}

const PLACEHOLDER = /<(?:([^>:]+):)?([^>]+)>/g;
const TAKEN_NAMES = ['str', 'int', 'slug', 'uuid', 'path', 'domain'];

/** Django's names for converters may be reused, or be those of ours, so each gets a name that is its alone. */
export class Converters {
  private readonly ported = new Map<string, PortedConverter>();

  get all(): PortedConverter[] {
    return [...this.ported.values()];
  }

  /** A route's text, with each converter under its name here. */
  rename(text: string, converters: ReadonlyMap<string, DjangoConverter>): string {
    return text.replace(PLACEHOLDER, (written, theirs: string | undefined, parameter: string) => {
      const converter = converters.get(parameter);
      if (!converter) return written;
      const name = 'builtIn' in converter ? converter.builtIn : this.port(theirs ?? 'str', converter).name;
      return name === (theirs ?? 'str') ? written : `<${name}:${parameter}>`;
    });
  }

  private port(theirs: string, converter: OwnConverter): PortedConverter {
    const key = JSON.stringify([theirs, converter]);
    const known = this.ported.get(key);
    if (known) return known;
    const { source, gives, ownMethods } = converter;
    let name = theirs;
    for (let count = 2; TAKEN_NAMES.includes(name) || this.all.some((other) => other.name === name); count++)
      name = `${theirs}${count}`;

    const notes: string[] = [];
    if (ownMethods.length > 0) {
      notes.push(
        `The converter '${theirs}' has its own ${ownMethods.join(' and ')}. Here it checks only its regex, so write the rest before you port a route that uses it.`,
      );
    }
    const fault = faultOf(converter.regex);
    const regex =
      fault === undefined ? converter.regex : converter.regex.replaceAll('[^/]', '').includes('/') ? '.+' : '[^/]+';
    if (fault !== undefined)
      notes.push(
        `The regex of the converter '${theirs}', ${converter.regex}, is refused: ${fault} Here it takes ${regex}, which is more.`,
      );
    const ported = { name, regex, gives, source, notes };
    this.ported.set(key, ported);
    return ported;
  }
}

function faultOf(regex: string): string | undefined {
  const refusal = refusalOf(regex);
  if (refusal !== undefined) return refusal;
  return everyPart(parseRegex(regex, false).parts).some(({ kind }) => kind === 'backreference')
    ? 'it has a backreference.'
    : undefined;
}

/** Why a regex cannot be used here, if it cannot. */
export function refusalOf(regex: string): string | undefined {
  try {
    parseRegex(regex, false);
    return undefined;
  } catch (error) {
    return (error as Error).message.replace(/^[^]* is not valid: /, '');
  }
}
