// Nunjucks publishes no types for what it hands to an extension. This is the part that the tag uses.
export interface Node {
  readonly typename?: string;
  readonly lineno: number;
  readonly colno: number;
  readonly value?: unknown;
  /** The two halves of `target.val`. */
  readonly target?: Node;
  readonly val?: Node;
  /** The two halves of `name(args)`. */
  readonly name?: Node;
  readonly args?: Node;
  /** The two halves of `left - right`. */
  readonly left?: Node;
  readonly right?: Node;
  readonly children?: readonly Node[];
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
  parsePostfix: (node: Node) => Node;
  advanceAfterBlockEnd(name: string): unknown;
  fail(message: string, lineno: number, colno: number): never;
}

type NodeClass = new (lineno: number, colno: number, ...fields: unknown[]) => Node;

export type Nodes = Readonly<
  Record<'Array' | 'Filter' | 'Literal' | 'LookupVal' | 'NodeList' | 'Output' | 'Set' | 'Symbol', NodeClass>
>;

export interface Lexer {
  readonly TOKEN_BLOCK_END: string;
  readonly TOKEN_COLON: string;
  readonly TOKEN_COMMA: string;
  readonly TOKEN_LEFT_PAREN: string;
  readonly TOKEN_OPERATOR: string;
  readonly TOKEN_SYMBOL: string;
}

export const FILTER = '__url';

/** What a tag does with its URL. */
export type Mode = 'print' | 'assign' | 'partial';

/**
 * Reads `{% url [partial] target arguments [as name] %}` as a call to FILTER, which is given the target (or an object
 * and the target's key in it), the mode, the keywords' names (null for positional arguments), the values,
 * any one value that follows the target in brackets, and the tag's line and column with the target as it is written.
 */
export function parseTag(parser: Parser, nodes: Nodes, lexer: Lexer): Node {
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
  const parseValue = (): Node => parseWithoutCallingValues(parser, lexer);
  const head = parseValue();
  if (parser.peekToken()?.type === lexer.TOKEN_COLON)
    fail(`needs quotes around a route's name, as in {% ${tag} "blog:post" %}`);
  // In `name (n + 1)`, only the value of `name` tells whether it is called.
  const inBrackets = head.typename === 'FunCall' ? head.args?.children : undefined;
  const bracketed = inBrackets?.length === 1 && inBrackets[0].typename !== 'KeywordArgs' ? inBrackets : [];
  const written = bracketed.length > 0 ? (head.name as Node) : head;
  // Nunjucks wraps a function that it reads from an object, which would disguise the partial URL in `pager.url`.
  const target = node('Array', written instanceof nodes.LookupVal ? [written.target, written.val] : [written]);
  const keywords: unknown[] = [];
  const values: Node[] = [];
  for (parser.skip(lexer.TOKEN_COMMA); !isAtEnd(); parser.skip(lexer.TOKEN_COMMA)) {
    const first = parseValue();
    const isKeyword = first instanceof nodes.Symbol && parser.skipValue(lexer.TOKEN_OPERATOR, '=');
    if (isKeyword && keywords.includes(first.value)) fail(`is given ${String(first.value)} twice`);
    if (isKeyword) keywords.push(first.value);
    values.push(isKeyword ? parseValue() : first);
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
  const source = node(
    'Array',
    [lineno + 1, colno + 1, wordOf(written) ?? null].map((value) => node('Literal', value)),
  );
  const call = node(
    'Filter',
    node('Symbol', FILTER),
    node('NodeList', [target, node('Literal', mode), names, node('Array', values), node('Array', bracketed), source]),
  );
  return variable ? node('Set', [node('Symbol', variable.value)], call) : node('Output', [call]);
}

/** The text of a target that may be a route's name without its quotes, such as `home`, `post-list` or `blog.index`. */
function wordOf({ typename, value, left, right, target, val }: Node): string | undefined {
  if (typename === 'Symbol') return String(value);
  const isLookup = typename === 'LookupVal' && val?.typename === 'Literal';
  if (typename !== 'Sub' && !isLookup) return undefined;
  const halves = isLookup ? [wordOf(target as Node), String(val.value)] : [wordOf(left as Node), wordOf(right as Node)];
  return halves.includes(undefined) ? undefined : halves.join(isLookup ? '.' : '-');
}

/** Nunjucks would read `"post" (n + 1)` as a call to a string. */
function parseWithoutCallingValues(parser: Parser, lexer: Lexer): Node {
  const { parsePostfix } = parser;
  parser.parsePostfix = (node) => {
    const isValue = node?.typename === 'Literal' || node?.typename === 'Group';
    return isValue && parser.peekToken()?.type === lexer.TOKEN_LEFT_PAREN ? node : parsePostfix.call(parser, node);
  };
  try {
    return parser.parseExpression();
  } finally {
    parser.parsePostfix = parsePostfix;
  }
}

export const EXTENSION = { tags: ['url', 'reverse'], parse: parseTag };

/** What a tag says, if `node` is the call that parseTag() made of it. */
export function readTag(node: Node): { target: Node; mode: Mode; keywords: string[] | undefined } | undefined {
  if (node.name?.value !== FILTER) return undefined;
  const [target, mode, names, values, bracketed] = (node.args?.children ?? []).map((each) => ({
    ...each,
    children: each.children ?? [],
  }));
  const isPositional = values.children.length + bracketed.children.length > names.children.length;
  const keywords = isPositional ? undefined : names.children.map(({ value }) => String(value));
  return { target: target.children[0], mode: mode.value as Mode, keywords };
}
