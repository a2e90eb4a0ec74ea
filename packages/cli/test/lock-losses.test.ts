// What `lock` says of redirects, queries and guards. It calls the command's function, and lock.test.ts runs the whole command.
import fs from 'node:fs';
import path from 'node:path';
import { compileFunction } from 'node:vm';
import * as core from '@urlconf/core';
import { routerOf } from '@urlconf/core/internal';
import { djangoRouter } from '@urlconf/fetch';
import { lock } from '../src/commands/lock';
import { project } from './project';

const site = project({});
const out = path.join(site.folder, 'urls.lock');
const SCOPE = { ...core, view() {}, login() {}, admin() {}, role: (_name: string) => [() => {}][0] };

/** A table is given as source text, so that the lines which the command prints can be pasted into it. */
function run(table: string, flags = {}) {
  const [routes, options = '{}'] = table.split(' | ');
  const evaluate = compileFunction(`return [[${routes}], ${options}];`, Object.keys(SCOPE));
  const [entries, given] = evaluate(...Object.values(SCOPE));
  const {
    text,
    failed = false,
    notes,
  } = lock({ withMounts: () => ({ router: routerOf(djangoRouter(entries, given).reverse) }) } as any, {
    out,
    ...flags,
  });
  return { text, failed, notes };
}

function lockOf(table: string): string {
  fs.rmSync(out, { force: true });
  run(table);
  return site.read('urls.lock');
}

const change = (before: string, after: string, flags = {}) => (lockOf(before), run(after, flags));
const printedIn = (text: string) => text.match(/^ {4}.*redirectTo.*$/gm) ?? [];

const named = (pattern: string, name: string, view = 'view', options = '') =>
  `path('${pattern}', ${view}, { name: '${name}', ${options} })`;
const work = (prefix: string, view?: string, options?: string) => named(`${prefix}/<int:id>/`, 'work', view, options);
const HOME = named('', 'home');
const kept = (redirect: string) => `${HOME}, ${work('work')}, path('jobs/<int:id>/', ${redirect})`;
const JOBS = `${HOME}, ${work('jobs')}`;
const FORM = 'methods({ GET: view, POST: view })';
const NEEDS_KEY = "query: { q: { converter: 'str', required: true } }";
const PRINTED = "path('jobs/<int:id>/', redirectTo('work', { permanent: true, keepQuery: true, keepMethod: true }))";
const withKey = (key: string, more = '') => named('a/', 'a', 'view', `query: { k: ${key} }, ${more}`);
const translated = (routes: string) => `...i18nPatterns([${routes}], { languages: ['en', 'de'] })`;
const PROFILE = named('u/<slug:user>/', 'profile');

test.each([
  [
    'a redirect that takes a page',
    `${named('settings/', 'settings')}, ${PROFILE}`,
    `path('<slug:user>/', redirectTo('profile')), ${named('settings/', 'settings')}, ${PROFILE}`,
    /\/settings\/ would be sent to \/u\/settings\/ .* would go to 'u\/<slug:user>\/'/,
  ],
  ['a misspelt URL', JOBS, kept("redirectTo('/wrok/<id>/')"), /\/jobs\/1\/ would be sent to \/wrok\/1\/ .* 404/],
  ['an unrelated page', JOBS, kept("redirectTo('home')"), /would go to '' \(home\)/],
  ['a misspelt name', JOBS, kept("redirectTo('hom')"), /\/jobs\/1\/ would fail/],
  ['one page for every value', JOBS, kept("redirectTo('/work/1/')"), /has other values/],
  [
    'swapped values',
    named('a/<x>/<y>/', 'a'),
    `${named('b/<x>/<y>/', 'a')}, path('a/<x>/<y>/', redirectTo('/b/<y>/<x>/'))`,
    /has other values/,
  ],
  [
    'a target of which an earlier route takes one URL',
    JOBS,
    `path('work/404/', view), ${kept("redirectTo('work')")}`,
    /\/jobs\/404\/ would be sent to \/work\/404\//,
  ],
  [
    'two routes that redirect to each other',
    JOBS,
    `${HOME}, ${work('work', "redirectTo('/jobs/<id>/')")}, path('jobs/<int:id>/', redirectTo('work'))`,
    /\/jobs\/1\/ would be redirected for ever/,
  ],
  [
    'a target without POST',
    work('jobs', FORM),
    `${work('work', 'methods({ GET: view })')}, ${PRINTED}`,
    /POST \/jobs\/1\/ .* 405/,
  ],
  [
    'a target that requires a key',
    work('jobs'),
    `${work('work', 'view', NEEDS_KEY)}, ${PRINTED}`,
    /400, since it now needs 'q'/,
  ],
  [
    'a 301 for a declared POST',
    work('jobs', FORM),
    `${work('work', FORM)}, path('jobs/<int:id>/', redirectTo('work', { permanent: true }))`,
    /POST \/jobs\/1\/ .* would be a GET/,
  ],
  [
    'a required key without keepQuery',
    work('jobs', 'view', NEEDS_KEY),
    `${work('work', 'view', NEEDS_KEY)}, path('jobs/<int:id>/', redirectTo('work'))`,
    /\/jobs\/1\/\?q=1 would fail/,
  ],
  ['a segment that becomes text', named('p/<segment:id>', 'p'), named('p/<id>', 'p'), /\/p\/\w*%2F\w* would be a 404/],
  [
    'a page that takes the other spelling',
    `${named('users/', 'users')} | { trailingSlash: 'ignore' }`,
    `${named('users/', 'users')}, ${named('<slug:page>', 'page')} | { trailingSlash: 'ignore' }`,
    /\/users would go to '<slug:page>'/,
  ],
  [
    'a language that is there twice',
    named('de/impressum/', 'i'),
    translated(named('de/impressum/', 'i')),
    /\/de\/impressum\/ would be a 404/,
  ],
  [
    'a word less in a key',
    withKey("oneOf('a', 'b')"),
    withKey("oneOf('a')"),
    /\/a\/\?k=b would be a 400, since 'k' no longer/,
  ],
  ['a key that becomes a number', withKey("'str'"), withKey("'int'"), /\/a\/\?k=.* would be a 400/],
  ["a key's lower bound", withKey('numberConverter({ min: -5 })'), withKey('numberConverter({ min: -4 })'), /k=-5 /],
  ['a fallback', withKey("{ converter: 'int', fallback: true }"), withKey("'int'"), /would be a 400/],
  [
    'strictQuery',
    withKey("'int'"),
    withKey("'int'", 'strictQuery: true'),
    /may no longer be repeated|strictQuery refuses/,
  ],
  [
    'a key that POST now needs too',
    withKey("{ converter: 'int', required: true, methods: ['GET'] }"),
    withKey("{ converter: 'int', required: true }"),
    /POST.* \/a\/ would be a 400/,
  ],
  [
    'an escaped slash on which a new route has a claim',
    named('<slug:x>/<path:y>/', 'a'),
    `${named('m/<slug:x>/<path:y>/', 'a')}, path('<slug:x>/<path:y>/', redirectTo('a'))`,
    /\/m\/a%2Fa\/? would be a 404/,
  ],
])('%s is a loss', (_, before, after, report) => {
  expect(change(before, after)).toMatchObject({ failed: true, text: expect.stringMatching(report) });
});

test("a number's narrower range in a path is a loss", () => {
  const between = (max: number) => (core.registerConverter('n', core.numberConverter({ max })), named('<n:n>/', 'n'));
  lockOf(between(500));
  expect(run(between(499))).toMatchObject({
    failed: true,
    text: expect.stringMatching(/\/(500|499.5)\/ would be a 404/),
  });
});

const users = (routes: string) => `path('v1/users/<int:id>', include([${routes}]))`;

test.each([
  ['a 301 for a view that declares no methods', JOBS, kept("redirectTo('work', { permanent: true })")],
  ['a redirect by URL', JOBS, kept("redirectTo('/work/<id>/')")],
  [
    'a move into languages inside an include',
    `path('s/', include([${work('w')}]))`,
    `path('s/', include([${translated(work('w'))}]))`,
  ],
  [
    'a route below a parameter and a slash',
    users("path('/posts', view)"),
    users("path('', view), path('/posts', view), path('/likes', view)"),
  ],
  ['a wider key, and a new one', withKey("'int'"), withKey("'str', more: 'int'")],
  ['a new guard', work('w'), work('w', '[login, view]')],
])('%s is no loss, and is compared', (_, before, after) => {
  expect(change(before, after)).toMatchObject({
    failed: false,
    text: expect.stringMatching(/^Wrote \d routes? to \S+$/),
  });
});

test('a redirect to another site is listed as not compared, unless it hides a page', () => {
  const away = "path('jobs/<int:id>/', redirectTo('https://example.org/<id>/'))";
  expect(change(JOBS, `${HOME}, ${away}`)).toMatchObject({
    failed: false,
    text: expect.stringMatching(/^Not compared:\n.*jobs/),
  });
  expect(change(JOBS, `${away}, ${JOBS}`).failed).toBe(true);
});

test.each([
  ['view', true],
  [FORM, true],
  ['methods({ GET: view })', false],
])('the line that it prints for %s has keepMethod: %s', (view, keeps) => {
  expect(
    printedIn(change(work('jobs', view), work('work', view)).text)
      .join()
      .includes('keepMethod'),
  ).toBe(keeps);
});

test('a line that would keep only some requests says so', () => {
  const { text } = change(work('jobs', FORM), work('work', 'methods({ GET: view })'));
  expect(text).toContain('To keep part of it');
});

describe('a section that has moved', () => {
  const section = (prefix: string, name: string, index = true) =>
    `path('${prefix}', include([${index ? `${HOME}, ` : ''}${work('w', FORM)}, path('x/<slug:s>', view)], { appName: '${name}' }))`;

  test.each([
    [
      'three prefixes',
      [section('a/', 'a'), section('b/<org>/', 'b'), section('api/v1/', 'c', false), named('api/ping/', 'ping')],
      [section('d/', 'a'), section('e/<org>/', 'b'), section('api/v2/', 'c', false), named('api/ping/', 'ping')],
      3,
    ],
    ['a move below a prefix', [section('a/', 'a')], [section('new/a/', 'a')], 1],
    ['languages', [translated(section('a/', 'a'))], [translated(section('b/', 'a'))], 3],
  ])('is reported once, and its line keeps it: %s', (_, before, after, count) => {
    const { text } = change(before.join(), after.join());
    expect([text.match(/has moved/g)?.length, printedIn(text).length]).toEqual([count, count]);
    expect(text).toMatch(new RegExp(`\n${count} loss`));
    expect(run([...after, printedIn(text).join('')].join())).toMatchObject({
      failed: false,
      text: expect.stringMatching(/^Wrote/),
    });
  });

  test('gets no wildcard where that would take the URLs of a route that has stayed', () => {
    const stays = named('a/stays/', 'stays');
    const after = `${section('b/', 'a')}, ${stays}`;
    const { text } = change(`${section('a/', 'a')}, ${stays}`, after);
    expect(text).not.toMatch(/path\('a\/(<path|', include)/);
  });
});

describe('a guard', () => {
  const item = (remove: string, use = '[login]') =>
    `path('p/', include([${named('<int:id>/', 'item', `methods({ GET: view, DELETE: ${remove} })`)}], { use: ${use} }))`;
  const GUARDED = item('[admin, view]');

  test('that is dropped from one method is a loss, and is printed first', () => {
    const { text, failed } = change(`${HOME}, ${GUARDED}`, item('view'));
    expect(text.split('\n').slice(0, 2)).toEqual([
      expect.stringMatching(/^\/p\/<int:id>\/ \(item\)/),
      "  DELETE /p/1/ would no longer pass through 'admin'.",
    ]);
    expect([failed, text]).toEqual([true, expect.stringContaining('/ would be a 404')]);
  });

  test.each([
    ['from the include', GUARDED, item('[admin, view]', '[]'), 'login'],
    ["from the router's use", `${HOME} | { use: [login] }`, HOME, 'login'],
    ['by being put after the view', work('w', '[admin, view]'), work('w', '[view, admin]'), 'admin'],
    ['from a mount', "mount('m/', [admin, view])", "mount('m/', view)", 'admin'],
    [
      'as one of two without a name',
      work('w', "[role('a'), role('b'), view]"),
      work('w', "[role('a'), view]"),
      '(anonymous)',
    ],
    ['by a route in front', GUARDED, `path('p/7/', view), ${GUARDED}`, 'login'],
    [
      'behind a redirect, to a route that requires a key',
      `${named('a/', 'a', "redirectTo('b', { keepQuery: true })", "query: { q: { converter: 'int', fallback: true } }")}, ${named('b/', 'b', '[admin, view]', "query: { q: oneOf('x') }")}`,
      `${named('a/', 'c', 'view', NEEDS_KEY)}, ${named('b/', 'b', '[admin, view]', "query: { q: oneOf('x') }")}`,
      'admin',
    ],
    ['in a move', work('jobs', '[admin, view]'), work('work'), 'admin'],
    ['by staying with the redirect', work('jobs', '[admin, view]'), kept("[admin, redirectTo('work')]"), 'admin'],
    ['by a bound function', work('w', '[admin.bind(null), view]'), work('w'), 'admin'],
    ...[['[admin, view]', 'view']].map((views) => [
      'behind a constraint of your own',
      ...views.map((view) =>
        work('w', view, "constraints: [{ match: () => null, construct: () => true, describe: () => 'beta' }]"),
      ),
      'admin',
    ]),
  ])('is lost %s', (_, before, after, name) => {
    expect(change(before, after)).toMatchObject({ failed: true, text: expect.stringContaining(`through '${name}'`) });
  });

  test('is lost behind a converter that takes none of the made-up values', () => {
    core.registerConverter('known', {
      regex: '[a-z]+',
      toValue: (text) => text === 'acme' || undefined,
      toUrl: String,
    });
    const { text, failed } = change(named('<known:k>/', 'k', '[admin, view]'), named('<known:k>/', 'k'));
    expect([failed, text]).toEqual([true, expect.stringContaining("It no longer passes through 'admin'.")]);
  });

  test('that moves between a route and its include, or changes places, leaves the file as it is', () => {
    const onRoute = `path('p/', include([${work('w', '[admin, login, view]')}]))`;
    expect(lockOf(`path('p/', include([${work('w', '[admin, login, view]')}], { use: [login] }))`)).toBe(
      lockOf(onRoute),
    );
    expect(run(`path('p/', include([${work('w')}], { use: [login, admin] }))`, { check: true }).failed).toBe(false);
  });
});

test('--accept takes the losses of the routes with a name or a pattern, and no others', () => {
  const before = `${HOME}, ${work('jobs')}, path('old/<a>/', view)`;
  const { text, failed } = change(before, HOME, { accept: ['work'] });
  expect([failed, text.match(/\S+(?= would be)/g)]).toEqual([true, ['/old/a/']]);
  expect(() => run(HOME, { accept: ['wrok'] })).toThrow("Did you mean 'work'?");
  expect(() => run(HOME, { accept: ['work'], check: true })).toThrow('cannot go with --accept');
  expect(run(HOME, { accept: ['wo*', '/old/*'] })).toMatchObject({
    failed: false,
    text: expect.stringContaining('with 2 losses'),
  });
});

describe('a file with a merge conflict', () => {
  const [NEW, ANY] = [named('t/new/', 'new'), named('t/<slug:s>/', 'any')];
  const item = (methods: string) => work('w', `methods({ ${methods} })`);
  const routesIn = (table: string) => lockOf(table).split('\n').slice(3, -3).join('\n');
  function merge(ours: string, theirs: string, base = '') {
    const conflict = ['<<<<<<< HEAD', routesIn(ours), base, '=======', routesIn(theirs), '>>>>>>> topic'];
    site.write('urls.lock', ['version 2', ...conflict, 'end'].join('\n'));
  }

  test("loses what either side's table had", () => {
    merge(item('GET: view, PUT: view'), item('GET: view, DELETE: view'));
    expect(run(item('GET: view, PUT: view'))).toMatchObject({
      failed: true,
      text: expect.stringContaining('DELETE /w/1/'),
    });
    expect(run(item('GET: view, PUT: view, DELETE: view'), { check: true }).text).toContain('out of date');
    expect(run(item('GET: view, PUT: view, DELETE: view')).failed).toBe(false);
    expect(site.read('urls.lock')).not.toContain('<<<');
  });

  test('takes the order in which each side keeps its pages, and ignores their common ancestor', () => {
    merge(ANY, NEW, '||||||| base\n/gone/');
    expect(run(`${ANY}, ${NEW}`)).toMatchObject({ failed: true, text: expect.stringMatching(/^\/t\/new\/ \(new\)/) });
    expect(run(`${NEW}, path('t/old/', view), ${ANY}`).text).toMatch(/\/t\/old\/ would go to[^]*1 loss/);
    expect(run(`${NEW}, ${ANY}`).failed).toBe(false);
  });
});

test('a file of version 1 whose URLs are unchanged passes, with a note, and is then upgraded', () => {
  const table = `${users("path('/posts', [login, view], { query: { q: { converter: 'int', required: true }, n: 'int' } })")}, path('a/', redirectTo('/b/'))`;
  const stored = 'version 1\n\n/v1/users/<int:id>  path=/posts  requires=q\n/a/\n\nend\n';
  site.write('urls.lock', stored);
  expect(run(table, { check: true })).toMatchObject({
    failed: false,
    notes: [expect.stringContaining('run urlconf lock')],
  });
  expect(run(table.replace('/posts', '/likes'), { check: true }).text).toContain(
    '/v1/users/1/posts?q=1 would be a 404',
  );
  expect([run(table).failed, site.read('urls.lock')]).toEqual([false, lockOf(table)]);
});
