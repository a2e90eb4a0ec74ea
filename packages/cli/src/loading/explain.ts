import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { asTyped } from '../paths';

const FRAME = /^(?:\s+at (?:async )?(?:.*? \()?)?((?:file:|\/|[A-Z]:\\).*?)(?:\?[^:]*)?:(\d+)(?::\d+)?\)?$/gm;

/** Why a module did not load, on one line, with the innermost place in the user's own code. */
export function explainFailure(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const core = dirname(require.resolve('@urlconf/core'));
  const places = Array.from(error.stack?.matchAll(FRAME) ?? [], ([, written, line]) => ({
    file: written.startsWith('file:') ? fileURLToPath(written) : written,
    line,
  }));
  const own = places.find(
    ({ file }) =>
      !file.includes('node_modules') && ![core, dirname(__dirname)].some((folder) => file.startsWith(folder)),
  );
  const message = error.message.replace(/\s*\n\s*/g, ' ');
  return own ? `${message} (at ${asTyped(own.file)}:${own.line})` : message;
}
