// Runs the Fetch part of test/behaviour inside a runtime. The tests and their routers live there, and the client here.
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { json, text } from 'node:stream/consumers';
import { build } from 'esbuild';
import supertest from 'supertest';

const SUITE = path.join(import.meta.dirname, '../behaviour');
const FRAMEWORKS = path.join(import.meta.dirname, 'inside/frameworks.js');
const PORTABLE = /^(?:@urlconf\/(?:core|fetch)|fast-check$|http-errors$|\.)/;
export const NEEDS_NODE = 'This test needs Node';

/** Each name of these modules is a function. A test that calls one of the suite's is left to jest. */
const standIn = (body) => `const stub = new Proxy(function () {}, {
  get: (_, key) => (key === '__esModule' || typeof key === 'symbol' ? undefined : stub), apply() { ${body} }, construct() { ${body} } });
  module.exports = Object.setPrototypeOf(function () { ${body} }, stub);`;
const STAND_INS = {
  needsNode: standIn(`throw new Error('${NEEDS_NODE}')`),
  // expect() reads files and the terminal only to dress up its messages.
  unused: standIn('return stub'),
  timers: 'exports.setTimeout = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));',
};

function standInFor({ path: name, importer }) {
  if (name === 'node:timers/promises') return 'timers';
  if (importer.startsWith(SUITE))
    return PORTABLE.test(name) && !/upstream|on-node-http/.test(name) ? undefined : 'needsNode';
  return isBuiltin(name) || ['graceful-fs', 'jest-message-util', 'ci-info', 'picomatch', 'depd'].includes(name)
    ? 'unused'
    : undefined;
}

const plugin = {
  name: 'stand-ins',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /./ }, (wanted) => {
      if (wanted.path === './frameworks') return { path: FRAMEWORKS };
      const name = standInFor(wanted);
      if (name) return { path: name, namespace: 'stand-in' };
      // The runtime finds the installed packages in its own way.
      return wanted.path.startsWith('@urlconf/') ? { path: wanted.path, external: true } : undefined;
    });
    onLoad({ filter: /./, namespace: 'stand-in' }, ({ path: name }) => ({ contents: STAND_INS[name] }));
  },
};

/** Writes behaviour.js, whose default export is a server. */
export function bundleSuite(folder) {
  const files = fs.readdirSync(SUITE).filter((name) => name.endsWith('.test.ts'));
  const loaders = files.map((name) => `'${name}': () => import('./${name}')`);
  return build({
    stdin: {
      contents: `import { serverFor } from './frameworks'; export default serverFor({ ${loaders} });`,
      resolveDir: SUITE,
    },
    outfile: path.join(folder, 'behaviour.js'),
    bundle: true,
    format: 'esm',
    define: { 'process.env': '{}' },
    plugins: [plugin],
  });
}

async function carryOut(origin, { site, calls, raw }) {
  if (raw) {
    const [response] = await once(
      http.request(origin, { ...raw, headers: { ...raw.headers, 'x-site': site } }).end(),
      'response',
    );
    return { status: response.statusCode, headers: response.headers, text: await text(response) };
  }
  const revive = (value) => (value?.regex ? new RegExp(...value.regex) : value);
  const request = calls.reduce((made, [name, args]) => made[name](...args.map(revive)), supertest(origin));
  const { status, headers, text: sent, body, type } = await request.set('x-site', String(site));
  return { status, headers, text: sent, body, type };
}

/** Gives each test's title, and the message of its failure if it has one. */
export async function runSuite(origin) {
  const client = http.createServer(async (req, res) => {
    const outcome = await carryOut(origin, await json(req)).then(
      (answer) => ({ answer }),
      ({ message }) => ({ failure: message }),
    );
    res.end(JSON.stringify(outcome));
  });
  await once(client.listen(0, '127.0.0.1'), 'listening');
  async function order(what) {
    const response = await fetch(origin, {
      method: 'POST',
      body: JSON.stringify(what),
      signal: AbortSignal.timeout(60_000),
    });
    return response.ok ? response.json() : { failure: `${response.status} ${await response.text()}` };
  }
  try {
    const titles = await order({
      client: { url: `http://127.0.0.1:${client.address().port}`, port: Number(new URL(origin).port) },
    });
    if (titles.failure) throw new Error(`The suite did not load: ${titles.failure}`);
    const results = [];
    for (const [test, title] of titles.entries()) results.push({ title, ...(await order({ test })) });
    return results;
  } finally {
    client.close().closeAllConnections();
  }
}
