// Tells `--watch` which files a run has read. It goes through a file, since Node's hooks for `import` run on a thread of
// their own, and a run may end at any moment.
import { appendFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

export const IMPORTS_FILE = 'URLCONF_IMPORTS_FILE';

export function logImport(file: string): void {
  const log = process.env[IMPORTS_FILE];
  if (log && !/[\\/]node_modules[\\/]/.test(file)) appendFileSync(log, `${file}\n`);
}

/** A file that is missing may come to be under any extension, so it is its folder that is watched. */
export function logMissingImport(specifier: string, importer: string | null | undefined): void {
  if (!importer || /[\\/]node_modules[\\/]/.test(importer)) return;
  const meant = resolve(dirname(importer), specifier.startsWith('.') ? specifier : './index');
  for (const place of [dirname(meant), meant]) logImport(place);
}
