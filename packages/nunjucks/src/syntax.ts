// Nunjucks publishes no types for what it hands to an extension. This is the part that the tag uses.
export interface Node {
  readonly lineno: number;
  readonly colno: number;
  readonly value?: unknown;
  /** The two halves of `target.val`. */
  readonly target?: Node;
  readonly val?: Node;
}

export interface Token extends Node {
  readonly type: string;
  readonly value: string;
}

export interface Parser {
  peekToken(): Token | null;
  nextToken(): Token;
  skip(type: string): boolean;
  skipValue(type: string, value: string): boolean;
  skipSymbol(name: string): boolean;
  parseExpression(): Node;
  advanceAfterBlockEnd(name: string): unknown;
  fail(message: string, lineno: number, colno: number): never;
}

type NodeClass = new (lineno: number, colno: number, ...fields: unknown[]) => Node;

export type Nodes = Readonly<
  Record<'Array' | 'Filter' | 'Literal' | 'LookupVal' | 'NodeList' | 'Output' | 'Set' | 'Symbol', NodeClass>
>;

export interface Lexer {
  readonly TOKEN_BLOCK_END: string;
  readonly TOKEN_COMMA: string;
  readonly TOKEN_OPERATOR: string;
  readonly TOKEN_SYMBOL: string;
}

/** What a tag does with its URL. */
export type Mode = 'print' | 'assign' | 'partial';

/**
 * Reads `{% url [partial] target arguments [as name] %}` as a call to the filter `filter`, which is given the
 * target (or an object and the target's key in it), the mode, the keywords' names (null for positional arguments)
 * and the values.
 */
export function parseTag(filter: string, parser: Parser, nodes: Nodes, lexer: Lexer): Node {
  const { value: tag, lineno, colno } = parser.nextToken();
  const fail = (problem: string): never => parser.fail(`{% ${tag} %} ${problem}`, lineno, colno);
  const node = (kind: keyof Nodes, ...fields: unknown[]): Node => new nodes[kind](lineno, colno, ...fields);
  const isAtEnd = (): boolean => {
    const token = parser.peekToken();
    return (
      !token || token.type === lexer.TOKEN_BLOCK_END || (token.type === lexer.TOKEN_SYMBOL && token.value === 'as')
    );
  };

  const isPartial = parser.skipSymbol('partial');
  if (isAtEnd()) fail(`needs a route's name, as in {% ${tag} "blog:post" year=2005 %}`);
  const written = parser.parseExpression();
  // Nunjucks wraps a function that it reads from an object, which would disguise the partial URL in `pager.url`.
  const target = node('Array', written instanceof nodes.LookupVal ? [written.target, written.val] : [written]);
  const keywords: unknown[] = [];
  const values: Node[] = [];
  for (parser.skip(lexer.TOKEN_COMMA); !isAtEnd(); parser.skip(lexer.TOKEN_COMMA)) {
    const first = parser.parseExpression();
    const isKeyword = first instanceof nodes.Symbol && parser.skipValue(lexer.TOKEN_OPERATOR, '=');
    if (isKeyword && keywords.includes(first.value)) fail(`is given ${String(first.value)} twice`);
    if (isKeyword) keywords.push(first.value);
    values.push(isKeyword ? parser.parseExpression() : first);
  }
  if (keywords.length > 0 && keywords.length < values.length) fail('cannot mix positional and keyword arguments');

  const variable = parser.skipSymbol('as') ? parser.nextToken() : undefined;
  if (variable !== undefined && variable?.type !== lexer.TOKEN_SYMBOL) fail("needs a variable's name after 'as'");
  if (isPartial && !variable) fail("with 'partial' needs 'as name', to keep the result");
  parser.advanceAfterBlockEnd(tag);

  const mode: Mode = isPartial ? 'partial' : variable ? 'assign' : 'print';
  const names =
    keywords.length > 0
      ? node(
          'Array',
          keywords.map((name) => node('Literal', name)),
        )
      : node('Literal', null);
  const call = node(
    'Filter',
    node('Symbol', filter),
    node('NodeList', [target, node('Literal', mode), names, node('Array', values)]),
  );
  return variable ? node('Set', [node('Symbol', variable.value)], call) : node('Output', [call]);
}
