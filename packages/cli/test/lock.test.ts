import fs from 'node:fs';
import path from 'node:path';
import { project } from './project';

const NAMES = `djangoRouter, host, i18nPatterns, include, method, methods, mount, oneOf, path, redirectTo, registerConverter,
  rePath, reverseLazy, route, scheme, uriTemplate`;

const moduleOf = (routes: string, { before = '', options = '{}' } = {}) => `import { ${NAMES} } from '@urlconf/express';
const view = (req, res) => res.end(); ${before}
export default djangoRouter([${routes}], ${options});`;

type Table = string | [string, { before?: string; options?: string }];

const sourceOf = (table: Table) => (typeof table === 'string' ? moduleOf(table) : moduleOf(...table));

/** A project whose first table is locked. `change` runs the command on another. */
function locked(table: Table) {
  const site = project({ 'urls.mjs': sourceOf(table) });
  expect(site.urlconf('lock', 'urls.mjs')).toMatchObject({ status: 0, stderr: '' });
  const change = (next: Table, ...flags: string[]) => {
    site.write('urls.mjs', sourceOf(next));
    return site.urlconf('lock', 'urls.mjs', ...flags);
  };
  return { ...site, change, first: site.read('urls.lock') };
}

const talk = (pattern: string, options = '', view = 'view') =>
  `path('${pattern}', ${view}, { name: 'talk', ${options} })`;
const TALK = talk('talks/<int:id>/');
const year = (regex: string) => ({
  before: `registerConverter('year', { regex: '${regex}', toValue: Number, toUrl: String });`,
});
const ODD = "registerConverter('odd', { regex: '[0-9]+', toValue: (text) => text % 2 || undefined, toUrl: String });";
const inLanguages = (languages: string[], more = '') =>
  `...i18nPatterns([${TALK}], { languages: ${JSON.stringify(languages)}, ${more} })`;
const onHost = (name: string) => talk('talks/<int:id>/', `constraints: [host('${name}')]`);

describe('a harmless change brings the file up to date', () => {
  test.each<[string, Table, Table]>([
    ['a new route', TALK, `path('about/', view), ${TALK}, path('<path:rest>', view)`],
    ['a wider converter', TALK, talk('talks/<slug:id>/')],
    ['a wider regex of a converter', [talk('<year:y>/'), year('20[0-9]{2}')], [talk('<year:y>/'), year('[0-9]{4}')]],
    ['a renamed parameter', TALK, talk('talks/<int:pk>/')],
    ['a renamed route', TALK, "path('talks/<int:id>/', view, { name: 'session' })"],
    ['a regex for a converter', TALK, "rePath('^talks/(?P<id>[0-9]+)/$', view, { name: 'talk' })"],
    ['a move into a namespace', TALK, `path('talks/', include([${talk('<int:id>/')}], { appName: 'conf' }))`],
    ['a move into languages', TALK, inLanguages(['en', 'de'])],
    ['another language', inLanguages(['en']), inLanguages(['en', 'de'])],
    ['another method', talk('a/', '', 'methods({ GET: view })'), talk('a/', '', 'methods({ GET: view, POST: view })')],
    ['a route that is split in two', talk('<slug:a>/'), `${talk('<int:a>/')}, ${talk('<slug:a>/')}`],
    ['routes that change places and do not overlap', `${TALK}, path('a/', view)`, `path('a/', view), ${TALK}`],
    ['a wider host', onHost('api.example.org'), onHost('<part>.example.org')],
    [
      'a key that is no longer required',
      talk('a/', "query: { q: { converter: 'str', required: true } }"),
      talk('a/', "query: { q: 'str' }"),
    ],
    ['a wider converter of a route with no name', "path('a/<int:n>/', view)", "path('a/<path:n>/', view)"],
    ['two routes with no name that become one', "path('a/', view), path('b/', view)", "rePath('^(?:a|b)/$', view)"],
    ['a slash that a rule makes up for', talk('a'), talk('a/')],
  ])('%s', (_, before, after) => {
    const { change, read, first } = locked(before);
    expect(change(after)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Wrote \d routes? to urls.lock.\n$/),
    });
    expect(read('urls.lock')).not.toBe(first);
  });

  test('the same URLs in an include are the same file', () => {
    const { change } = locked(TALK);
    expect(change(`path('talks/', include([${talk('<int:id>/')}]))`, '--check').stdout).toBe(
      'urls.lock is up to date.\n',
    );
  });
});

describe('a loss is shown by a URL, and leaves the file alone', () => {
  test.each<[string, Table, Table, string]>([
    ['a slug for any text', talk('a/<id>/'), talk('a/<slug:id>/'), '/a/~/ would be a 404.'],
    [
      'a converter that declines some numbers',
      TALK,
      [talk('talks/<odd:id>/'), { before: ODD }],
      '/talks/2/ would be a 404.',
    ],
    [
      'a word that is now refused',
      talk('<slug:a>/'),
      "rePath('^(?!admin/)(?P<a>[-a-zA-Z0-9_]+)/$', view, { name: 'talk' })",
      '/admin/ would be a 404.',
    ],
    [
      'an ending that is now refused',
      talk('<a>/'),
      "rePath('^(?P<a>[^/]+)(?<!-old)/$', view, { name: 'talk' })",
      '/-old/ would be a 404.',
    ],
    ['a route that is gone', `${TALK}, path('a/', view)`, TALK, '/a/ would be a 404.'],
    [
      'a narrower pattern',
      TALK,
      "rePath('^talks/(?P<id>[0-9]{1,4})/$', view, { name: 'talk' })",
      '/talks/11111/ would be a 404.',
    ],
    [
      "a converter's narrower regex",
      [talk('<year:y>/'), year('[0-9]{4}')],
      [talk('<year:y>/'), year('20[0-9]{2}')],
      '/1111/ would be a 404.',
    ],
    [
      'one word less',
      [talk('<f:f>/'), { before: "registerConverter('f', oneOf('rss', 'atom'));" }],
      [talk('<f:f>/'), { before: "registerConverter('f', oneOf('atom'));" }],
      '/rss/ would be a 404.',
    ],
    [
      'a method',
      talk('a/', '', 'methods({ GET: view, POST: view })'),
      talk('a/', '', 'methods({ GET: view })'),
      'POST /a/ would be a 405.',
    ],
    [
      'a new route in front',
      talk('<slug:user>/'),
      `path('settings/', view, { name: 'settings' }), ${talk('<slug:user>/')}`,
      "/settings/ would go to 'settings/' (settings) at urls.mjs:4.",
    ],
    [
      'another order',
      `path('new/', view), ${talk('<slug:a>/')}`,
      `${talk('<slug:a>/')}, path('new/', view)`,
      "/new/ would go to '<slug:a>/' (talk)",
    ],
    [
      'a route with no name, whose text a new parameter takes',
      "path('blog/<int:year>/', view)",
      "path('<path:rest>', view)",
      "/blog/1/ would go to '<path:rest>'",
    ],
    [
      'the name that an earlier redirect leads to',
      `${TALK}, path('old/<int:id>/', redirectTo('talk'))`,
      "path('talks/<int:id>/', view, { name: 'session' }), path('old/<int:id>/', redirectTo('talk'))",
      '/old/1/ would fail',
    ],
    [
      'the same, by a lazy URL',
      `${TALK}, path('old/', redirectTo(reverseLazy('talk', [1])))`,
      "path('talks/<int:id>/', view, { name: 'session' }), path('old/', redirectTo(reverseLazy('talk', [1])))",
      '/old/ would fail',
    ],
    [
      'a redirect to a route that takes fewer values',
      TALK,
      "rePath('^s/(?P<id>[0-9]{1,4})/$', view, { name: 'talk' }), path('talks/<int:id>/', redirectTo('talk'))",
      '/talks/11111/ would fail',
    ],
    ['the redirect for a slash', TALK, [TALK, { options: '{ appendSlash: false }' }], '/talks/1 would be a 404.'],
    ['an ignored slash', [talk('a'), { options: "{ trailingSlash: 'ignore' }" }], talk('a'), '/a/ would be a 404.'],
    ['a host', onHost('api.example.org'), onHost('v2.example.org'), 'https://api.example.org/talks/1/ would be a 404.'],
    ['every other host', TALK, onHost('example.org'), '/talks/1/ would be a 404.'],
    [
      'a scheme',
      TALK,
      talk('talks/<int:id>/', "constraints: [scheme('https')]"),
      'http://any.example/talks/1/ would be a 404.',
    ],
    ['a language', inLanguages(['en', 'de']), inLanguages(['en']), '/de/talks/1/ would be a 404.'],
    [
      "the default language's prefix",
      inLanguages(['en', 'de']),
      inLanguages(['en', 'de'], 'prefixDefaultLanguage: false'),
      '/en/talks/1/ would be a 404.',
    ],
    [
      'a key that is now required',
      TALK,
      talk('talks/<int:id>/', "query: { v: { converter: 'int', required: true } }"),
      "/talks/1/ would be a 400, since it now needs 'v' in its query.",
    ],
    ['what was below a mount', "mount('static/', view)", "path('static/', view)", '/static/a would be a 404.'],
    ['the prefix', TALK, [TALK, { options: "{ scriptPrefix: '/app/' }" }], 'Every URL has moved'],
    [
      'a route below a greedy include',
      "rePath('^(?P<a>[0-9]{1,3})', include([path('<int:b>/', view)]))",
      '',
      'would be a 404.',
    ],
    ['a route with a backreference', "rePath('^([a-z]{9})/\\\\1$', view)", '', 'would be a 404.'],
    [
      'a URI template',
      "route(uriTemplate('a/{x}'), view)",
      "route(uriTemplate('b/{x}'), view)",
      '/a/a would be a 404.',
    ],
  ])('%s', (_, before, after, report) => {
    const { change, read, first } = locked(before);
    expect(change(after)).toMatchObject({ status: 1, stdout: expect.stringContaining(report), stderr: '' });
    expect(read('urls.lock')).toBe(first);
  });
});

describe('the redirect that it prints mends the loss', () => {
  test.each<[string, Table, string]>([
    ['a moved route', TALK, talk('sessions/<int:id>/')],
    ['a renamed parameter too', TALK, talk('sessions/<int:pk>/')],
    ['a regex', "rePath('^talks/([0-9]+)/$', view, { name: 'talk' })", talk('sessions/<int:id>/')],
    ['a RegExp in an include', "path('old/', include([rePath(/^(?<id>\\d+)\\/$/, view, { name: 'talk' })]))", TALK],
    ['a form', talk('a/', '', 'methods({ POST: view })'), talk('b/', '', 'methods({ POST: view })')],
    ['a host', onHost('old.example.org'), onHost('new.example.org')],
    ['languages', inLanguages(['en', 'de']), inLanguages(['en', 'de']).replace('talks/', 'sessions/')],
    ['text that needs quoting', `path("it's ü/<int:id>/", view, { name: 'talk' })`, TALK],
  ])('%s', (_, before, after) => {
    const { change } = locked(before);
    const { status, stdout } = change(after);
    const lines = stdout.match(/^ {4}.*redirectTo.*$/gm);
    expect({ status, lines }).toEqual({ status: 1, lines: expect.any(Array) });
    expect(change(`${after}, ${lines.join('\n')}`)).toMatchObject({ status: 0, stderr: '' });
  });

  test('before a route that has taken the URL', () => {
    const { change } = locked(TALK);
    const after = `${talk('s/<int:id>/')}, path('<path:rest>', view)`;
    const [line] = change(after).stdout.match(/^ {4}.*redirectTo.*$/m);
    expect(change(`${line} ${after}`).status).toBe(0);
  });

  test.each<[string, Table, Table]>([
    ['it would not take the URL', TALK, [TALK, { options: '{ appendSlash: false }' }]],
    ['it would hide the page that is there now', talk('a/'), `path('a/', view, { name: 'other' }), ${talk('b/')}`],
  ])('there is none if %s', (_, before, after) => {
    expect(locked(before).change(after)).toMatchObject({
      status: 1,
      stdout: expect.not.stringContaining('redirectTo'),
    });
  });

  test('one that leads nowhere does not', () => {
    const { change } = locked(TALK);
    const { stdout } = change(`${talk('s/<uuid:id>/')}, path('talks/<int:id>/', redirectTo('talk'))`);
    expect(stdout).toContain('/talks/1/ would fail, since the redirect at urls.mjs:4 has nowhere else to send it.');
  });
});

test('--check writes nothing, and --force accepts the losses', () => {
  const { change, read, first, folder } = locked(TALK);
  const grown = `${TALK}, path('a/', view)`;
  expect(change(TALK, '--check').status).toBe(0);
  expect(change(grown, '--check')).toMatchObject({ status: 1, stdout: expect.stringContaining('out of date') });
  expect(change('', '--check')).toMatchObject({ status: 1, stdout: expect.stringContaining('1 loss') });
  expect(change(TALK, '--check', '--out', 'other.lock')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('There is no other.lock'),
  });
  expect([read('urls.lock'), fs.existsSync(path.join(folder, 'other.lock'))]).toEqual([first, false]);
  expect(change("path('a/', view)", '--force')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('with 1 loss'),
  });
  expect(change("path('a/', view)", '--check').status).toBe(0);
});

test('it lists what it cannot compare', () => {
  const before = "const beta = { match: (rest) => ({ rest }), construct: () => true, describe: () => 'beta' };";
  const { change } = locked([
    "path('a/', view, { constraints: [beta] }), rePath('^(?!x)b/$', view), rePath('^b/$', view)",
    { before },
  ]);
  const { stdout } = change("rePath('^(?!y)b/$', view)");
  expect(stdout).toMatch(
    /Not compared:\n {2}\/a\/ .*beta.*only your own code.*\n.*lookaround.*\n.*no URL was found.*\n.*\(\?!y.*lookaround/,
  );
});

describe('a file', () => {
  const fixtures = path.join(__dirname, 'fixtures/lock');
  const [stored, table] = ['version-1.lock', 'urls.mjs'].map((file) =>
    fs.readFileSync(path.join(fixtures, file), 'utf8'),
  );
  const site = project({ 'urls.mjs': table, 'none.mjs': 'export const urlpatterns = [];' });
  const run = (text: string, ...flags: string[]) => (
    site.write('urls.lock', text),
    site.urlconf('lock', 'urls.mjs', ...flags)
  );

  test('of version 1 opens whole', () => {
    expect(run(stored, '--check')).toMatchObject({ status: 0, stdout: expect.stringContaining('up to date') });
    const lines = stored.split('\n').filter((line) => /^"?\//.test(line) && !line.includes('custom='));
    expect(site.urlconf('lock', 'none.mjs').stdout.match(/would be a 404/g)).toHaveLength(lines.length);
  });

  test('of version 2 opens whole', () => {
    const [lock, urls] = ['version-2.lock', 'more-urls.mjs'].map((file) =>
      fs.readFileSync(path.join(fixtures, file), 'utf8'),
    );
    const { urlconf } = project({ 'urls.lock': lock, 'urls.mjs': urls, 'none.mjs': 'export const urlpatterns = [];' });
    expect(urlconf('lock', 'urls.mjs', '--check')).toEqual({
      status: 0,
      stdout: 'urls.lock is up to date.\n',
      stderr: '',
    });
    expect(urlconf('lock', 'none.mjs').stdout.match(/would be a 404/g)).toHaveLength(lock.match(/^\//gm).length);
  });

  test('may have a byte order mark and CRLF', () => {
    expect(run(`\ufeff${stored.replaceAll('\n', '\r\n')}`, '--check').status).toBe(0);
  });

  test.each([
    ['has a merge conflict at line 2', stored.replace('version', '<<<<<<< HEAD\nversion')],
    ['has version 3, which needs a newer urlconf', stored.replace('version 1', 'version 3')],
    ['may have been cut short', stored.slice(0, -30)],
    ['is no lock', ''],
    ['is no lock', '{ "lockfileVersion": 3 }'],
    ["'nmae=home', which means nothing", stored.replace('name=home', 'nmae=home')],
    ["unknown converter 'itn'", stored.replace('<int:', '<itn:')],
  ])('that %s is refused, even with --force', (cause, text) => {
    expect(run(text, '--force')).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
    expect(site.read('urls.lock')).toBe(text);
  });
});
