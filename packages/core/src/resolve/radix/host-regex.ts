import type { HostConstraint } from '../../constraints/host';
import { CharSet } from '../../patterns/char-set';
import { escapeText } from '../../syntax/emit';
import { asRun, type Parameter } from '../../syntax/model';

export interface HostRegex {
  readonly regex: RegExp;
  /** One for each group. */
  readonly parameters: readonly Parameter[];
}

const LABEL_CHARACTERS = [...'-_0123456789abcdefghijklmnopqrstuvwxyz'];
const ANY_PORT = '(?::(?:\\d{1,4}|[1-5]\\d{4}))?';

const known = new WeakMap<HostConstraint, HostRegex | undefined>();

/** Matches the usual spelling of the hosts that a pattern takes: in lower case, with no dot at the end. */
export function hostRegexOf(host: HostConstraint): HostRegex | undefined {
  if (!known.has(host)) known.set(host, compile(host));
  return known.get(host);
}

function compile({ labels, port, domainAt }: HostConstraint): HostRegex | undefined {
  const sources: string[] = [];
  for (const [index, { pattern }] of labels.entries()) {
    // With one parameter in a label, there is only one way to split it.
    if (pattern.parameters.length > 1) return undefined;
    const pieces = pattern.parts.map((part) => {
      if (part.kind !== 'capture') return part.kind === 'text' ? escapeText(part.text) : '';
      const run = asRun(part.parts);
      const label = run && `[${LABEL_CHARACTERS.filter((char) => CharSet.of(run.set).step(char, 0) > 0).join('')}]+`;
      return label && (index === domainAt ? `(${label}(?:\\.${label})*)` : `(${label})`);
    });
    if (pieces.includes(undefined)) return undefined;
    sources.push(pieces.join(''));
  }
  const regex = new RegExp(`^${sources.join('\\.')}${port === undefined ? ANY_PORT : `:${port}`}$`);
  return { regex, parameters: labels.flatMap(({ pattern }) => pattern.parameters) };
}
