import { rewrite, type Parameter, type Part, type Pattern } from '../syntax/model';

/** Patterns from several levels of a table as one, which is how Django checks a reversed URL. */
export function joinPatterns(patterns: readonly Pattern[]): Pattern {
  const parts: Part[] = [];
  const parameters: Parameter[] = [];
  for (const pattern of patterns) {
    const offset = parameters.length;
    const shifted = rewrite(pattern.parts, (part) => {
      if (part.kind === 'start') return [];
      return 'index' in part ? { ...part, index: part.index + offset } : part;
    });
    parts.push(...shifted);
    parameters.push(...pattern.parameters);
  }
  return { source: patterns.map(({ source }) => source).join(''), syntax: 'regex', parts, parameters, anchored: true };
}
