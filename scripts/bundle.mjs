// Joins a package's compiled modules into a few files, since it is the number of files that makes a start slow.
// Node always gets CommonJS, so that `import` and `require` share one core. Bundlers get ES modules, by the `module`
// condition, which they apply to `import` and `require` alike. Nothing is minified, so stack traces keep their names.
import fs from 'node:fs';
import path from 'node:path';
import { rollup } from 'rollup';

/** What most apps never need. In CommonJS, each is loaded when it is first used. */
const PUT_OFF = ['@eslint-community/regexpp', 'fastest-levenshtein', 'negotiator', 'node:async_hooks'];

/** All that a browser needs. In a file of its own, it lets a page's bundler drop the rest of core unread. */
const FOR_BROWSERS = ['browser/create-reverser.js', 'syntax/ready-converters.js'];

/** The first use puts the real module in the proxy's place. */
const untilFirstUse = (name, load) => `let ${name} = new Proxy(class {}, {
    get: (_, key) => (${name} = ${load})[key],
    construct: (_, args) => new (${name} = ${load})(...args),
});`;

const putOff = {
  name: 'put-off',
  renderChunk: (code) =>
    code.replace(/^const (\w+) = (require\('(.+)'\));$/gm, (line, name, load, id) =>
      PUT_OFF.includes(id) ? untilFirstUse(name, load) : line,
    ),
};

/**
 * The `module` condition leads here. A bundler goes on to the ES modules. Vitest 2 applies the condition too, but leaves
 * an .mjs file to Node, which goes on to the CommonJS that `require` gets. The default export is the one that CommonJS has.
 */
function writeForks(dist, names) {
  const imports = {};
  for (const name of names) {
    imports[`#${name}`] = { module: `./esm/${name}.js`, default: `./${name}.js` };
    fs.writeFileSync(
      path.join(dist, `${name}.mjs`),
      `export * from '#${name}';\nexport * as default from '#${name}';\n`,
    );
  }
  fs.writeFileSync(path.join(dist, 'package.json'), JSON.stringify({ type: 'commonjs', sideEffects: false, imports }));
}

function withImports(ids, { getModuleInfo }) {
  const all = new Set(ids);
  for (const id of all) for (const imported of getModuleInfo(id).importedIds) all.add(imported);
  return all;
}

export async function bundle(folder) {
  const [build, dist] = ['build', 'dist'].map((name) => path.resolve(folder, name));
  const inBuild = (files) => files.map((file) => path.join(build, file)).filter((file) => fs.existsSync(file));
  const entries = inBuild(['index.js', 'adapter.js', 'internal.js']);
  const joined = await rollup({
    input: entries,
    external: (id) => !id.startsWith('.') && !path.isAbsolute(id),
    onwarn({ message }) {
      throw new Error(message);
    },
  });
  const options = {
    generatedCode: { constBindings: true },
    minifyInternalExports: false,
    hoistTransitiveImports: false,
    chunkFileNames: ({ name }) => (name === 'browser' ? 'browser.js' : 'shared.js'),
  };
  // Several entries only name what the other files hold. That leaves Node little to scan for an `import`, and a page's
  // bundler no statement of theirs to keep.
  const inCjs = (id) => (entries.length > 1 && !entries.includes(id) ? 'shared' : undefined);
  const inEsm = (id, graph) => (withImports(inBuild(FOR_BROWSERS), graph).has(id) ? 'browser' : inCjs(id));

  fs.rmSync(dist, { recursive: true, force: true });
  await joined.write({ ...options, format: 'cjs', dir: dist, esModule: true, manualChunks: inCjs, plugins: [putOff] });
  await joined.write({ ...options, format: 'es', dir: path.join(dist, 'esm'), manualChunks: inEsm });
  await joined.close();
  writeForks(
    dist,
    entries.map((file) => path.basename(file, '.js')).filter((name) => name !== 'internal'),
  );
  fs.writeFileSync(path.join(dist, 'esm/package.json'), '{ "sideEffects": false }\n');
  // The declarations stay apart: joined, they would change which types a user's own declarations can name.
  fs.cpSync(build, dist, { recursive: true, filter: (file) => !/\.(js|tsbuildinfo)$/.test(file) });
}
