// Compiles and runs the TypeScript examples of the README and the docs against the built packages.
// A block that starts with an import begins a program, and other blocks continue it.
// A line such as `reverse('home'); // → '/'` must give that value.
// Blocks marked `file=src/app.ts` make up a project, which is compiled, tested and checked as a whole.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { tsc as compile } from '../test/command/tsc.cjs';

// No example leaves this machine, and with this set, each Node first reads every certificate.
delete process.env.NODE_EXTRA_CA_CERTS;

// Inside the checkout, so that the frameworks and their types are found.
const folder = path.resolve('.scratch/docs');
fs.rmSync(folder, { recursive: true, force: true });
fs.mkdirSync(path.join(folder, 'node_modules'), { recursive: true });
fs.symlinkSync(path.resolve('packages'), path.join(folder, 'node_modules/@urlconf'), 'junction');
fs.writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }');

// An example's own server stays closed. One that supertest opens, on port 0, works.
const PRELUDE = `import assert from 'node:assert/strict';
import { Server } from 'node:net';
Server.prototype.listen = ((listen) => function (this: Server, port: unknown) { return port === 0 ? listen.call(this, { port }) : this; })(Server.prototype.listen as (options: object) => Server);
`;

const withAssertions = (block) => block.replace(/^(\S.*);\s+\/\/ → (.+)$/gm, 'assert.deepEqual<unknown>($1, $2);');

function programsIn(page) {
  const programs = [];
  for (const [, block] of fs.readFileSync(page, 'utf8').matchAll(/^```tsx?\n([^]*?)^```/gm)) {
    if (block.startsWith('import ') || programs.length === 0) programs.push(PRELUDE);
    programs[programs.length - 1] += withAssertions(block);
  }
  if (programs.some((text) => text.includes('→')))
    throw new Error(`${page} has a → that is not on a one-line statement.`);
  return programs;
}

const run = (what, ...args) => runIn(folder, what, ...args);

function runIn(cwd, what, ...args) {
  if (spawnSync(process.execPath, args, { cwd, stdio: 'inherit' }).status !== 0) fail(what);
}

function fail(what) {
  console.error(`${what} failed. The extracted examples are in ${folder}.`);
  process.exit(1);
}

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const flags = [
  '--strict',
  '--skipLibCheck',
  '--module',
  'node16',
  '--target',
  'es2022',
  '--types',
  'node',
  '--experimentalDecorators',
  '--jsx',
  'react-jsx',
  '--jsxImportSource',
  'hono/jsx',
];
const readmes = fs.readdirSync('packages').map((name) => `packages/${name}/README.md`);
const pages = ['README.md', ...readmes, ...fs.readdirSync('docs').map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);
const examples = pages.flatMap((page) =>
  programsIn(page).map((text, index) => ({
    text,
    file: `${page.replace(/\W/g, '-')}-${index + 1}.${text.includes('hono/jsx') ? 'tsx' : 'mts'}`,
  })),
);
for (const { file, text } of examples) fs.writeFileSync(path.join(folder, file), text);

// An example that registers its table would change the types of all the others.
const registering = examples.filter(({ text }) => /interface (?:Register|RouteMeta)/.test(text));
for (const group of [examples.filter((each) => !registering.includes(each)), ...registering.map((each) => [each])]) {
  const errors = compile(folder, ...flags, ...group.map(({ file }) => file));
  if (errors) fail(`${errors}Compiling`);
}
for (const { file } of examples) run(file, file.replace(/tsx?$/, 'js'));

// The WebSocket example only sets listeners up, so it is also served and visited.
const sockets = examples.find(({ text }) => text.includes('new WebSocketServer'));
fs.writeFileSync(
  path.join(folder, 'sockets.mjs'),
  `${fs
    .readFileSync(path.join(folder, sockets.file.replace(/ts$/, 'js')), 'utf8')
    .replace(/^Server.prototype.listen.*/m, '')
    .replace('listen(3000)', "listen(0, '127.0.0.1')")}
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { WebSocket } from 'ws';
await once(server, 'listening');
const open = (path) => once(new WebSocket('ws://127.0.0.1:' + server.address().port + path), 'message');
assert.equal(String((await open('/rooms/hall/'))[0]), 'Welcome to hall');
await assert.rejects(open('/rooms/'), /404/);
process.exit();`,
);
run('The WebSocket example', 'sockets.mjs');

function writeProject(page) {
  const root = path.join(folder, page);
  const blocks = fs.readFileSync(`docs/${page}.md`, 'utf8').matchAll(/^```\w+ file=(\S+)\n([^]*?)^```/gm);
  for (const [, file, text] of blocks) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), text.includes('// → ') ? PRELUDE + withAssertions(text) : text);
  }
  return root;
}

const urlconf = path.resolve('packages/cli/dist/bin.js');
const guide = writeProject('guide');
runIn(guide, 'Compiling the guide', tsc);
runIn(guide, "The guide's test", '--test', 'dist/app.test.js');
runIn(guide, "The guide's links", urlconf, 'check', 'src/urls.ts', '--templates', 'templates');

const app = writeProject('single-page-apps');
const compilerOptions = { strict: true, skipLibCheck: true, module: 'node16', jsx: 'react-jsx', types: ['node'] };
fs.writeFileSync(path.join(app, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
runIn(app, "The single-page app's links", urlconf, 'links', 'server/urls.ts', '--out', 'src/links.ts');
runIn(app, 'Compiling the single-page app', tsc);
for (const file of fs.readdirSync(path.join(app, 'src')).filter((name) => name.endsWith('.js')))
  runIn(app, `The single-page app's ${file}`, `src/${file}`);
console.log(`docs: ${examples.length} examples and two projects compiled and ran`);
