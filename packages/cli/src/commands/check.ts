import { findSlowRegexes } from '../backtracking';
import type { Loaded } from '../load';
import { asJson, colors, type Outcome } from '../output';

export function check({ urls, engine }: Loaded, options: { ignore?: string[]; json?: boolean }): Outcome {
  const findings = [...urls.check(), ...findSlowRegexes(engine)].filter(({ id }) => !options.ignore?.includes(id));
  const failed = findings.length > 0;
  if (options.json) return { text: asJson(findings), failed };
  const blocks = findings.map(
    ({ id, route, message, cure }) =>
      `${colors.yellow(id)}  ${colors.bold(route || "''")}\n  ${message}\n  ${cure}\n\n`,
  );
  const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;
  return {
    text: `${blocks.join('')}${count(findings.length, 'finding')} in ${count(engine.table.endpoints.length, 'route')}.`,
    failed,
  };
}
