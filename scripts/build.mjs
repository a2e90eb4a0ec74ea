// Builds the packages, then gathers them under dist/ as the root package that a git install provides.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { bundle } from './bundle.mjs';
import { writeLinkRuntime } from './link-runtime.mjs';

const packages = fs.readdirSync('packages');
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const projects = packages.map((name) => `packages/${name}`);
// In so short a run, inlining costs V8's optimizer more than it saves.
const compiler = ['--no-turbo-inlining', tsc];
if (spawnSync(process.execPath, [...compiler, '-b', ...projects], { stdio: 'inherit' }).status !== 0) process.exit(1);
// The command stays in many files, and loads only those that a run needs.
for (const project of projects) if (project !== 'packages/cli') await bundle(project);
fs.cpSync('packages/cli/src/import-django/python', 'packages/cli/dist/import-django/python', { recursive: true });
writeLinkRuntime('packages/cli/src/links/runtime', 'packages/cli/dist/links/runtime.json');

/** The root package has no @urlconf/core to depend on, so its parts reach each other by relative paths. */
function pointAtSiblings(text, file) {
  const imports = /(?<=from |require\(|resolve\(|import\()(['"])@urlconf\/(\w+)(?:\/(adapter|internal))?\1/g;
  const folder = path.dirname(file);
  return text.replace(imports, (_, quote, name, entry = 'index') => {
    const target = path.join('dist', name, path.basename(folder) === 'esm' ? 'esm' : '', `${entry}.js`);
    return quote + path.relative(folder, target).replaceAll('\\', '/') + quote;
  });
}

fs.rmSync('dist', { recursive: true, force: true });
for (const name of packages) {
  const built = path.join('packages', name, 'dist');
  for (const file of fs.readdirSync(built, { recursive: true })) {
    if (!/\.(m?js|d\.ts|map|json|py)$/.test(file)) continue;
    const copy = path.join('dist', name, file);
    const text = fs.readFileSync(path.join(built, file), 'utf8');
    fs.mkdirSync(path.dirname(copy), { recursive: true });
    fs.writeFileSync(copy, name === 'core' || file.endsWith('.map') ? text : pointAtSiblings(text, copy));
  }
}
fs.copyFileSync('packages/django/urlconf_visitor.py', 'dist/django/urlconf_visitor.py');
for (const command of ['packages/cli/dist/bin.js', 'dist/cli/bin.js']) fs.chmodSync(command, 0o755);
