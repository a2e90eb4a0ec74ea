// Installs the project outside the checkout, from tarballs and from git, and uses it as a user would.
// The git install takes the last commit, not the working tree.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { build as vite } from 'vite';
import webpack from 'webpack';

const { version, packageManager, devDependencies } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
const USERS_OWN = [
  'express',
  'koa',
  'nunjucks',
  'typescript',
  '@types/express',
  '@types/koa',
  '@types/nunjucks',
  '@types/node',
];
const MIDDLEWARE = [
  'helmet',
  'cors',
  'compression',
  '@types/compression',
  'express-session',
  'multer',
  '@koa/cors',
  '@koa/bodyparser',
  '@koa/router',
];
const APP = fs.readFileSync('scripts/consumer-app.ts.txt', 'utf8');
const BUNDLED_APP = fs.readFileSync('scripts/bundled-app.js.txt', 'utf8');
const URLS =
  "import { path } from '@urlconf/express';\nexport const urlpatterns = [path('<int:a>/', () => {}, { name: 'a' })];\n";

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

/** A command that is installed in the folder. */
const use = (folder, name, ...args) => run(folder, path.join(folder, 'node_modules/.bin', name), ...args);

function install(folder, specifiers, names) {
  const pinned = names.map((name) => `${name}@${devDependencies[name]}`);
  // Vite's build sets NODE_ENV, under which npm would leave out an app's devDependencies.
  run(
    folder,
    'npm',
    'install',
    '--include=dev',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
    ...specifiers,
    ...pinned,
  );
}

const compile = (folder, ...args) =>
  use(folder, 'tsc', '--strict', '--skipLibCheck', '--module', 'node16', '--types', 'node', ...args);

/** The Python scripts are shipped, and the file that they lead to imports what is installed. */
function checkImport(folder, rename) {
  const out = path.join(folder, 'imported.ts');
  const command = path.join(folder, 'node_modules/.bin/urlconf');
  run('examples/django', command, 'import-django', '--out', out);
  assert.ok(fs.readFileSync(out, 'utf8').includes(rename("from '@urlconf/django'")));
  compile(folder, '--noEmit', 'imported.ts');
  assert.equal(run(folder, command, 'reverse', 'imported.ts', 'admin:index'), '/admin/\n');
}

/** One app, as it is and as each bundler joins it. The frameworks stay outside, since they need `require` themselves. */
function checkBundles(folder) {
  const external = ['express', 'koa', 'nunjucks'];
  const esm = { format: 'esm', platform: 'node', bundle: true, external };
  buildSync({ ...esm, absWorkingDir: folder, entryPoints: ['server.mjs'], outfile: 'esbuild/server.mjs' });
  fs.writeFileSync(path.join(folder, 'vite.config.mjs'), 'export default { ssr: { noExternal: [/urlconf/] } };');
  run(folder, path.resolve('node_modules/.bin/vite'), 'build', '--ssr', 'server.mjs', '--outDir', 'vite');
  for (const file of ['server.mjs', 'esbuild/server.mjs', 'vite/server.mjs']) run(folder, process.execPath, file);
}

/** The sizes that docs/performance.md gives, in gzipped bytes, with a little room. */
const PAGES = { reverser: 22_500, link: 1460 };

/** A page with the reverser, and one with a generated link, as each bundler builds it for a browser. */
async function checkPages(folder, rename) {
  const at = (file) => path.join(folder, file);
  use(folder, 'urlconf', 'links', 'urls.ts', '--out', 'links.js');
  const manifest = use(folder, 'urlconf', 'manifest', 'urls.ts');
  const reverser = `import { createReverser } from '@urlconf/core/browser';\nconsole.log(createReverser(${manifest})('a', [1]));`;
  fs.writeFileSync(at('reverser.mjs'), rename(reverser));
  fs.writeFileSync(at('link.mjs'), "import { a } from './links.js';\nconsole.log(a({ a: 1 }));");
  for (const [page, most] of Object.entries(PAGES)) {
    const entry = at(`${page}.mjs`);
    buildSync({ entryPoints: [entry], bundle: true, minify: true, outfile: at('pages/esbuild.js') });
    const rolldownOptions = { input: entry, output: { entryFileNames: 'vite.js' } };
    await vite({
      root: folder,
      configFile: false,
      logLevel: 'warn',
      build: { outDir: 'pages', emptyOutDir: false, rolldownOptions },
    });
    const stats = await promisify(webpack)({
      mode: 'production',
      context: folder,
      entry,
      output: { path: at('pages'), filename: 'webpack.js' },
    });
    assert.deepEqual(stats.toJson().errors, []);
    for (const bundler of ['esbuild', 'vite', 'webpack']) {
      const size = gzipSync(fs.readFileSync(at(`pages/${bundler}.js`))).length;
      console.log(`a page with the ${page}, by ${bundler}: ${size} bytes gzipped`);
      assert.ok(size <= most);
      assert.equal(run(folder, process.execPath, `pages/${bundler}.js`), '/1/\n');
    }
  }
}

/** It applies the `module` condition, as a bundler does, but leaves `require` to Node. */
function checkOldVitest(folder) {
  fs.writeFileSync(
    path.join(folder, 'server.test.mjs'),
    "import { test } from 'vitest';\ntest('the app', () => import('./server.mjs'), 60_000);",
  );
  fs.writeFileSync(path.join(folder, 'vitest.config.mjs'), 'export default {};');
  install(folder, ['vitest@2.1.9'], []);
  use(folder, 'vitest', 'run');
}

/** An adapter with a table of plain routes loads none of core's dependencies. */
function checkLoadedFiles(folder, rename) {
  for (const name of ['express', 'koa', 'fetch']) {
    const program = `const { djangoRouter, path } = require('@urlconf/${name}');
      djangoRouter([path('<int:a>/', () => {}, { name: 'a' })]).reverse('a', [1]);
      Object.keys(require.cache).join('\\n')`;
    const files = run(folder, process.execPath, '-p', rename(program)).trim().split('\n');
    assert.equal(files.length, 5, files.join('\n'));
  }
}

async function checkInstall(folder, specifiers, rename) {
  const write = (file, text) => fs.writeFileSync(path.join(folder, file), rename(text));
  fs.mkdirSync(path.join(folder, 'templates'), { recursive: true });
  write('package.json', '{ "private": true }');
  for (const file of ['app.mts', 'app.cts']) write(file, APP);
  write('server.mjs', BUNDLED_APP);
  write('required.cjs', "module.exports = require('@urlconf/core');");
  write('urls.ts', URLS);
  write('page.js', "export { createReverser } from '@urlconf/core';");
  write('templates/a.njk', '{% url "a" a=1 %}');

  install(folder, specifiers, USERS_OWN);
  compile(folder, '--declaration', 'app.mts', 'app.cts');
  for (const file of ['app.mjs', 'app.cjs']) run(folder, process.execPath, file);
  assert.equal(use(folder, 'urlconf', 'reverse', 'urls.ts', 'a', 'a=1'), '/1/\n');
  assert.match(use(folder, 'urlconf', 'check', 'urls.ts', '--templates', 'templates'), /1 link/);
  assert.equal(run(folder, 'npx', '--no', '--', 'urlconf', '--version'), `${version}\n`);
  checkImport(folder, rename);
  checkLoadedFiles(folder, rename);
  checkBundles(folder);
  await checkPages(folder, rename);
  checkOldVitest(folder);
  const [bundle] = buildSync({
    entryPoints: [path.join(folder, 'page.js')],
    bundle: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  assert.ok(!bundle.text.includes('regexpp'), 'a browser bundle holds the regex parser');
  console.log(`install from ${path.basename(folder)}: import, require, types, the command and the bundles work`);
}

/** The app in test/app: several files, aliases and the usual middleware, on both frameworks. */
function checkApp(folder, tarballs) {
  fs.cpSync('test/app', folder, { recursive: true });
  install(folder, tarballs, [...USERS_OWN, ...MIDDLEWARE]);
  use(folder, 'tsc');
  use(folder, 'tsx', 'src/visit.ts');
  const urlconf = (...args) => use(folder, 'urlconf', ...args);
  // The table has four, and the Express router in its mount has one.
  assert.equal(JSON.parse(urlconf('routes', 'src/site/urls.ts', '--json')).length, 5);
  assert.match(urlconf('check', 'src/site/urls.ts', '--templates', 'templates'), /^0 findings.*2 links/);
  assert.equal(urlconf('reverse', 'src/api/urls.ts', 'note', '7'), '/v1/notes/7/\n');
  console.log('the test app compiles and serves, and the command reads it');
}

/** What a registry's users would meet: the packages' own fields, and how their types resolve. */
function checkPublishable(tarballs) {
  for (const tarball of tarballs) {
    run('.', 'node_modules/.bin/publint', '--strict', tarball);
    run('.', 'node_modules/.bin/attw', tarball, '--exclude-entrypoints', './urlconf_visitor.py');
  }
  console.log(`publint and attw pass ${tarballs.length} tarballs`);
}

/** The maps lead to the source, and each entry of core is also found by a tool that ignores `exports`. */
function checkFiles(folder) {
  const core = './node_modules/@urlconf/core';
  const failing = `try { require('${core}').path(7); } catch (error) { console.log(error.stack); }`;
  assert.match(run(folder, process.execPath, '--enable-source-maps', '-e', failing), /core.src.urlconf.routes\.ts:\d+/);
  for (const entry of ['adapter', 'browser', 'internal'])
    assert.equal(
      run(folder, process.execPath, '-p', `require('${core}/${entry}') === require('@urlconf/core/${entry}')`),
      'true\n',
    );
}

/** These use core's internals, which any version may change. */
function checkPins(folder) {
  for (const name of ['cli', 'django', 'nunjucks']) {
    const installed = fs.readFileSync(path.join(folder, 'node_modules/@urlconf', name, 'package.json'), 'utf8');
    assert.equal(JSON.parse(installed).peerDependencies['@urlconf/core'], version, name);
  }
}

const scratch = fs.mkdtempSync(path.join(tmpdir(), 'urlconf-install-'));
try {
  // In the checkout, npx would first read all of node_modules.
  const pack = ['--dir', path.resolve('.'), '-r', '--filter', '@urlconf/*', 'pack', '--pack-destination', scratch];
  run(scratch, 'npx', '--yes', packageManager, ...pack);
  const tarballs = fs.readdirSync(scratch).map((name) => path.join(scratch, name));
  await checkInstall(path.join(scratch, 'tarballs'), tarballs, (text) => text);
  checkFiles(path.join(scratch, 'tarballs'));
  checkPins(path.join(scratch, 'tarballs'));
  checkPublishable(tarballs);
  checkApp(path.join(scratch, 'app'), tarballs);
  await checkInstall(path.join(scratch, 'git'), [`git+${pathToFileURL('.')}`], (text) =>
    text.replace(/@urlconf(\/core)?/g, 'urlconf'),
  );
} catch (error) {
  // The compiler reports on standard output.
  if (error.stdout) console.error(error.stdout);
  throw error;
} finally {
  fs.rmSync(scratch, { recursive: true });
}
