import path from 'node:path';
import { createReverser } from '@urlconf/core';
import { runInProcess } from '../../../test/command/run.cjs';
import { processProject, project } from './project';

const urlconf = (...args: string[]) => runInProcess(path.join(__dirname, 'fixtures'), args, { CI: 'true' });

const success = (...lines: string[]) => ({ status: 0, stdout: `${lines.join('\n')}\n`, stderr: '' });

describe('routes', () => {
  test('lists every route, with no colour in a pipe', () => {
    expect(urlconf('routes', 'urls.ts')).toEqual(
      success(
        'PATTERN                         NAME       METHODS   VIEW  WRITTEN AT',
        "''                              home       *         home  urls.ts:14",
        'blog/<int:year>/<month:month>/  blog:post  GET,HEAD  post  urls.ts:9',
        'blog/feed/                      blog:feed  *         home  urls.ts:10',
        'host(api.test) api/             api        *         home  urls.ts:16',
      ),
    );
  });

  test('as a tree', () => {
    expect(urlconf('routes', 'urls.ts', '--tree').stdout).toMatch(
      /^blog\/\n {2}<int:year>\/<month:month>\/ +blog:post.*\n {2}feed\/ /m,
    );
  });

  test('as JSON', () => {
    expect(JSON.parse(urlconf('routes', 'urls.ts', '--json').stdout)[1]).toMatchObject({
      name: 'blog:post',
      methods: ['GET', 'HEAD'],
    });
  });

  test('with the parameters and the meta of all its levels', () => {
    const { urlconf } = project({
      'urls.ts': `import { host, include, path, rePath, route } from '@urlconf/core';
        const version = { params: ['v'], match: (rest: string) => ({ rest }), construct: () => true, describe: () => '' };
        const inner = [rePath('^([a-z]+)/$', () => {}, { meta: { title: 'Inner' }, constraints: version })];
        const outer = [path('<int:id>/', include(inner), { meta: { title: 'Outer', roles: ['staff'] } })];
        export const urlpatterns = [route(host('<slug:shop>.test'), include(outer))];`,
    });
    const [{ parameters, meta }] = JSON.parse(urlconf('routes', 'urls.ts', '--json').stdout);
    expect(parameters).toEqual([
      { name: 'shop', converter: 'slug', in: 'host' },
      { name: 'id', converter: 'int', in: 'path' },
      { name: 'v', in: 'constraint' },
      { name: '_0', in: 'path' },
    ]);
    expect(meta).toEqual({ title: 'Inner', roles: ['staff'] });
  });
});

describe('resolve', () => {
  test('shows the route that takes a path or a URL', () => {
    expect(urlconf('resolve', 'urls.ts', '/blog/2005/mar/?q')).toEqual(
      success(
        'route   blog/<int:year>/<month:month>/',
        'name    blog:post',
        'view    post',
        'kwargs  { year: 2005, month: 3 }',
        'source  urls.ts:9',
      ),
    );
    expect(urlconf('resolve', 'urls.ts', 'https://api.test/api/').stdout).toContain('name    api');
  });

  test('or why each did not', () => {
    const { status, stdout } = urlconf('resolve', 'urls.ts', '/blog/feed');
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /blog:post +the path differs[^]*refused by host\(api.test\)[^]*With a slash at the end, 'blog\/feed\/' matches/,
    );
  });
});

test.each([
  [['blog:post', 'year=2005', 'month=mar'], '/blog/2005/mar/'],
  [['blog:post', '2005', 'mar'], '/blog/2005/mar/'],
  [['blog:feed', 'version=2'], '/blog/feed/'],
])('reverse %j', (args, url) => {
  expect(urlconf('reverse', 'urls.ts', ...args)).toEqual(success(url));
});

describe('check', () => {
  test('exits with 0 when all is well', () => {
    expect(urlconf('check', 'urls.ts')).toEqual(success('0 findings in 4 routes.'));
  });

  test('exits with 1 on findings, slow regexes among them', () => {
    const { status, stdout } = urlconf('check', 'mistakes.mjs', '--json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout).map(({ id, route }: any) => `${id} ${route}`)).toEqual([
      'unreachable-route u/new/',
      'regex-backtracking ^a/(\\w+-?)+/$',
      'regex-backtracking ^b/(?:a|aa)+$',
      'regex-backtracking ^c\\/(a*)*$',
    ]);
    expect(urlconf('check', 'mistakes.mjs', '--ignore', 'regex-backtracking').stdout).toMatch(
      /Move it before[^]*1 finding in 8 routes/,
    );
  });
});

test("check looks for backtracking in a query's converters too", () => {
  const { urlconf } = project({
    'urls.mjs': `import { path } from '@urlconf/core';
      const words = { regex: '([a-z]+ ?)+', toValue: String, toUrl: String };
      export const urlpatterns = [path('find/', () => {}, { query: { words } })];`,
  });
  expect(JSON.parse(urlconf('check', 'urls.mjs', '--json').stdout)).toMatchObject([
    { id: 'regex-backtracking', route: 'find/' },
  ]);
});

describe.each(['commonjs', 'module'])('in a project of type %s, a route knows its file and line', (type) => {
  const { urlconf } = processProject({
    'package.json': { type },
    'src/my (blog)/urls.ts': `import { path, rePath } from '@urlconf/express';
      interface Erased {
        text: string;
      }
      export const blog = [
        path('<slug>/', () => {}),
        rePath('^new/$', () => {}),
      ];`,
    'src/urls.ts': `import { include, path } from '@urlconf/core';
      import { blog } from './my (blog)/urls';
      export const urlpatterns = [path('blog/', include(blog))];`,
  });
  const place = { file: path.join('src', 'my (blog)', 'urls.ts'), line: 7 };

  test('in routes', () =>
    expect(JSON.parse(urlconf('routes', 'src/urls.ts', '--json').stdout)[1]).toMatchObject(place));

  test('in a finding', () => {
    expect(JSON.parse(urlconf('check', 'src/urls.ts', '--json').stdout)).toMatchObject([
      { id: 'unreachable-route', ...place },
    ]);
    expect(urlconf('check', 'src/urls.ts').stdout).toContain(`${place.file}:7\n`);
  });
});

test('manifest', () => {
  const reverse = createReverser(JSON.parse(urlconf('manifest', 'urls.ts', '--only', 'blog:*').stdout));
  expect([reverse('blog:feed'), reverse.maybe('home')]).toEqual(['/blog/feed/', undefined]);
});

test('--export chooses among routers and dispatchers', () => {
  expect(urlconf('reverse', 'routers.cjs', 'home', '--export', 'site')).toEqual(success('/site/'));
});

test('--help names the commands', () => {
  expect(urlconf('--help').stdout).toMatch(/routes[^]*resolve[^]*reverse[^]*check[^]*manifest/);
});

test.each([
  [['routes', 'missing.ts'], "there is no file 'missing.ts'"],
  [['routes', 'empty.mjs'], "'empty.mjs' exports no urlpatterns, dispatcher or router. It exports patterns."],
  [['routes', 'routers.cjs'], "'routers.cjs' exports several dispatchers (site, api). Choose one with --export."],
  [
    ['routes', 'routers.cjs', '--export', 'sight'],
    "'routers.cjs' exports no table, dispatcher or router named 'sight'.",
  ],
  [['reverse', 'urls.ts', 'blog:psot'], "No route is named 'blog:psot'. Did you mean 'blog:post'?"],
  [
    ['reverse', 'urls.ts', 'blog:post', '2005', 'month=mar'],
    'give the parameters all as key=value, or all by position',
  ],
])('%j is a one-line error', (args, message) => {
  expect(urlconf(...args)).toEqual({ status: 1, stdout: '', stderr: `urlconf: ${message}\n` });
});

test("resolve follows a router's trailingSlash, and names the other spelling where nothing does", () => {
  const { urlconf } = project({
    'urls.ts': `import { djangoRouter, path } from '@urlconf/express';
const routes = [path('a', () => {}), path('b', () => {}, { trailingSlash: 'redirect' }), path('c', () => {}, { appendSlash: false })];
export default djangoRouter(routes, { trailingSlash: 'ignore' });`,
  });
  expect(urlconf('resolve', 'urls.ts', '/a/')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^route +a\n/),
  });
  expect(urlconf('resolve', 'urls.ts', '/b/').stdout).toContain('redirected to /b\n');
  expect(urlconf('resolve', 'urls.ts', '/c/')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("Without the slash at the end, 'c' matches"),
  });
});

describe('a table with guards and redirects', () => {
  const site = project({
    'urls.mjs': `import { djangoRouter, include, methods, path, redirectTo } from '@urlconf/express';
const [view, login, admin] = [function show() {}, function login() {}, function admin() {}];
export default djangoRouter([
  path('', view, { name: 'home' }),
  path('p/', include([path('<int:id>/', methods({ GET: view, DELETE: [admin, () => {}, view] }), { name: 'one' })], { use: [login], appName: 'p' })),
  path('old/<id>/', redirectTo('/p/<id>/', { permanent: true })),
  path('loop/', redirectTo('/loop')),
], { fallthrough: false, allowedHosts: ['example.org'], maxPathLength: 30 });`,
  });

  test('routes --guards shows what runs before each view, and --only and --except choose routes', () => {
    const { stdout } = site.urlconf('routes', 'urls.mjs', '--guards', '--only', 'p:*', '--only', 'home');
    expect(stdout.split('\n').map((line) => line.split(/ {2,}/).at(-1))).toEqual([
      'GUARDS',
      '-',
      'GET,HEAD: login; DELETE: login, admin, (anonymous)',
      '',
    ]);
    const [first] = JSON.parse(site.urlconf('routes', 'urls.mjs', '--guards', '--json', '--except', 'home').stdout);
    expect(first.guards).toEqual({ GET: ['login'], HEAD: ['login'], DELETE: ['login', 'admin', '(anonymous)'] });
    expect(site.urlconf('routes', 'urls.mjs').stdout + site.urlconf('routes', 'urls.mjs', '--json').stdout).not.toMatch(
      /guards|login/i,
    );
  });

  test.each([
    [['/old/1/', '--method', 'delete'], 0, /DELETE \/old\/1\/ +301\n +GET \/p\/1\/ +the view of 'p\/<int:id>\/'/],
    [['/old/x/'], 1, /GET \/p\/x\/ +404/],
    [['/loop/'], 1, /The redirects never end/],
    [['/p/1/', '--method', 'PUT'], 1, /would get 405/],
    [['https://other.org/'], 1, /would get 400. The host is not one of allowedHosts/],
    [[`/old/${'1'.repeat(30)}/`], 1, /would get 414/],
  ])('resolve %j says what the server would do', (args, status, said) => {
    const result = site.urlconf('resolve', 'urls.mjs', ...args);
    expect([result.status, result.stdout + result.stderr]).toEqual([status, expect.stringMatching(said)]);
  });
});
