import {
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Outcome } from './output';
import { fromStart } from './paths';

/** The first line of a module of links. `check --hard-coded` passes over a file that has it. */
export const LINKS_HEADER = '// Written by `urlconf links`. Run that again when the routes change.';

export interface FileOptions {
  readonly out?: string;
  readonly check?: boolean;
}

export interface FileKind {
  readonly command: string;
  /** The text without what a formatter may change. */
  essenceOf(text: string): string;
  mayReplace(present: string): boolean;
  /** What is said of a file that may not be replaced, if that is more than that another wrote it. */
  readonly refusal?: string;
  /** The text as a file has it, if that is not as it is printed. */
  marked?(text: string): string;
}

/** Prints `text`, writes it to `--out`, or with `--check` compares that file with it. */
export function deliver(printed: string, { out, check }: FileOptions, kind: FileKind): Outcome {
  if (out === undefined || isStandardOutput(out)) {
    if (check) throw new Error('--check needs --out, to know which file to compare');
    return { text: printed };
  }
  const text = kind.marked?.(printed) ?? printed;
  const present = check || !isStream(out) ? readText(out) : undefined;
  if (check) {
    const isCurrent = present !== undefined && kind.essenceOf(present) === kind.essenceOf(text);
    return {
      text: `${out} is ${isCurrent ? 'up to date' : `out of date. Run urlconf ${kind.command} again`}.`,
      failed: !isCurrent,
    };
  }
  if (present && !kind.mayReplace(present))
    throw new Error(`'${out}' ${kind.refusal ?? 'was not written by this command. Choose another file.'}`);
  // Whatever watches the file would rebuild for nothing.
  if (present === `${text}\n`) return { text: `${out} is up to date.` };
  replaceFile(out, `${text}\n`);
  return { text: `Wrote ${out}.` };
}

/**
 * The command runs in a child process whose own standard output is the user's standard error, so it has to print what is
 * meant for such a path.
 */
export function isStandardOutput(file: string): boolean {
  const seen = new Set([fromStart(file)]);
  for (const path of seen) {
    if (/^\/(?:dev\/stdout|(?:dev|proc\/self)\/fd\/1)$/.test(path)) return true;
    if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink())
      seen.add(resolve(dirname(path), readlinkSync(path)));
  }
  return false;
}

/** Such as a named pipe or a terminal. It holds nothing to lose, and to read it would wait for ever. */
export function isStream(file: string): boolean {
  const stats = statSync(fromStart(file), { throwIfNoEntry: false });
  return stats !== undefined && !stats.isFile() && !stats.isDirectory();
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
  if (isStream(file)) return writeFileSync(fromStart(file), text);
  const isThere = existsSync(fromStart(file));
  const target = isThere ? realpathSync(fromStart(file)) : fromStart(file);
  const draft = `${target}.${process.pid}.tmp`;
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(draft, text, { mode: isThere ? statSync(target).mode : undefined });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Undefined for text that is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export const jsonEssenceOf = (text: string): string => JSON.stringify(parseJson(text)) ?? text;

export const isEmptyJson = (text: string): boolean => /^\s*(?:\{\s*\})?\s*$/.test(text);
