#!/usr/bin/env node
import { createProgram } from './program';

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// The user's module may have opened a server or a database, so the process is ended once the output is out.
function finish(stream: NodeJS.WriteStream, text: string, code: number): void {
  stream.write(text === '' ? '' : `${text}\n`, () => process.exit(code));
}

createProgram(({ text, failed }) => finish(process.stdout, text, failed ? 1 : 0))
  .parseAsync()
  .catch((error: unknown) =>
    finish(process.stderr, `urlconf: ${error instanceof Error ? error.message : String(error)}`, 1),
  );
