import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import type { Outcome } from './output';
import { fromStart } from './paths';

export interface FileOptions {
  readonly out?: string;
  readonly check?: boolean;
}

export interface FileKind {
  readonly command: string;
  /** The text without what a formatter may change. */
  essenceOf(text: string): string;
  mayReplace(present: string): boolean;
}

/** Prints `text`, writes it to `--out`, or with `--check` compares that file with it. */
export function deliver(text: string, { out, check }: FileOptions, kind: FileKind): Outcome {
  if (out === undefined) {
    if (check) throw new Error('--check needs --out, to know which file to compare');
    return { text };
  }
  const present = existsSync(fromStart(out)) ? readFileSync(fromStart(out), 'utf8') : undefined;
  if (check) {
    const isCurrent = present !== undefined && kind.essenceOf(present) === kind.essenceOf(text);
    return {
      text: `${out} is ${isCurrent ? 'up to date' : `out of date. Run urlconf ${kind.command} again`}.`,
      failed: !isCurrent,
    };
  }
  if (present && !kind.mayReplace(present))
    throw new Error(`'${out}' was not written by this command. Choose another file.`);
  writeFileSync(fromStart(out), `${text}\n`);
  return { text: `Wrote ${out}.` };
}
