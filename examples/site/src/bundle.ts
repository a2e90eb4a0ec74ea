import { join } from 'node:path';
import type { View } from '@urlconf/express';
import { buildSync } from 'esbuild';

// A real site would bundle ahead of time. This module is a lazy view, so it waits for its first request.
const [script] = buildSync({
  entryPoints: [join(__dirname, '../src/jump.ts')],
  bundle: true,
  minify: true,
  write: false,
  tsconfigRaw: {},
}).outputFiles;

export const serveScript: View = (_req, res) => res.type('js').send(script.text);
