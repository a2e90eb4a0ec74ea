// Compiles and runs the TypeScript examples of the README and the docs against the built packages.
// A block that starts with an import begins a program, and other blocks continue it.
// A line such as `reverse('home'); // → '/'` must give that value.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

// Inside the checkout, so that the frameworks and their types are found.
const folder = path.resolve('.scratch/docs');
fs.rmSync(folder, { recursive: true, force: true });
fs.mkdirSync(path.join(folder, 'node_modules'), { recursive: true });
fs.symlinkSync(path.resolve('packages'), path.join(folder, 'node_modules/@urlconf'), 'junction');

const PRELUDE = `import assert from 'node:assert/strict';
import { Server } from 'node:net';
Server.prototype.listen = function (this: Server) { return this; };
`;

function programsIn(page) {
  const programs = [];
  for (const [, block] of fs.readFileSync(page, 'utf8').matchAll(/^```ts\n([^]*?)^```/gm)) {
    if (block.startsWith('import ') || programs.length === 0) programs.push(PRELUDE);
    programs[programs.length - 1] += block.replace(/^(\S.*);\s+\/\/ → (.+)$/gm, 'assert.deepEqual<unknown>($1, $2);');
  }
  if (programs.some((text) => text.includes('→')))
    throw new Error(`${page} has a → that is not on a one-line statement.`);
  return programs;
}

function run(what, ...args) {
  if (spawnSync(process.execPath, args, { cwd: folder, stdio: 'inherit' }).status === 0) return;
  console.error(`${what} failed. The extracted examples are in ${folder}.`);
  process.exit(1);
}

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const flags = [
  '--ignoreConfig',
  '--strict',
  '--skipLibCheck',
  '--module',
  'node16',
  '--target',
  'es2022',
  '--types',
  'node',
];
const pages = ['README.md', ...fs.readdirSync('docs').map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);
const examples = pages.flatMap((page) =>
  programsIn(page).map((text, index) => ({ text, file: `${path.basename(page, '.md')}-${index + 1}.mts` })),
);
for (const { file, text } of examples) fs.writeFileSync(path.join(folder, file), text);

// An example that registers its table would change the types of all the others.
const registering = examples.filter(({ text }) => text.includes('interface Register'));
for (const group of [examples.filter((each) => !registering.includes(each)), ...registering.map((each) => [each])]) {
  run('Compiling', tsc, ...flags, ...group.map(({ file }) => file));
}
for (const { file } of examples) run(file, file.replace(/ts$/, 'js'));
console.log(`docs: ${examples.length} examples compiled and ran`);
