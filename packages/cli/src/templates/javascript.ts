// Finds url('…') in the JavaScript of a template. That comes in pieces such as `if (a) {`, so it is only tokenized,
// and each call is parsed on its own.
import { parseExpressionAt, tokenizer, tokTypes, type Expression, type SpreadElement, type Token } from 'acorn';
import { TemplateSyntaxError, type Link } from './link';

const OPTIONS = { ecmaVersion: 'latest', allowAwaitOutsideFunction: true } as const;

type Argument = Expression | SpreadElement | undefined;

/** `lineAt` gives the template's line for an offset in `code`. */
export function linksInJavaScript(code: string, lineAt: (offset: number) => number): Link[] {
  try {
    const tokens = [...tokenizer(code, OPTIONS)];
    return tokens.flatMap((token, index) => {
      const call = callAt(code, tokens, index);
      return call ? [{ ...call, line: lineAt(token.start) }] : [];
    });
  } catch (error) {
    const { message, pos } = error as SyntaxError & { pos?: number };
    if (pos === undefined) throw error;
    throw new TemplateSyntaxError(message.replace(/ \(\d+:\d+\)$/, ''), lineAt(pos));
  }
}

function callAt(code: string, tokens: readonly Token[], index: number): Omit<Link, 'line'> | undefined {
  const text = (at: number): string => (at in tokens ? code.slice(tokens[at].start, tokens[at].end) : '');
  const isMember = ['.', '?.'].includes(text(index - 1)) && text(index - 2) !== 'locals';
  if (text(index) !== 'url' || tokens[index].type !== tokTypes.name || isMember) return undefined;
  const method = text(index + 1) === '.' ? text(index + 2) : undefined;
  const open = method === undefined ? index + 1 : index + 3;
  if (text(open) !== '(' || ![undefined, 'maybe', 'partial'].includes(method)) return undefined;
  if (![tokTypes.string, tokTypes.backQuote].includes(tokens.at(open + 1)?.type ?? tokTypes.eof)) return undefined;

  let close = open;
  for (let depth = 1; depth > 0 && close < tokens.length - 1;)
    depth += Number(tokens[++close].type === tokTypes.parenL) - Number(tokens[close].type === tokTypes.parenR);
  const call = parseExpressionAt(code.slice(0, tokens[close].end), tokens[index].start, OPTIONS);
  const [target, params, options] = call.type === 'CallExpression' ? (call.arguments as Argument[]) : [];
  const name = textOf(target);
  if (name === undefined) return undefined;
  return {
    name,
    keywords: keysOf(params),
    isOpen: method === 'partial' || (keysOf(options)?.includes('defaults') ?? true),
  };
}

function textOf(node: Argument): string | undefined {
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0].value.cooked ?? undefined;
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

function keysOf(node: Argument): string[] | undefined {
  if (node === undefined || (node.type === 'Literal' && node.value === null)) return [];
  if (node.type !== 'ObjectExpression') return undefined;
  const keys = node.properties.map((property) => {
    if (property.type !== 'Property') return undefined;
    return !property.computed && property.key.type === 'Identifier' ? property.key.name : textOf(property.key);
  });
  return keys.every((key) => key !== undefined) ? keys : undefined;
}
