import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { PYTHON } from './python.mjs';
import { appending, assertSameAnswers, ROOT, succeeds, workshop } from './workshop.mjs';

test("the example's table gives the live project's answers on every route, with its names typed", (t) => {
  const project = workshop(t, {
    'uses.ts': `import { reverse } from '@urlconf/express';
      export const links = () => [
        reverse('admin:auth_user_change', { object_id: '1' }),
        // @ts-expect-error
        reverse('admin:indx'),
      ];`,
  });
  succeeds(project.importDjango());
  const urls = project.compile('uses.ts');
  // The year's own to_url pads '7', which the import has said that it leaves out.
  const answers = project.answers().filter(({ name, values }) => !(name?.endsWith(':year') && values.year === '7'));
  assertSameAnswers(urls, answers);

  const reached = new Set(answers.map(({ match, path }) => match && urls.match(path).route));
  const reversed = new Set(answers.map(({ url, name }) => url && name));
  const neglected = urls
    .routes()
    .filter(({ pattern, name }) => !reached.has(pattern.replace(/(?<=\/)\^/, '')) || (name && !reversed.has(name)));
  assert.deepEqual(neglected, []);
  assert.equal(project.read('urls.ts').match(/const logbookUrls = /g).length, 1);
});

test('a project always gives the same file, and no other file is overwritten unasked', (t) => {
  const project = workshop(t, {
    'harbour/urls.py': appending('urlpatterns += [path(name, views.home) for name in set("abcdefgh")]'),
  });
  succeeds(project.importDjango());
  const first = project.read('urls.ts');
  project.write('urls.ts', 'mine');
  assert.match(project.importDjango().stderr, /already exists.*--force/);
  assert.equal(project.read('urls.ts'), 'mine');
  succeeds(project.command(['--python', PYTHON, '--force']));
  assert.equal(project.read('urls.ts'), first);
});

test('what is awkward stays text, and what cannot be carried over is told', (t) => {
  const project = workshop(t, {
    'harbour/urls.py': fs.readFileSync(`${import.meta.dirname}/awkward_urls.py`, 'utf8'),
    'harbour/settings.py': appending(
      'print("{loading}")\nAPPEND_SLASH = False\nLANGUAGE_CODE = "en-us"\ndel LANGUAGES',
    ),
  });
  const summary = succeeds(project.importDjango('--origin', 'http://localhost:9000'));
  const source = project.read('urls.ts');
  const urls = project.compile();

  const odd = 'it\'s "q" `${x}` */ \\ \u2028';
  assert.deepEqual(urls.resolve(decodeURIComponent(urls.reverse(odd))).kwargs, {
    [odd]: [1, null, { ['__proto__']: odd }],
  });
  assert.deepEqual(urls.resolve('/n/12/AB/').kwargs, { n: 12, code: 'AB' });
  assert.deepEqual(
    [urls.resolve('/notes.json').kwargs, urls.reverse('notes', { format: 'json' })],
    [{ format: 'json' }, '/notes.json/'],
  );
  assert.deepEqual(
    [
      urls.reverse('about'),
      urls.reverse('about', {}, { language: 'de' }),
      urls.reverse('about', {}, { language: 'fr' }),
    ],
    ['/about/', '/de/%C3%BCber-uns/', '/fr/about/'],
  );
  assert.equal(urls.reverse('page1099'), '/many/1099/');
  for (const path of ['/(a)/', '/a/', '/é/', '/LOUD/', '/big/aaa', '/twice/aa/'])
    assert.ok(urls.isValidPath(path), path);
  assert.equal(urls.match('/anything/else/'), null);
  assert.match(source, /forwardTo\('http:\/\/localhost:9000'\)[^]*appendSlash: false/);

  for (const loss of [
    "kwarg 'model'",
    'own to_python',
    'LoudPattern',
    'Oracle',
    'conditional groups',
    'count is larger',
    'backreference',
  ]) {
    assert.ok(summary.includes(loss), loss);
    assert.ok(source.replaceAll(/\n *\/\//g, '').includes(loss), loss);
  }
  assert.doesNotMatch(summary, /loading/);
  succeeds(project.importDjango('--check'));
});

test('--check lets the file be edited, and lists what Django has changed', (t) => {
  const project = workshop(t);
  succeeds(project.importDjango());
  project.write('urls.ts', (text) =>
    text.replace(
      "path('', django, { name: 'home' })",
      "path('new/', () => {}), path('', include([path('', () => {}, { name: 'home' })]))",
    ),
  );
  succeeds(project.importDjango('--check'));

  project.write(
    'harbour/urls.py',
    (text) =>
      `${text.replace('"home"', '"start"').replace('"tug/"', '"tugs/"')}\nurlpatterns += [path("added/", views.home)]`,
  );
  project.write('logbook/urls.py', (text) => text.replace('regex = "[0-9]{4}"', 'regex = "[0-9]+"'));
  const { status, stdout } = project.importDjango('--check');
  assert.equal(status, 1);
  assert.match(stdout, /in 5 routes/);
  for (const line of [
    "'' (start) has another name in the table.",
    "'ferry/<year:year>/' (ferry:year) has another converter's regex in the table.",
    "'tugs/<year:year>/' (tug:year) is 'tug/<year:year>/' in the table.",
    "'added/' is not in the table.",
  ])
    assert.ok(stdout.includes(line), stdout);
});

test("the example's own table is up to date", (t) => {
  succeeds(workshop(t).command(['--python', PYTHON, '--check', '--out', `${ROOT}/examples/django/src/urls.ts`]));
});

test('the settings are found as manage.py finds them, or are named', (t) => {
  const project = workshop(t, {
    'manage.py': (text) => text.replace('"harbour.settings")', '"hid" + "den")\n    sys.path.append("conf")'),
    'conf/hidden.py': 'from harbour.settings import *\nROOT_URLCONF = "logbook.urls"',
  });
  assert.match(succeeds(project.command(['--out', 'a.ts'])), /Wrote 2 routes/);
  assert.match(succeeds(project.command(['--out', 'b.ts', '--settings', 'harbour.settings'])), /Wrote \d\d routes/);
  assert.match(
    succeeds(project.command(['--out', 'c.ts'], { DJANGO_SETTINGS_MODULE: 'harbour.settings' })),
    /Wrote \d\d routes/,
  );
});

test('the imports suit the framework', (t) => {
  const project = workshop(t, { 'package.json': '{ "dependencies": { "koa": "3" } }' });
  succeeds(project.importDjango());
  assert.match(project.read('urls.ts'), /from '@urlconf\/koa'/);
  assert.equal(project.compile().reverse('admin:index'), '/admin/');
  succeeds(project.importDjango('--framework', 'express', '--force'));
  assert.match(project.read('urls.ts'), /from '@urlconf\/express'/);
});

for (const [what, files, args, env, message] of [
  ['no Python', {}, [], { PATH: '', VIRTUAL_ENV: '' }, /no Python on the PATH.*--python/],
  ['a wrong Python', {}, ['--python', './none'], {}, /cannot run '.\/none'.*--python/],
  ['no Django', { 'django.py': 'raise ImportError' }, [], {}, /has no Django.*virtual environment/],
  ['no settings', { 'manage.py': '' }, [], {}, /no settings were found.*--settings/],
  ['wrong settings', {}, ['--settings', 'nowhere'], {}, /did not load: ModuleNotFoundError.*'nowhere'.*--settings/],
  [
    'settings that fail',
    { 'harbour/settings.py': 'import os\nos.environ["KEY"]' },
    [],
    {},
    /KeyError: 'KEY' \(at harbour\/settings.py:2\)/,
  ],
  ['URLs that fail', { 'logbook/urls.py': '\nnothing' }, [], {}, /URLs did not load: NameError.*logbook\/urls.py:2/],
  ['a wrong origin', {}, ['--origin', 'localhost:8000'], {}, /--origin takes/],
]) {
  test(`${what} gives the cause and the cure`, (t) => {
    const project = workshop(t, files);
    const { status, stderr } = project.command(args, env);
    assert.match(stderr, message);
    assert.deepEqual([status, fs.existsSync(project.at('urls.ts'))], [1, false]);
  });
}
