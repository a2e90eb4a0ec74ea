import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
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
  const present = readText(out);
  if (check) {
    const isCurrent = present !== undefined && kind.essenceOf(present) === kind.essenceOf(text);
    return {
      text: `${out} is ${isCurrent ? 'up to date' : `out of date. Run urlconf ${kind.command} again`}.`,
      failed: !isCurrent,
    };
  }
  if (present && !kind.mayReplace(present))
    throw new Error(`'${out}' was not written by this command. Choose another file.`);
  // Whatever watches the file would rebuild for nothing.
  if (present === `${text}\n`) return { text: `${out} is up to date.` };
  replaceFile(out, `${text}\n`);
  return { text: `Wrote ${out}.` };
}

/** Without the byte order mark and the line ends that an editor, or git on Windows, may have given it. */
export function readText(file: string): string | undefined {
  if (!existsSync(fromStart(file))) return undefined;
  if (statSync(fromStart(file)).isDirectory()) throw new Error(`'${file}' is a folder. Name a file.`);
  const bytes = readFileSync(fromStart(file));
  // Windows PowerShell's `>` writes UTF-16.
  const text = bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'utf8');
  return text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
}

/** In one step, so that a reader never sees half of it. */
export function replaceFile(file: string, text: string): void {
  const isThere = existsSync(fromStart(file));
  const target = isThere ? realpathSync(fromStart(file)) : fromStart(file);
  // Such as /dev/stdout
  if (isThere && !statSync(target).isFile()) return writeFileSync(target, text);
  const draft = `${target}.${process.pid}.tmp`;
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(draft, text, { mode: isThere ? statSync(target).mode : undefined });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

export function jsonEssenceOf(text: string): string {
  try {
    return JSON.stringify(JSON.parse(text));
  } catch {
    return text;
  }
}
