import { linksInJavaScript } from './javascript';
import { TemplateSyntaxError, type Link } from './link';

interface Token {
  readonly type: string;
  readonly loc: { readonly start: { readonly line: number }; readonly end: { readonly line: number } };
  readonly val?: unknown;
  readonly code?: string;
  readonly args?: string | null;
}

// eslint-disable-next-line @typescript-eslint/no-require-imports -- it has no types to import
const lex = require('pug-lexer') as (source: string) => Token[];

/** The tokens whose `val` is JavaScript. */
const WITH_CODE = [
  'attribute',
  '&attributes',
  'code',
  'interpolated-code',
  'interpolation',
  'if',
  'else-if',
  'while',
  'case',
  'when',
];

function tokensOf(source: string): Token[] {
  try {
    return lex(source);
  } catch (error) {
    const { msg, line } = error as { msg?: string; line?: number };
    throw msg === undefined || line === undefined ? error : new TemplateSyntaxError(msg, line);
  }
}

export function linksInPug(source: string): Link[] {
  const tokens = tokensOf(source);
  return tokens.flatMap((token, index) => {
    const isBlock = token.type === 'blockcode';
    const code = isBlock
      ? blockAfter(tokens, index)
      : (token.code ?? token.args ?? (WITH_CODE.includes(token.type) && token.val));
    if (typeof code !== 'string') return [];
    return linksInJavaScript(code, (offset) => token.loc.start.line + code.slice(0, offset).split('\n').length - 1);
  });
}

/** The lines under a lone `-`, each as far down as it is in the template. */
function blockAfter(tokens: readonly Token[], index: number): string {
  const lines: string[] = [];
  if (tokens[index + 1].type !== 'start-pipeless-text') return '';
  for (let at = index + 2; tokens[at].type !== 'end-pipeless-text'; at++) {
    const { type, loc, val } = tokens[at];
    if (type === 'text') lines[loc.start.line - tokens[index].loc.start.line] = val as string;
  }
  return lines.join('\n');
}
