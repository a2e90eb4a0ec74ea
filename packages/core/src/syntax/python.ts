import { escapeCode, escapeText } from './emit';

/** How `\A` and `\Z` are written, to keep them apart from `^` and `$`, whose meaning depends on flags. */
export const STRING_START = '(?<![^])';
export const STRING_END = '(?![^])';
/** JavaScript has no atomic groups, so they are written as groups with names that start with this. */
export const ATOMIC = 'atomic';
/** Nor has it `(?a:…)` and `(?u:…)`, which are written in the same way. */
export const ASCII = 'ascii';
export const UNICODE = 'unicode';

export interface Translation {
  /** JavaScript syntax for the `u` flag. `\w`, `.`, `$` and the like still carry Python's meaning. */
  readonly source: string;
  /** Flags set for the whole regex, as in `(?i)`. */
  readonly flags: string;
  /** Each group's name, if it has one. */
  readonly names: readonly (string | undefined)[];
}

export const isIdentifier = (name: string): boolean => /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);

const CONTROL_CODES: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

/** Rewrites the syntax of a Python regex as JavaScript's. Throws SyntaxError. */
export const translatePython = (source: string): Translation => new PythonReader(source).translate();

class PythonReader {
  private at = 0;
  private output = '';
  private flags = '';
  private verbose = false;
  /** Where in the output the thing that a quantifier would repeat begins. */
  private atomStart = 0;
  private helpers = 0;
  private readonly names: (string | undefined)[] = [];
  private readonly openGroups: { start: number; verbose: boolean; index?: number; closer?: string }[] = [];

  constructor(private readonly source: string) {}

  translate(): Translation {
    while (this.at < this.source.length) {
      if (this.take(/\(\?#[^)]*\)/y) || (this.verbose && this.take(/[ \t-\r]+|#.*/y))) continue;
      if (this.quantifier() || this.globalFlags()) continue;
      this.atomStart = this.output.length;
      this.output += this.atom();
    }
    return { source: this.output, flags: this.flags, names: this.names };
  }

  private take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.at;
    const found = token.exec(this.source);
    if (found) this.at = token.lastIndex;
    return found;
  }

  private takeCode(): number {
    const code = this.source.codePointAt(this.at);
    if (code === undefined) throw new SyntaxError('it ends in the middle of an escape or a [set]');
    this.at += code > 0xffff ? 2 : 1;
    return code;
  }

  private quantifier(): boolean {
    const found = this.take(/([*+?]|\{(?:\d+|\d*,\d*)\})([?+]?)/y);
    if (!found) return false;
    this.output += found[1].replace('{,', '{0,');
    if (found[2] !== '+') this.output += found[2];
    else
      this.output = `${this.output.slice(0, this.atomStart)}${this.helper(ATOMIC)}${this.output.slice(this.atomStart)})`;
    return true;
  }

  private helper(kind: string): string {
    return `(?<${kind}${this.helpers++}>`;
  }

  private globalFlags(): boolean {
    const found = this.take(/\(\?([aimsux]+)\)/y);
    if (!found) return false;
    this.flags += found[1];
    this.verbose ||= found[1].includes('x');
    return true;
  }

  private atom(): string {
    const named = this.take(/\(\?P=([^)]*)\)|\\k<([^>]*)>/y);
    if (named) return this.backreference(this.names.indexOf(named[1] ?? named[2]), named[0]);
    const numbered = this.take(/\\(?![0-7]{3})([1-9]\d?)/y);
    if (numbered) return this.backreference(Number(numbered[1]) - 1, numbered[0]);
    if (this.take(/\\A/y)) return STRING_START;
    if (this.take(/\\[Zz]/y)) return STRING_END;
    if (this.take(/\[/y)) return this.characterClass();
    if (this.take(/\(/y)) return this.openGroup();
    if (this.take(/\)/y)) return this.closeGroup();
    const alike = this.take(/[.^$|]|\\[bBdDsSwW]/y);
    return alike ? alike[0] : escapeText(String.fromCodePoint(this.character()));
  }

  private backreference(index: number, written: string): string {
    if (!(index in this.names) || this.openGroups.some((group) => group.index === index)) {
      throw new SyntaxError(`${written} refers to no group that is closed before it`);
    }
    return `\\k<g${index}>`;
  }

  private openGroup(): string {
    const named = this.take(/\?P?<(?![=!])([^>]*)>/y);
    const captures = named !== null || this.source[this.at] !== '?';
    const index = captures ? this.names.length : undefined;
    this.openGroups.push({ start: this.output.length, verbose: this.verbose, index });
    if (!captures) return this.openExtension();

    const name = named?.[1];
    if (name !== undefined && !isIdentifier(name)) throw new SyntaxError(`'${name}' cannot be a group's name`);
    if (name !== undefined && this.names.includes(name)) throw new SyntaxError(`two groups are named '${name}'`);
    this.names.push(name);
    return `(?<g${index}>`;
  }

  private openExtension(): string {
    const lookaround = this.take(/\?<?[=!]/y);
    if (lookaround) return `(${lookaround[0]}`;
    if (this.take(/\?>/y)) return this.helper(ATOMIC);
    if (this.take(/\?\(/y)) throw new SyntaxError('conditional groups are not supported; write the cases as (?:a|b)');
    const scoped = this.take(/\?([aimsux]*)(?:-([imsx]+))?:/y);
    if (!scoped) throw new SyntaxError(`a group cannot start with (${this.source.slice(this.at, this.at + 3)}`);
    const [, on, off = ''] = scoped;
    this.verbose = on.includes('x') || (this.verbose && !off.includes('x'));
    const opener = `(?${`${on}-${off}`.replace(/[aux]/g, '').replace(/-$/, '')}:`;
    if (!/[au]/.test(on)) return opener;
    this.openGroups[this.openGroups.length - 1].closer = '))';
    return this.helper(on.includes('a') ? ASCII : UNICODE) + opener;
  }

  private closeGroup(): string {
    const group = this.openGroups.pop();
    if (!group) throw new SyntaxError("a ')' closes no group");
    this.atomStart = group.start;
    this.verbose = group.verbose;
    return group.closer ?? ')';
  }

  private characterClass(): string {
    let members = this.take(/\^/y) ? '^' : '';
    // Reading a member before looking for the end is what makes a leading ']' a member.
    do {
      const category = this.take(/\\[dDsSwW]/y);
      members += category ? category[0] : escapeCode(this.character());
      if (!category && this.take(/-(?!\]|\\[dDsSwW])/y)) members += `-${escapeCode(this.character())}`;
    } while (!this.take(/\]/y));
    return `[${members}]`;
  }

  /** One literal character, escaped or not. */
  private character(): number {
    if (!this.take(/\\/y)) return this.takeCode();
    const hex = this.take(/x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}/y);
    if (hex) return parseInt(hex[0].slice(1), 16);
    const octal = this.take(/[0-7]{1,3}/y);
    if (octal) return parseInt(octal[0], 8);
    const letter = this.take(/[a-zA-Z89]/y)?.[0];
    if (letter === undefined) return this.takeCode();
    if (letter in CONTROL_CODES) return CONTROL_CODES[letter];
    throw new SyntaxError(`\\${letter} is not a supported escape; write the character itself, or pass a RegExp`);
  }
}
