import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { COMMAND } from '../../../test/command/run.cjs';
import { project } from './project';

const HEAD = `import * as core from '@urlconf/core';
const { include, methods, path, route, uriTemplate } = core;
const view = () => {};`;

const CONVERTERS = `export const hex = { regex: '[0-9a-f]+', toValue: (text: string) => parseInt(text, 16), toUrl: (value: number) => value.toString(16) };`;

const URLS = `${HEAD}
import { hex } from './converters';
core.registerConverter('hex', hex);
core.registerConverter('date', core.isoDateConverter);
const blog = [
  path('', view, { name: 'list', query: { page: { converter: 'int', default: 1 }, state: core.oneOf('new', 'old'), tint: hex } }),
  path('<int:year>/<slug:slug>/', methods({ GET: view }), { name: 'post-detail' }),
  path('<date:day>/', view, { name: 'day' }),
];
export const urls = core.createDispatcher([
  path('<org>/blog/', include(blog, { appName: 'blog' }), { sticky: ['org'] }),
  path('colour/<hex:rgb>', view, { name: 'colour' }),
  route(uriTemplate('odd{/page}'), view, { name: 'odd' }),
  core.rePath('^tag/([a-z]+)/$', view, { name: 'tag' }),
  ...core.i18nPatterns([path('about/<int:id>/', view, { name: 'about' })], { languages: ['en', 'de'] }),
  path('secret/', view, { name: 'secret' }),
], { scriptPrefix: '/app' });`;

function bundle(folder: string, code: string) {
  const stdin = { contents: code, resolveDir: folder };
  const [{ text }] = buildSync({ stdin, bundle: true, minify: true, write: false, globalName: 'page' }).outputFiles;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval
  return { text, ...new Function(`${text}; return page`)() };
}

describe.each(['links.ts', 'links.js'])('in %s', (name) => {
  const out = `web/${name}`;
  const { urlconf, write, tsc, folder, read } = project({ 'urls.ts': URLS, 'converters.ts': CONVERTERS });
  beforeAll(() => {
    const { stdout, stderr } = urlconf(
      'links',
      'urls.ts',
      '--out',
      out,
      '--converters',
      'converters.ts',
      '--except',
      'secret',
    );
    expect([stdout, stderr]).toEqual([
      `Wrote ${out}.\n`,
      expect.stringMatching(
        /^matchUrl never gives 'odd'.*\nThe link for 'odd' needs the whole reverser.*\nroutePatterns has no entry for .*'odd'.*\n$/,
      ),
    ]);
  });

  test('a page carries only the links that it uses', () => {
    const page = (call: string) =>
      bundle(folder, `import * as links from './${out}'; export const url = links.${call};`);
    const post = page("blogPostDetail({ org: 'é', year: 2005, slug: 'a' }, { query: { a: 1 }, fragment: 'top' })");
    expect(post.url).toBe('/app/%C3%A9/blog/2005/a/?a=1#top');
    expect(post.text).not.toMatch(/colour|toString\(16\)\}|manifest|drafts|maxPathLength|scriptPrefix/);
    expect(page("blogList({ org: 'o' }, { query: { page: 1, tint: 255 } })").url).toBe('/app/o/blog/?tint=ff');
    expect(page('odd({ page: 2 })')).toMatchObject({ url: '/app/odd/2', text: expect.stringMatching('manifest') });
    expect(read(out)).not.toMatch('secret');
  });

  test('its types stand alone', () => {
    write(
      'web/page.ts',
      `import * as links from './links.js';
links.blogDay({ org: 'o', day: new Date() }, { query: { any: 1 } });
links.blogList({ org: 'o' }, { query: { state: 'new', page: null } });
links.colour({ rgb: 1 });
links.odd();
links.blogList();
links.tag(['a']);
const row = { id: 1, title: 'Hello' };
const props: { id: number; title?: string } = row;
const first: Parameters<typeof links.about>[0] = { id: 1 };
[props, first].map((each) => links.about(each));
for (const language of ['de', 'de-AT', 'EN'] as const) links.about({ id: 1 }, { language });
links.about({ id: 1 }, { language: row.title });
links.setLinkDefaults({ params: { org: 'o' }, language: 'de', scriptPrefix: '/a/', origin: 'https://a.test' });
links.setLinkDefaults(() => ({ params: { org: row.title } }));
export const pattern: string = links.routePatterns.blogDay;
export function show(): number | string {
  const match = links.matchUrl(new URL('https://a.test/'));
  if (!match) return 0;
  switch (match.name) {
    case 'blog:list':
      return match.query.page + (match.query.tint ?? 0) + links.blogList(match.params, { query: match.query });
    case 'blog:day':
      return match.params.day.getTime();
    case 'blog:post-detail':
      // @ts-expect-error
      return match.params.id;
    case 'colour':
      return match.params.rgb.toFixed();
    case 'tag':
      return match.params[0].length;
    case 'about':
      return match.language satisfies 'en' | 'de';
    default:
      return match satisfies never;
  }
}
${[
  'secret()',
  'blogDay()',
  'about(row)',
  'about({ id: 1, title: props.title })',
  "about({ id: 1 }, { language: 'dee' })",
  "setLinkDefaults({ language: 'dee' })",
  "setLinkDefaults({ params: { orgg: 'o' } })",
  'routePatterns.odd',
  "matchUrl('/')?.name === 'secret'",
  "blogList({ org: 'o' }, { query: { pgae: 2 } })",
  "blogDay({ org: 'o', day: 1 })",
  "colour({ rgb: 'red' })",
]
  .map((call) => `// @ts-expect-error\nlinks.${call};`)
  .join('\n')}`,
    );
    const flags = name.endsWith('.ts')
      ? ['--noUnusedLocals', '--noUncheckedIndexedAccess']
      : ['--allowJs', '--checkJs', '--allowImportingTsExtensions'];
    expect(tsc(...flags, 'web/page.ts')).toBe('');
  });

  test('an editor shows the pattern and the methods, and finds the definition', () => {
    write('web/use.ts', "import { blogPostDetail } from './links.js';\nblogPostDetail");
    const file = path.join(folder, 'web/use.ts');
    const service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => ({ module: ts.ModuleKind.Node16, allowJs: true }),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => [file],
      getScriptVersion: () => '1',
      getScriptSnapshot: (each) => ts.ScriptSnapshot.fromString(ts.sys.readFile(each) ?? ''),
    });
    const at = read('web/use.ts').length - 1;
    const shown = ts.displayPartsToString(service.getQuickInfoAtPosition(file, at)?.documentation);
    expect(shown).toMatch('GET, HEAD: `/<org>/blog/<int:year>/<slug:slug>/`');
    expect(service.getDefinitionAtPosition(file, at)?.[0].fileName).toBe(path.join(folder, out));
  });
});

test('a converter that is missing is an error of the command', () => {
  const { urlconf } = project({ 'urls.ts': URLS, 'converters.ts': CONVERTERS, 'empty.ts': 'export {};' });
  expect(urlconf('links', 'urls.ts')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/link for 'blog:list': it needs the converter 'tint'.*--converters/),
  });
  expect(urlconf('links', 'urls.ts', '--only', 'colour', '--converters', 'empty.ts').stderr).toMatch(
    "'hex'. Export it from 'empty.ts'",
  );
  expect(urlconf('links', 'urls.ts', '--only', 'blog:day').status).toBe(0);
});

test("converters that import the server's package get a note, and Vite builds them all the same", () => {
  const { urlconf, write, folder, read } = project({
    'urls.ts': URLS,
    'converters.ts': `import './register.js';\nimport { Converter } from '@urlconf/express';\n${CONVERTERS}`,
    'register.ts': ['express', 'koa']
      .map(
        (name) =>
          `import * as ${name} from '@urlconf/${name}';\n${name}.registerConverter('${name}', ${name}.oneOf('a'));`,
      )
      .join('\n'),
    'page.js': "import { colour } from './links';\nconsole.log(colour({ rgb: 255 }));",
    'vite.config.mjs':
      "export default { build: { rolldownOptions: { input: 'page.js', output: { entryFileNames: 'page.mjs' } } } };",
  });
  const run = () =>
    urlconf('links', 'urls.ts', '--only', 'colour', '--converters', 'converters.ts', '--out', 'links.ts');
  expect(run()).toMatchObject({
    status: 0,
    stderr: expect.stringMatching("'register.ts', and that imports '@urlconf/express', .* Import from '@urlconf/core'"),
  });
  const node = (...args: string[]) =>
    execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
  node(path.join(__dirname, '../../../node_modules/vite/bin/vite.js'), 'build');
  expect([node('dist/page.mjs'), read('dist/page.mjs').includes('async_hooks')]).toEqual(['/app/colour/ff\n', false]);
  write('register.ts', "import '@urlconf/core';");
  expect(run().stderr).toBe('');
});

test("--check passes with another machine's allowedHosts, and says so", () => {
  const urls = (options: string) => `const { djangoRouter, path } = require('@urlconf/express');
exports.router = djangoRouter([path('a/', () => {}, { name: 'a' })], ${options});`;
  const { urlconf } = project({ 'here.js': urls('{}'), 'there.js': urls("{ allowedHosts: ['a.test'] }") });
  urlconf('links', 'here.js', '--out', 'links.js');
  expect(urlconf('links', 'there.js', '--out', 'links.js', '--check')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('another allowedHosts'),
  });
});

test('a comment that quiets a tool may stand on top of the file', () => {
  const { urlconf, write, read } = project({ 'urls.ts': SMALL('issues/') });
  const run = (...flags: string[]) => urlconf('links', 'urls.ts', '--out', 'links.js', ...flags);
  run();
  write('links.js', `// @ts-nocheck\n${read('links.js')}`);
  expect(run('--check').status).toBe(0);
  write('urls.ts', SMALL('tickets/'));
  expect(run().stdout).toBe('Wrote links.js.\n');
});

test('any name gets an identifier that depends on no third route, and any text stays text', () => {
  const hostile = '*/ throw 1; /*`${a}`\'"\\\n\u2028</script> $own $& @type {x}';
  const names = [
    'post-detail',
    'post_detail',
    'new',
    'then',
    '404',
    'URLList',
    'über-uns',
    '名前',
    '?',
    '__proto__',
    'encodeURI',
    hostile,
  ];
  const tableOf = (all: string[]) =>
    `${HEAD}\nexport const urlpatterns = ${JSON.stringify(all)}.map((name, n) =>
      core.rePath('^' + n + name.replace(/[$*?{}\\\\]/g, '\\\\$&') + '$', view, { name, kwargs: { [name]: name }, query: { [name]: 'str' } }));`;
  const { urlconf, write, tsc, folder, read } = project({ 'urls.ts': tableOf(names) });
  const exported = () => {
    expect(urlconf('links', 'urls.ts', '--out', 'links.ts').stderr).toMatch(/^Several names would be postDetail/);
    return bundle(folder, "export * as links from './links';").links;
  };
  const links = exported();
  expect(
    Object.keys(links)
      .map((each) => each.replace(/_[\da-f]{6}$/, '_…'))
      .sort(),
  ).toEqual(
    [
      '_',
      '_404',
      'matchUrl',
      'routePatterns',
      'setLinkDefaults',
      'encodeURI_',
      'new_',
      'postDetail_…',
      'postDetail_…',
      'proto',
      'then_',
      'throw1AScriptOwnTypeX',
      'urlList',
      'überUns',
      '名前',
    ].sort(),
  );
  expect(decodeURIComponent(links.throw1AScriptOwnTypeX())).toBe(`/11${hostile}`);
  expect(tsc('links.ts')).toBe('');
  expect(urlconf('links', 'urls.ts').stdout).toBe(read('links.ts'));

  write('urls.ts', tableOf(['post.detail', ...names]));
  expect(Object.keys(exported())).toEqual(expect.arrayContaining(Object.keys(links)));
});

const SMALL = (route: string) => `import { methods, path } from '@urlconf/core';
export const urlpatterns = [path('${route}', methods({ GET() {} }), { name: 'list', query: { ${route.slice(0, -1)}: 'int' } })];`;

describe.each([
  ['links', 'links.ts'],
  ['manifest', 'routes.json'],
  ['types', 'routes.d.ts'],
  ['openapi', 'openapi.json'],
])('%s', (command, out) => {
  test('--check takes a byte order mark and CRLF, and --out loses nothing', () => {
    const { urlconf, write, read } = project({ 'urls.ts': SMALL('issues/'), [`own-${out}`]: '{ "name": "mine" }' });
    const run = (...flags: string[]) => urlconf(command, 'urls.ts', '--out', out, ...flags);
    expect([run('--check').status, run().status]).toEqual([1, 0]);
    write(out, `\ufeff${read(out).replaceAll('\n', '\r\n')}`);
    expect([run('--check').status, run().stdout]).toEqual([0, `${out} is up to date.\n`]);
    write('urls.ts', SMALL('tickets/'));
    expect([run('--check').status, run().status, run('--check').status]).toEqual([1, 0, 0]);
    expect(urlconf(command, 'urls.ts', '--out', `own-${out}`).stderr).toMatch('was not written by this command');
    expect(urlconf(command, 'urls.ts', '--watch').stderr).toMatch('--watch needs --out');
  });
});

test.each(['commonjs', 'module'])('--watch follows the imports of a %s table, through failures', async (type) => {
  const { folder, write, read } = project({
    'package.json': { type },
    'urls.ts': "export { urlpatterns } from './app/urls.js';",
    'app/urls.ts': SMALL('issues/'),
    'tsconfig.json': { compilerOptions: { paths: { '~/*': ['./lib/*'] } } },
    'lib/other.ts': '',
    '.env': 'AREA=bugs',
  });
  const args = [...COMMAND, 'links', 'urls.ts', '--out', 'links.ts', '--watch', '--env-file', '.env'];
  const child = spawn(process.execPath, args, { cwd: folder, env: process.env });
  let said = '';
  child.stderr.on('data', (chunk) => (said += String(chunk)));
  async function after(change: () => void) {
    said = '';
    change();
    for (let waited = 0; !said.includes('Watching'); waited += 50) {
      if (waited > 20_000) throw new Error(`Nothing came of it: ${said}`);
      await sleep(50);
    }
    return said;
  }
  const inode = () => fs.statSync(path.join(folder, 'links.ts')).ino;
  try {
    await after(() => {});
    const first = inode();
    await after(() => write('app/urls.ts', `${SMALL('issues/')}\n// A comment`));
    expect(inode()).toBe(first);
    expect(await after(() => write('app/urls.ts', 'export const urlpatterns = ['))).toMatch('cannot load');
    expect(await after(() => write('app/urls.ts', "export { urlpatterns } from './new/urls.js';"))).toMatch(
      'cannot load',
    );
    expect(read('links.ts')).toMatch('issues/');
    await after(() => write('app/new/urls.ts', SMALL('tickets/')));
    expect(read('links.ts')).toMatch('tickets/');
    expect(inode()).not.toBe(first);
    await after(() => write('app/urls.ts', "export { urlpatterns } from '~/later';"));
    await after(() => write('lib/later.ts', SMALL('later/').replace("'later/'", '`${process.env.AREA}/`')));
    expect(read('links.ts')).toMatch('bugs/');
    await after(() => write('.env', 'AREA=tasks'));
    await after(() => fs.rmSync(path.join(folder, 'links.ts')));
    expect(read('links.ts')).toMatch('tasks/');
  } finally {
    child.kill();
    await once(child, 'close');
  }
});
