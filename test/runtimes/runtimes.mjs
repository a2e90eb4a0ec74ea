// Installs Bun, Deno and workerd beside the packed packages, and serves a module's default export on each, on loopback.
import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { buildSync, transformSync } from 'esbuild';

const ROOT = path.join(import.meta.dirname, '../..');
const VERSIONS = ['bun@1.5.0', 'deno@2.9.6', 'workerd@1.20261211.1'];

/** Gives a folder that holds the example's app.ts, the probes, and the recipes of docs/fetch.md. */
export function install() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'urlconf-runtimes-')));
  const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, stdio: ['ignore', 'ignore', 'inherit'] });
  const { packageManager, devDependencies } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  const filters = ['core', 'fetch'].flatMap((name) => ['--filter', `@urlconf/${name}`]);
  run(folder, 'npx', '--yes', packageManager, '--dir', ROOT, '-r', ...filters, 'pack', '--pack-destination', folder);
  const tarballs = fs.readdirSync(folder).map((name) => `./${name}`);
  const hono = ['hono', '@hono/node-server'].map((name) => `${name}@${devDependencies[name]}`);
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', ...tarballs, ...hono, ...VERSIONS);
  fs.copyFileSync(path.join(ROOT, 'examples/fetch/src/app.ts'), path.join(folder, 'app.ts'));
  addProbes(folder);
  return folder;
}

export function addProbes(folder) {
  for (const file of ['probes.js', 'responses.js'])
    fs.copyFileSync(path.join(import.meta.dirname, 'inside', file), path.join(folder, file));
  const recipes = fs.readFileSync(path.join(ROOT, 'docs/fetch.md'), 'utf8').match(/^export function [^]*?^}$/gm);
  const { code } = transformSync(`import { Hono } from 'hono';\n${recipes.join('\n')}`, { loader: 'ts' });
  fs.writeFileSync(path.join(folder, 'recipes.js'), code);
}

const workerdConfig = (flags) => `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "2024-09-23",
      compatibilityFlags = ${JSON.stringify(flags)},
    )),
    (name = "internet", network = (allow = ["local"])),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`;

function onWorkerd(folder, file, flags = []) {
  // As Wrangler bundles it, but with nothing left outside and nothing filled in.
  const conditions = ['workerd', 'worker', 'browser'];
  buildSync({
    absWorkingDir: folder,
    entryPoints: [file],
    outfile: 'worker.js',
    bundle: true,
    format: 'esm',
    conditions,
  });
  fs.writeFileSync(path.join(folder, 'config.capnp'), workerdConfig(flags));
  return ['workerd', 'serve', 'config.capnp', '--control-fd', '1'];
}

/** Each prepares the folder, and gives a command that prints its port. */
export const RUNTIMES = {
  Node(folder, file) {
    buildSync({ absWorkingDir: folder, entryPoints: [file], outfile: 'for-node.js' });
    const program = `import { serve } from '@hono/node-server'; import router from './for-node.js';
      serve({ fetch: router.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => console.log('port', port));`;
    return [process.execPath, '--expose-gc', '--input-type=module', '-e', program];
  },
  Bun: (_folder, file) => [
    'bun',
    '-e',
    `import router from './${file}'; console.log('port', String(Bun.serve({ ...router, hostname: '127.0.0.1', port: 0 }).port));`,
  ],
  Deno: (_folder, file) => ['deno', 'serve', '--allow-net=127.0.0.1', '--host', '127.0.0.1', '--port', '0', file],
  workerd: onWorkerd,
};

/** Gives the server's origin, a way to stop it, and what it has printed. */
export async function start(folder, [command, ...args], launcher = []) {
  const env = { ...process.env, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', NO_PROXY: '127.0.0.1' };
  const [program, ...words] = [...launcher, path.resolve(folder, 'node_modules/.bin', command), ...args];
  const child = spawn(program, words, { cwd: folder, env });
  let printed = '';
  const port = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        const found = /(?:port"?[: ]|127\.0\.0\.1:)(\d+)\D/.exec((printed += chunk));
        if (found) resolve(found[1]);
      });
    }
    child.on('error', reject).on('close', () => reject(new Error(`${command} did not start:\n${printed}`)));
  });
  return { origin: `http://127.0.0.1:${port}`, stop: () => child.kill('SIGKILL'), printed: () => printed };
}
