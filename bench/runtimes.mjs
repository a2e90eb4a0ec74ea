// The Fetch adapter and Hono on the real servers, and their size in a Worker.
import fs from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { RUNTIMES, start } from '../test/runtimes/runtimes.mjs';
import { AS_CONTENDER } from './cores.mjs';
import { pathMaker } from './inputs.mjs';
import { loadTable, simpleRoutes } from './tables.mjs';
import { loadInTurns } from './wrk.mjs';

/** Each gives a module that serves these patterns, as its own docs would write it. */
const APPS = {
  urlconf: (patterns) => `import { djangoRouter, methods, path } from '@urlconf/fetch';
    const routes = ${JSON.stringify(patterns.map((pattern) => pattern.slice(1).replace(/:(\w+)/g, '<$1>')))};
    export default djangoRouter(routes.map((route) => path(route, methods({ GET: () => new Response('ok') }))));`,
  Hono: (patterns) => `import { Hono } from 'hono';
    const app = new Hono();
    for (const pattern of ${JSON.stringify(patterns)}) app.get(pattern, (c) => c.text('ok'));
    export default { fetch: app.fetch };`,
};

/** One process may be a tenth faster than the next, so each contender gets several. */
const COPIES = 3;

/** `folder` is what `install()` gave. For each contender, it gives the mean of its servers in each round. */
export async function measureOn(runtime, folder, source, rounds) {
  const table = loadTable(source);
  const patterns = simpleRoutes(table).map(({ pattern }) => pattern);
  const requests = { paths: Array.from({ length: 2000 }, pathMaker(table)) };
  const contenders = Object.keys(APPS);
  async function serve({ contender }) {
    fs.writeFileSync(join(folder, 'bench.js'), APPS[contender](patterns));
    const { origin, stop } = await start(folder, RUNTIMES[runtime](folder, 'bench.js'), AS_CONTENDER);
    return { url: origin, stop };
  }
  const jobs = Array.from({ length: COPIES }, () => contenders.map((contender) => ({ contender, requests }))).flat();
  const results = await loadInTurns(serve, jobs, rounds);
  return contenders.map((name) => {
    const own = results.filter(({ contender }) => contender === name);
    return own[0].rates.map((_, round) => own.reduce((sum, { rates }) => sum + rates[round], 0) / COPIES);
  });
}

/** The bytes of a Worker with one route, bundled as Wrangler does it, minified and gzipped. */
export function sizeOf(contender, folder) {
  const [{ contents }] = buildSync({
    stdin: { contents: APPS[contender](['/notes/:id']), resolveDir: folder },
    bundle: true,
    minify: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
    write: false,
  }).outputFiles;
  return gzipSync(contents).length;
}
