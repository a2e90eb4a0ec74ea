// The module that `urlconf links` writes: its speed as a contender, and what it and its peers weigh in a page.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync, transformSync } from 'esbuild';
import { buildPatterns, simpleRoutes } from './tables.mjs';

const ROOT = join(import.meta.dirname, '..');
const require = createRequire(join(ROOT, 'packages/cli/'));
const core = require('@urlconf/core');

/** The module's text, and each route's identifier in it. */
function writeModule(table) {
  const engine = require('@urlconf/core/internal').engineOf(core.createDispatcher(buildPatterns(core, table)));
  const options = { browserEntry: '@urlconf/core/browser', note() {} };
  const text = require('./dist/links/module.js').writeLinks(engine, engine.context, options);
  const named = [...text.matchAll(/The route `(.*)`[^]*?^export const (\S+)/gm)];
  return { text, identifiers: new Map(named.map(([, name, identifier]) => [name, identifier])) };
}

export function generatedLinks(table) {
  const { text, identifiers } = writeModule(table);
  const module = {};
  new Function('module', transformSync(text, { format: 'cjs' }).code)(module);
  const byName = new Map([...identifiers].map(([name, identifier]) => [name, module.exports[identifier]]));
  return ({ name, params }) => byName.get(name)(params);
}

/** Minified and gzipped, in bytes. */
export function sizesInPage(table) {
  const { text, identifiers } = writeModule(table);
  const routes = simpleRoutes(table);
  const json = JSON.stringify;
  const ziggy = routes.map(({ name, pattern }) => [
    name,
    { uri: pattern.slice(1).replace(/:(\w+)/g, '{$1}'), methods: ['GET'] },
  ]);
  const pages = {
    'links, one': `import { ${identifiers.get(routes[0].name)} as link } from './links.js'; globalThis.links = link;`,
    'links, all': "import * as links from './links.js'; globalThis.links = [ALL];".replace(
      'ALL',
      [...identifiers.values()].map((each) => `links.${each}`),
    ),
    'createReverser and a manifest': `import { createReverser } from '../packages/core/dist/esm/browser.js';
      globalThis.links = createReverser(${json(core.createDispatcher(buildPatterns(core, table)).manifest())});`,
    'path-to-regexp': `import { compile } from 'path-to-regexp'; globalThis.links = ${json(routes.map(({ pattern }) => pattern))}.map((each) => compile(each));`,
    Ziggy: `import { route } from 'ziggy-js'; globalThis.links = [route, ${json({ routes: Object.fromEntries(ziggy) })}];`,
  };
  const folder = join(ROOT, '.scratch');
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(join(folder, 'links.js'), text);
  return Object.entries(pages).map(([name, contents]) => {
    const [bundle] = buildSync({
      stdin: { contents, resolveDir: folder },
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    }).outputFiles;
    return [name, gzipSync(bundle.contents).length];
  });
}
