import type { AST } from '@eslint-community/regexpp';
import { otherCases } from './cases';
import { escapeCode } from './emit';
import type { SetPart } from './model';

/** What the flags and the dialect make of the syntax, at one point in a regex. */
export interface Mode {
  readonly python: boolean;
  readonly ascii: boolean;
  readonly ignoreCase: boolean;
  readonly dotAll: boolean;
  readonly multiline: boolean;
}

type SetNode =
  | AST.Character
  | AST.CharacterSet
  | AST.CharacterClass
  | AST.CharacterClassElement
  | AST.ExpressionCharacterClass
  | AST.ClassIntersection
  | AST.ClassSubtraction;

const CATEGORIES = {
  digit: { unicode: '\\p{Nd}', ascii: '\\d', javascript: '\\d' },
  word: { unicode: '\\p{L}\\p{N}_', ascii: '\\w', javascript: '\\w' },
  space: { unicode: '\\p{White_Space}\\x1c-\\x1f', ascii: '\\t-\\r ', javascript: '\\s' },
};

const SPARE_SAMPLES = 'x0X-_!é';

export function category(kind: keyof typeof CATEGORIES, mode: Pick<Mode, 'python' | 'ascii'>): string {
  return CATEGORIES[kind][!mode.python ? 'javascript' : mode.ascii ? 'ascii' : 'unicode'];
}

// Tables repeat a few sets many times, and finding a sample means compiling a regex.
const known = new Map<string, SetPart>();

export function setPart(node: SetNode, mode: Mode): SetPart {
  const source = sourceOf(node, mode);
  let part = known.get(source);
  if (!part) {
    const member = new RegExp(source, 'u');
    const sample = [...firstMember(node), ...SPARE_SAMPLES].find((char) => member.test(char)) ?? '';
    known.set(source, (part = { kind: 'set', source, sample }));
  }
  return part;
}

/** What Django writes into a URL for a set that has no value. */
function firstMember(node: SetNode): string {
  if (node.type === 'Character') return String.fromCodePoint(node.value);
  if (node.type === 'CharacterClassRange') return firstMember(node.min);
  if (node.type === 'CharacterClass') return node.negate || !node.elements[0] ? '' : firstMember(node.elements[0]);
  if (node.type !== 'CharacterSet') return '';
  return node.kind === 'any' ? '.' : node.negate && node.kind === 'word' ? '!' : node.kind === 'space' ? ' ' : '';
}

/** The node as text between the brackets of a class, if it can be written so. */
function membersOf(node: SetNode, mode: Mode): string | undefined {
  if (node.type === 'Character' || node.type === 'CharacterClassRange') {
    const [first, last] = node.type === 'Character' ? [node.value, node.value] : [node.min.value, node.max.value];
    const range = first === last ? escapeCode(first) : `${escapeCode(first)}-${escapeCode(last)}`;
    return mode.ignoreCase ? range + otherCases(first, last, mode.ascii).map(escapeCode).join('') : range;
  }
  if (node.type !== 'CharacterSet' || node.kind === 'any') return undefined;
  if (node.kind === 'property') return node.strings ? undefined : node.raw;
  return node.negate ? undefined : category(node.kind, mode);
}

const anyBut = (source: string): string => `(?:(?!${source})[^])`;

function sourceOf(node: SetNode, mode: Mode): string {
  const members = membersOf(node, mode);
  if (members !== undefined) return `[${members}]`;
  switch (node.type) {
    case 'CharacterClass': {
      const flat = node.elements.map((element) => membersOf(element, mode));
      if (!flat.includes(undefined)) return `[${node.negate ? '^' : ''}${flat.join('')}]`;
      // The members may overlap, so they are tried in a lookahead, which cannot be backtracked into.
      const union = node.elements.map((element) => sourceOf(element, mode)).join('|');
      return node.negate ? anyBut(union) : `(?:(?=${union})[^])`;
    }
    case 'ExpressionCharacterClass':
      return node.negate ? anyBut(sourceOf(node.expression, mode)) : sourceOf(node.expression, mode);
    case 'ClassIntersection':
      return `(?:(?=${sourceOf(node.right, mode)})${sourceOf(node.left, mode)})`;
    case 'ClassSubtraction':
      return `(?:(?!${sourceOf(node.right, mode)})${sourceOf(node.left, mode)})`;
    case 'CharacterSet':
      if (node.kind === 'any') return mode.dotAll ? '[^]' : mode.python ? '[^\\n]' : '.';
      if (node.kind !== 'property') return `[^${category(node.kind, mode)}]`;
  }
  throw new SyntaxError(`${node.raw} is a set of strings, which is not supported; write it as (?:a|b)`);
}
