import { RegExpParser, visitRegExpAST, type AST } from '@eslint-community/regexpp';
import { ImproperlyConfigured } from '../errors';
import { asRun, END, sequencesIn, type Parameter, type Part, type Parts, type Pattern } from './model';
import { otherCases } from './cases';
import { ASCII, ATOMIC, STRING_END, STRING_START, translatePython, UNICODE } from './python';
import { category, setPart, type Mode } from './sets';

// Every reader of the model recurses into groups, and a count must survive being written as digits.
const DEEPEST_GROUP = 100;
const LARGEST_COUNT = 0xffff;

interface Parsed {
  readonly parts: Parts;
  readonly parameters: readonly Parameter[];
  readonly foldsReferences: boolean;
}

/** Parses a string in Python's dialect, or a RegExp. An endpoint is a pattern that leads to a view. */
export function parseRegex(regex: string | RegExp, isEndpoint: boolean): Pattern {
  const source = typeof regex === 'string' ? regex : regex.source;
  const parsed = parseParts(regex, `The regex '${source}'`);
  const anchored = startsAnchored(parsed.parts);
  const parts = parsed.parts[0]?.kind === 'start' ? parsed.parts.slice(1) : parsed.parts;
  const { parameters, foldsReferences } = parsed;
  const pattern: Pattern = {
    source,
    syntax: 'regex',
    parts,
    parameters,
    anchored,
    ...(foldsReferences && { foldsReferences }),
  };

  if (typeof regex !== 'string') {
    // `g` and `y` would carry a position from one request to the next.
    const native = new RegExp(source, regex.flags.replace(/[gyd]/g, ''));
    // Without `u`, a set that reaches the surrogates takes a character such as an emoji half by half.
    const readsUnits = !/[uv]/.test(regex.flags);
    const splitsPairs = readsUnits && /[\ud800-\uffff]|\\u[d-fD-F]/.test(source);
    const approximate = regex.ignoreCase || splitsPairs;
    if (!readsUnits || splitsPairs) return { ...pattern, native, approximate };
    const counting = parameters.map((parameter) => ({ ...parameter, countsUnits: true as const }));
    return { ...pattern, parameters: counting, native, approximate, countsUnits: countsAnyCharacter(parts) };
  }
  if (!isEndpoint || !source.endsWith('$')) return pattern;
  // Django matches an endpoint that ends in `$` against the whole path, with or without a `^`.
  return { ...pattern, anchored: true, parts: [...(parts.at(-1)?.kind === 'end' ? parts.slice(0, -1) : parts), END] };
}

/** `subject` begins the error message. */
export function parseParts(regex: string | RegExp, subject: string): Parsed {
  try {
    const python = typeof regex === 'string';
    const { source, flags, names } = python
      ? translatePython(regex)
      : { source: regex.source, flags: regex.flags, names: undefined };
    const unicodeSets = flags.includes('v');
    const unicode = python || flags.includes('u');
    const root = new RegExpParser().parsePattern(source, 0, source.length, { unicode, unicodeSets });

    const groups: AST.CapturingGroup[] = [];
    visitRegExpAST(root, {
      onCapturingGroupEnter(group) {
        if (!python || group.name?.startsWith('g')) groups.push(group);
      },
    });
    const mode = {
      python,
      ascii: flags.includes('a'),
      ignoreCase: flags.includes('i'),
      dotAll: flags.includes('s'),
      multiline: flags.includes('m'),
    };
    const reader = new Reader(groups);
    return {
      parts: reader.alternatives(root.alternatives, mode),
      foldsReferences: reader.hasCaselessReference && !reader.mindsCase,
      parameters: groups.map((group, index) => ({ name: names ? names[index] : (group.name ?? undefined) })),
    };
  } catch (error) {
    // The parser quotes the translated source, which the user never wrote.
    const reason = (error as Error).message.replace(/^Invalid regular expression: (\/.*\/\w*: )?/s, '');
    throw new ImproperlyConfigured(`${subject} is not valid: ${reason}.`, { cause: error });
  }
}

/** Whether some set that takes an emoji is used other than as a plain `+` or `*`, so that its length matters. */
const countsAnyCharacter = (parts: Parts): boolean =>
  parts.some((part) =>
    part.kind === 'set'
      ? new RegExp(part.source, 'u').test('\u{1f600}')
      : !asRun([part]) && sequencesIn(part).some(countsAnyCharacter),
  );

function startsAnchored([first]: Parts): boolean {
  if (first?.kind === 'choice' || first?.kind === 'capture') return sequencesIn(first).every(startsAnchored);
  return first?.kind === 'start';
}

/** Turns regexpp's syntax tree into parts. */
class Reader {
  hasCaselessReference = false;
  /** Whether JavaScript's `i` flag, which is all or nothing, would change what some part means. */
  mindsCase = false;
  private depth = 0;

  constructor(private readonly groups: readonly AST.CapturingGroup[]) {}

  alternatives(alternatives: readonly AST.Alternative[], mode: Mode): Parts {
    if (++this.depth > DEEPEST_GROUP) throw new SyntaxError(`groups are nested more than ${DEEPEST_GROUP} deep`);
    const branches = alternatives.map(({ elements }) => mergeTexts(elements.flatMap((e) => this.element(e, mode))));
    this.depth--;
    return branches.length === 1 ? branches[0] : [{ kind: 'choice', branches }];
  }

  private element(node: AST.Element, mode: Mode): Parts {
    if (!mode.ignoreCase || mode.ascii) this.mindsCase ||= mayMindCase(node);
    switch (node.type) {
      case 'Character':
        if (mode.ignoreCase && otherCases(node.value, node.value, mode.ascii).length > 0) return [setPart(node, mode)];
        return [{ kind: 'text', text: String.fromCodePoint(node.value) }];
      case 'Group':
        return this.alternatives(node.alternatives, withModifiers(mode, node.modifiers));
      case 'CapturingGroup': {
        const index = this.groups.indexOf(node);
        const isHelper = (kind: string): boolean => index < 0 && node.name?.startsWith(kind) === true;
        const ascii = isHelper(ASCII) || (mode.ascii && !isHelper(UNICODE));
        const parts = this.alternatives(node.alternatives, { ...mode, ascii });
        if (index >= 0) return [{ kind: 'capture', index, parts }];
        return isHelper(ATOMIC) ? [{ kind: 'atomic', parts }] : parts;
      }
      case 'Backreference':
        this.hasCaselessReference ||= mode.ignoreCase;
        return [{ kind: 'backreference', index: this.groups.indexOf([node.resolved].flat()[0]) }];
      case 'Quantifier': {
        const max = node.max === Infinity ? undefined : node.max;
        if ((max ?? node.min) > LARGEST_COUNT) throw new SyntaxError(`a count is larger than ${LARGEST_COUNT}`);
        const parts = this.element(node.element, mode);
        return [{ kind: 'repeat', min: node.min, max, lazy: !node.greedy || undefined, parts }];
      }
      case 'Assertion':
        return [this.assertion(node, mode)];
      default:
        return [setPart(node, mode)];
    }
  }

  private assertion(node: AST.Assertion, mode: Mode): Part {
    if (node.raw === STRING_START) return { kind: 'start' };
    if (node.raw === STRING_END) return END;
    const inLine = mode.python ? '[^\\n]' : '.';
    switch (node.kind) {
      case 'start':
        return mode.multiline ? { kind: 'assertion', source: `(?<!${inLine})` } : { kind: 'start' };
      case 'end':
        if (mode.multiline) return { kind: 'assertion', source: `(?!${inLine})` };
        return mode.python ? { kind: 'end', beforeNewline: true } : END;
      case 'word': {
        const word = `[${category('word', mode)}]`;
        const boundary = `(?<=${word})(?!${word})|(?<!${word})(?=${word})`;
        return { kind: 'assertion', source: `(?${node.negate ? '!' : '='}${boundary})` };
      }
      default: {
        const opener = `(?${node.kind === 'lookbehind' ? '<' : ''}${node.negate ? '!' : '='}`;
        return { kind: 'look', opener, parts: this.alternatives(node.alternatives, mode) };
      }
    }
  }
}

function mayMindCase(node: AST.Element): boolean {
  if (node.type !== 'Character') return ['CharacterClass', 'Backreference'].includes(node.type);
  const char = String.fromCodePoint(node.value);
  return char.toLowerCase() !== char.toUpperCase();
}

function withModifiers(mode: Mode, modifiers: AST.Modifiers | null): Mode {
  if (!modifiers) return mode;
  const flag = (name: 'ignoreCase' | 'dotAll' | 'multiline'): boolean =>
    modifiers.add[name] || (mode[name] && !modifiers.remove?.[name]);
  return { ...mode, ignoreCase: flag('ignoreCase'), dotAll: flag('dotAll'), multiline: flag('multiline') };
}

function mergeTexts(parts: Parts): Parts {
  const merged: Part[] = [];
  for (const part of parts) {
    const last = merged.at(-1);
    if (part.kind !== 'text' || last?.kind !== 'text') merged.push(part);
    // join() gives a flat string, where + would keep a rope with a node for each character.
    else merged[merged.length - 1] = { kind: 'text', text: [last.text, part.text].join('') };
  }
  return merged;
}
