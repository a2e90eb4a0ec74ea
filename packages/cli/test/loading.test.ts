import fs from 'node:fs';
import path from 'node:path';
import { processProject as project } from './project';

const IMPORT = "import { createDispatcher, path, rePath } from '@urlconf/express';\n";
const TABLE = "export const urlpatterns = [path('a/', () => {}, { name: 'a' })];\n";
const FOUND = { status: 0, stdout: '/a/\n', stderr: '' };

describe.each(['commonjs', 'module'])('in a project of type %s', (type) => {
  test('aliases, default imports and decorators load', () => {
    const { urlconf } = project({
      'package.json': { type },
      'web/tsconfig.json': { compilerOptions: { experimentalDecorators: true, paths: { '@app/*': ['./src/*'] } } },
      'web/src/views.ts': `import express from 'express';
        const Column = (_target: object, key: string): void => void key.length;
        export class User { @Column name!: string }
        export const parse = express.json();`,
      'web/src/urls.ts': `${IMPORT}import express from 'express';
        import { parse } from '@app/views.js';
        export default [path('a/', [express.json(), parse], { name: 'a' })];`,
    });
    expect(urlconf('reverse', 'web/src/urls.ts', 'a')).toEqual(FOUND);
  });

  test.each(['', 'await 0;', 'await require("node:os");'])(
    'what only Bun, workerd or a bundler can load gets a stand-in: %j',
    (start) => {
      const { urlconf } = project({
        'package.json': { type },
        'page.css': 'a { color: red }',
        'logo.svg': '<svg/>',
        'schema.sql.ts': "export const table = 'notes';",
        'store.ts': `import { DurableObject, env } from 'cloudflare:workers';
        import * as sqlite from 'bun:sqlite';
        import { serve as listen } from 'bun';
        import './page.css';
        import logo from './logo.svg?raw';
        export class Room extends DurableObject { own() { return 'room'; } }
        export const rows = [...new sqlite.Database(\`\${env.FILE}\`).query('select 1').all(), logo.trim(), listen];`,
        'urls.ts': `${IMPORT}import { Room, rows } from './store.js';
        import { table } from './schema.sql';
        ${start}
        export const urlpatterns = [path(\`\${table}/\${new Room().own()}/\${rows.length}/\`, () => {}, { name: 'a' })];`,
      });
      expect(urlconf('reverse', 'urls.ts', 'a')).toEqual({
        status: 0,
        stdout: '/notes/room/2/\n',
        stderr: expect.stringMatching(
          /^urlconf: .* stand-ins for '.\/logo.svg\?raw', '.\/page.css', 'bun', 'bun:sqlite', 'cloudflare:workers'\..*\n$/,
        ),
      });
    },
  );

  test('a stylesheet that is not there is still an error', () => {
    const { urlconf } = project({ 'package.json': { type }, 'urls.ts': `${IMPORT}import './gone.css';\n${TABLE}` });
    expect(urlconf('routes', 'urls.ts')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/cannot load.*gone.css/),
    });
  });

  test('a module that mixes `await` and `require` loads', () => {
    const { urlconf } = project({
      'package.json': { type },
      'urls.ts': `${IMPORT}await Promise.resolve(require('node:os'));\n${TABLE}`,
      'for-bun.ts': `${IMPORT}await require(Bun.env.ABSENT ?? 'node:os');\n${TABLE}`,
    });
    expect(urlconf('reverse', 'urls.ts', 'a')).toEqual(FOUND);
    expect(urlconf('reverse', 'for-bun.ts', 'a')).toEqual({ ...FOUND, stderr: expect.stringContaining("'Bun'") });
  });

  test.each([
    ['\n\nthrow new Error("no database");', /^urlconf: cannot load 'urls.ts': no database \(at src\/views.ts:3\)\n$/],
    [`${IMPORT}\npath('<itn:a>/', () => {});`, /unknown converter 'itn'.*\(at src\/views.ts:3\)\n$/],
    ['\n\nconst = 1;', /src\/views.ts:3:/],
  ])('a failure has its file and line: case %#', (views, message) => {
    const { urlconf } = project({
      'package.json': { type },
      'src/views.ts': views,
      'urls.ts': "import './src/views.js';",
    });
    expect(urlconf('routes', 'urls.ts')).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
  });
});

/** A table whose one route is made of these expressions, with a slash after each. */
const tableOf = (...parts: string[]) =>
  `export const urlpatterns = [path([${parts.join()}, ''].join('/'), () => {}, { name: 'a' })];\n`;
const ALIAS = { paths: { '~/*': ['./src/*'] } };
const DECORATORS = { experimentalDecorators: true, emitDecoratorMetadata: true, target: 'es2022' };

function linkPackage(folder: string, name: string, target = path.dirname(require.resolve(`${name}/package.json`))) {
  fs.symlinkSync(target, path.join(folder, 'node_modules', name));
}

describe.each(['commonjs', 'module'])('a real project of type %s', (type) => {
  test('each package has its own aliases, also behind a tsconfig of references', () => {
    const { urlconf, folder } = project({
      'tsconfig.json': { files: [], references: [{ path: './tsconfig.web.json' }, { path: './tsconfig.server.json' }] },
      'package.json': { type },
      'tsconfig.web.json': { include: ['web'], compilerOptions: { paths: { '~/*': ['./web/*'] } } },
      'tsconfig.server.json': { include: ['src'], compilerOptions: { baseUrl: '.', ...ALIAS } },
      'web/config.ts': "export const name = 'web';",
      'src/config.ts': "export const name = 'server';",
      'src/only-here.ts': "export const name = 'server';",
      'settings.ts': "export const name = 'shadow';",
      'node_modules/settings/index.js': "exports.name = 'installed';",
      'shop/package.json': { type, name: 'shop', exports: { '.': './src/index.ts', './broken': './src/broken.ts' } },
      'shop/tsconfig.json': { compilerOptions: ALIAS },
      'shop/src/config.ts': "export const name = 'shop';",
      'shop/src/index.ts': "export { name as shop } from '~/config'; export { name as settings } from 'settings';",
      'shop/src/broken.ts': "import '~/only-here';",
      'src/broken.ts': "import 'shop/broken';",
      'src/urls.ts': `${IMPORT}import { name } from '~/config'; import { shop, settings } from 'shop';
        ${tableOf('name', 'shop', 'settings')}`,
    });
    linkPackage(folder, 'shop', path.join(folder, 'shop'));
    expect(urlconf('reverse', 'src/urls.ts', 'a')).toEqual({ ...FOUND, stdout: '/server/shop/installed/\n' });
    expect(urlconf('routes', 'src/broken.ts').stderr).toMatch(/Cannot find .*only-here/);
  });

  test('decorators get their types from TypeScript, and routes keep their lines', () => {
    const { urlconf, folder } = project({
      'package.json': { type },
      'tsconfig.json': { compilerOptions: { ...DECORATORS, noEmit: true, lib: ['es5'] } },
      'orm.ts': `export const types: string[] = [];
        Object.assign(Reflect, { metadata: (_: string, type?: Function) => () => void types.push(type?.name ?? 'none') });
        export const Column = (): void => {};
        export enum Role { Staff = 'staff' }
        export interface Options {}`,
      'post.ts': `import { Column } from './orm.js'; import { User } from './urls.js';
        export class Post { @Column author!: User }`,
      'urls.ts': `${IMPORT}import { Column, Options, Role, types } from './orm.js'; import { Post } from './post.js';
        interface Dropped {
        }
        export class User { @Column role!: Role; @Column options!: Options; @Column post!: Post }
        ${tableOf('...types')}`,
    });
    const withoutTypeScript = urlconf('routes', 'urls.ts');
    linkPackage(folder, 'typescript');
    expect(withoutTypeScript.stdout).not.toContain('String');
    expect(JSON.parse(urlconf('routes', 'urls.ts', '--json').stdout)).toMatchObject([
      { pattern: 'none/String/Object/Post/', file: 'urls.ts', line: 6 },
    ]);
  });

  test("other runtimes' settings come from the environment, and --env-file fills that", () => {
    const { urlconf } = project({
      'package.json': { type },
      '.env': '\ufeffAREA=first\r\nexport SHOP="shop" # A comment\r\nURLCONF_TTY=1\r\n',
      '.env.local': 'AREA=area',
      'node_modules/server-only/index.js': "throw new Error('Not in a client');",
      'own.ts': "const Bun = { env: { AREA: 'own' } }; export const own = Bun.env.AREA;",
      'urls.ts': `import { path } from 'npm:@urlconf/express@^0.1';
        import 'server-only';
        import { SHOP } from '$env/static/private';
        import { env } from '$env/dynamic/private';
        import { own } from './own.js';
        declare const Deno: any;
        Deno.serve(() => {});
        ${tableOf('import.meta.env.AREA', 'import.meta.env.SSR', 'SHOP', 'env.SHOP', 'Bun.env.AREA', "Deno.env.get('AREA')", 'typeof Bun', "'Bun.env'", 'own', "process.env.URLCONF_TTY || 'kept'")}`,
    });
    expect(urlconf('reverse', 'urls.ts', 'a', '--env-file', '.env', '--env-file=.env.local')).toEqual({
      status: 0,
      stdout: '/area/true/shop/shop/area/area/undefined/Bun.env/own/kept/\n',
      stderr: expect.stringContaining(
        "'$env/dynamic/private', '$env/static/private', 'Bun', 'Deno', 'import.meta.env'.",
      ),
    });
  });

  test('links writes a file that a view imports, if it is absent, stale or in conflict', () => {
    const { urlconf, read, write } = project({
      'package.json': { type },
      'tsconfig.json': { compilerOptions: ALIAS },
      'src/all.ts': "export * from './links.js';",
      'views.ts': `import { a } from '~/links'; import * as links from './src/links.js'; import './src/all.js';
        console.log(a(), links.a());`,
      'urls.ts': `${IMPORT}import './views.js';\n${TABLE}`,
    });
    const run = () => urlconf('links', 'urls.ts', '--out', 'src/links.ts');
    const wrote = { status: 0, stdout: 'Wrote src/links.ts.\n', stderr: expect.stringContaining("'~/links'") };
    expect(run()).toEqual(wrote);
    const text = read('src/links.ts');
    expect(run()).toEqual({ status: 0, stdout: 'src/links.ts is up to date.\n', stderr: '/a/ /a/\n' });
    for (const spoilt of [
      text.replace('export const a:', 'export { a as old };\nconst a:'),
      `<<<<<<< HEAD\n${text}=======\n>>>>>>> other\n`,
    ]) {
      write('src/links.ts', spoilt);
      expect([run(), read('src/links.ts')]).toEqual([wrote, text]);
    }
  });
});

test.each([
  [{ '.env': '', 'urls.ts': "throw new Error('DB is not set');" }, /not set \(at urls.ts:1\)\. .* --env-file \.env/],
  [{ 'urls.ts': "import 'npm:absent@1';" }, /'absent'.* Install it with npm/],
  [
    { 'tsconfig.json': { files: [], references: [{ path: 'a' }] }, 'a/tsconfig.json': {}, 'urls.ts': "import '~/b';" },
    /Neither tsconfig.json nor its references include urls.ts\..* --tsconfig/,
  ],
  [
    {
      'tsconfig.json': { compilerOptions: DECORATORS },
      'urls.ts': "throw new Error('Turn on emitDecoratorMetadata');",
    },
    /needs TypeScript 5 or 6/,
  ],
])('a failure names its cure: case %#', (files, cure) => {
  expect(project(files).urlconf('routes', 'urls.ts')).toMatchObject({ status: 1, stderr: expect.stringMatching(cure) });
});

test('whatever a module prints goes to standard error', () => {
  const noise =
    "import fs from 'node:fs';\nconsole.log('one'); fs.writeSync(1, 'two'); process.on('exit', () => console.log('three'));\n";
  const { stdout, stderr } = project({ 'urls.ts': IMPORT + noise + TABLE }).urlconf('routes', 'urls.ts', '--json');
  expect([JSON.parse(stdout).length, stderr]).toEqual([1, 'one\ntwothree\n']);
});

test('a module that ends the process is an error', () => {
  const { status, stderr } = project({ 'urls.ts': 'process.exit(0);' }).urlconf('check', 'urls.ts');
  expect([status, stderr]).toEqual([1, expect.stringContaining('ended the process')]);
});

test.each([TABLE, 'export const urls = createDispatcher([]);'])('a second copy of core is named: case %#', (table) => {
  const { urlconf, folder } = project({ 'urls.ts': IMPORT.replace('@urlconf/express', 'other') + table });
  const core = path.join(__dirname, '../../core');
  for (const name of ['dist', 'package.json'])
    fs.cpSync(path.join(core, name), path.join(folder, 'node_modules/other', name), { recursive: true });
  fs.symlinkSync(path.join(core, 'node_modules'), path.join(folder, 'node_modules/other/node_modules'));
  expect(urlconf('routes', 'urls.ts').stderr).toContain('was made by another copy of urlconf');
});

test('check copes with large counts', () => {
  const regexes = ['^(?:[a-z]{1,8000}/|-)+$', '^x(?:[a-z]{1,8000}|a)+$', '^y(?:(?:(?:(?:a{99}b){99}c){99}d){99}|-)+$'];
  const { urlconf } = project({
    'urls.ts': `${IMPORT}export const urlpatterns = ${JSON.stringify(regexes)}.map((regex) => rePath(regex, () => {}));`,
  });
  const { stdout, stderr } = urlconf('check', 'urls.ts', '--json');
  expect(JSON.parse(stdout).map(({ route }: any) => route)).toEqual([regexes[1]]);
  expect(stderr).toContain('too large to be checked');
});

test('--version', () => {
  const { version } = jest.requireActual('../package.json');
  expect(project({}).urlconf('--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
});

describe('an ES module that imports a name which is not exported', () => {
  const urls = `${IMPORT}import { staffOnly } from './guards.js';\nexport const guard = staffOnly;\n${TABLE}`;

  test.each(['js', 'ts'])('is a finding in %s, and a warning for the other commands', (kind) => {
    const { urlconf } = project({
      'package.json': { type: 'module' },
      [`urls.${kind}`]: urls,
      [`guards.${kind}`]: 'export const other = 1;',
    });
    const refusal = /Node refuses this module: .*does not provide an export named 'staffOnly'/;
    expect(urlconf('check', `urls.${kind}`)).toMatchObject({ status: 1, stdout: expect.stringMatching(refusal) });
    expect(urlconf('reverse', `urls.${kind}`, 'a')).toEqual({ ...FOUND, stderr: expect.stringMatching(refusal) });
  });

  test('is sound if the name is a type, which tsc drops', () => {
    const { urlconf } = project({
      'package.json': { type: 'module' },
      'urls.ts': `${IMPORT}export { Guard } from './guards.js';\n${TABLE}`,
      'guards.ts': 'export interface Guard {}',
    });
    expect(urlconf('check', 'urls.ts')).toEqual({ status: 0, stdout: '0 findings in 1 route.\n', stderr: '' });
  });
});

test('paths are relative to where the command began, though the module changes the directory', () => {
  const { urlconf, read } = project({
    'src/urls.ts': `${IMPORT}process.chdir('src');\n${TABLE}`,
    'views/a.ejs': "<%= url('b') %>",
  });
  expect(urlconf('check', 'src/urls.ts', '--templates', 'views').stdout).toContain('unknown-link  views/a.ejs:1');
  expect(urlconf('types', 'src/urls.ts', '--out', 'routes.d.ts').status).toBe(0);
  expect(read('routes.d.ts')).toContain('Entry<"a"');
});

test("check leaves out what the router's ignoreFindings names", () => {
  const { urlconf } = project({
    'urls.ts': `import { djangoRouter, path } from '@urlconf/express';
      export default djangoRouter([path('/a', () => {}), path(':b', () => {})], { ignoreFindings: ['leading-slash'] });`,
  });
  expect(JSON.parse(urlconf('check', 'urls.ts', '--json').stdout)).toMatchObject([{ id: 'express-syntax' }]);
});

test('a Fetch router loads as the default export', () => {
  const { urlconf } = project({
    'package.json': { type: 'module' },
    'worker.ts': `import { djangoRouter, path } from '@urlconf/fetch';
      export default djangoRouter([path('a/', () => new Response(), { name: 'a' })]);`,
  });
  expect(urlconf('reverse', 'worker.ts', 'a')).toEqual(FOUND);
  expect(urlconf('types', 'worker.ts').stdout).toContain("declare module '@urlconf/fetch'");
});
