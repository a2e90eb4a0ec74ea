import { placesIn } from '../places';

/** Why a module did not load, on one line, with the innermost place in the user's own code. */
export function explainFailure(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const own = [...placesIn(error.stack)].find(({ file }) => !file.includes('node_modules'));
  const message = error.message.replace(/\s*\n\s*/g, ' ');
  return own ? `${message} (at ${own.file}:${own.line})` : message;
}
