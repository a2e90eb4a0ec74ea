import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const MISSING_EXPORT =
  /module '(?<from>.*)' does not provide an export named '(?<name>.*)'|Named export '.*' not found/;

/** Whether Node refused a module for importing a value that is not exported. jiti leaves such a name undefined. */
export function lacksExport(error: unknown): boolean {
  const found = error instanceof Error ? MISSING_EXPORT.exec(error.message) : null;
  if (!found) return false;
  const { from, name } = found.groups as Partial<Record<string, string>>;
  const [, importer] = /^(.*\.[cm]?tsx?)(?:\?\S*)?:\d+$/m.exec((error as Error).stack ?? '') ?? [];
  if (!importer || !from) return true;
  // tsc drops the re-export of a type, where tsx, which reads one file at a time, cannot know that it is one.
  const stem = resolve(dirname(importer.startsWith('file:') ? fileURLToPath(importer) : importer), from).replace(
    /\.[cm]?[jt]s$/,
    '',
  );
  const source = ['.ts', '.mts', '.tsx', '/index.ts'].map((ending) => stem + ending).find(existsSync);
  const types = source ? readFileSync(source, 'utf8').matchAll(/\b(?:type|interface)\s+([\w$]+)/g) : [];
  return ![...types].some(([, type]) => type === name);
}
