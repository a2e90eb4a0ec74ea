// The command against a real Express server, over a socket.
import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import express from 'express';
import { startInProcess, startInThread } from '../../../test/command/run.cjs';
import { project } from './project';

const URLS = `const { djangoRouter, host, include, isoDateConverter, methods, path, PermissionDenied, registerConverter, rePath } = require('@urlconf/express');
const page = (req, res) => res.send('ok');
const staff = (req, res, next) => {
  if (!req.headers.cookie) return res.redirect('/login/?next=' + req.originalUrl);
  if (req.headers.cookie !== 'session=staff-secret') throw new PermissionDenied();
  next();
};
registerConverter('day', isoDateConverter);
registerConverter('never', { regex: '[a-z]+', toValue: () => undefined, toUrl: String });
module.exports = (guard = staff) => djangoRouter([
  path('', page, { name: 'home' }),
  path('admin/', include([
    path('', [staff, page], { name: 'index' }),
    path('users/<int:id>/', [guard, page], { name: 'user', meta: { example: { id: 7 } } }),
    path('export/', page, { name: 'export' }),
  ], { appName: 'admin' })),
  path('log/<day:day>/', page, { name: 'log', query: { level: { converter: 'int', required: true } } }),
  rePath('^code/([A-Z]{3})/$', page),
  path('u/1/', page, { name: 'first' }),
  path('u/<int:id>/', page, { name: 'member' }),
  path('u/<int:n>/', page, { name: 'shadowed' }),
  path('hook/', methods({ POST: page }), { name: 'hook' }),
  path('api/', page, { name: 'api', constraints: [host('api.example.org')] }),
  path('x/<never:x>/', page, { name: 'never' }),
  path('y/<int:id>/', page, { name: 'typo', meta: { example: { di: 1 } } }),
  path('z/<int:id>/', page, { name: 'unfit', meta: { example: { id: 'one' } } }),
]);`;

const site = project({ 'site.cjs': URLS, 'urls.cjs': "module.exports = require('./site.cjs')();" });
const VISITORS = ['--as', 'staff=Cookie: session=staff-secret', '--as', 'member=Cookie: session=member-secret'];
const servers: http.Server[] = [];
afterEach(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));

async function listen(listener) {
  const server = http.createServer(listener).listen(0, '127.0.0.1');
  const requests: http.IncomingMessage[] = [];
  servers.push(server.on('request', (request) => requests.push(request)));
  await once(server, 'listening');
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests, server };
}

const serve = (guard?) => listen(express().use(jest.requireActual(path.join(site.folder, 'site.cjs'))(guard)));
const unguarded = (req, res, next) => next();

const audit = (args: string[], env = {}, file = 'urls.cjs') =>
  startInThread(site.folder, ['audit', file, ...args], env);

/** For what a process of its own could do differently: its streams, its sockets and its end. */
const auditInProcess = (args: string[], env = {}) => startInProcess(site.folder, ['audit', 'urls.cjs', ...args], env);

test('it shows who gets what, marks a page that is open among guarded ones, and says what it did not ask', async () => {
  const { origin, requests } = await serve();
  const { status, stdout } = await auditInProcess(['--origin', origin, ...VISITORS]);
  expect(stdout.replace(/ {2,}/g, '  ').split('\n')).toEqual([
    'ROUTE  URL  anonymous  staff  member  WRITTEN AT',
    'home  /  200  200  200  site.cjs:11',
    'admin:index  /admin/  302 /login/  200  403  site.cjs:13',
    'admin:user  /admin/users/7/  302 /login/  200  403  site.cjs:14',
    'admin:export  /admin/export/  200  200  200  site.cjs:15  <- open to everyone',
    'log  /log/2005-03-21/?level=1  200  200  200  site.cjs:17',
    "'^code/([A-Z]{3})/$'  /code/AAA/  200  200  200  site.cjs:18",
    'first  /u/1/  200  200  200  site.cjs:19',
    'member  /u/2/  200  200  200  site.cjs:20',
    '',
    'Not asked:',
    "  shadowed, site.cjs:21: /u/10/ leads to 'u/<int:id>/'",
    '  hook, site.cjs:22: it does not serve GET',
    '  api, site.cjs:23: it is on another host than --origin',
    '  never, site.cjs:24: no values were found for it. Give it a meta.example',
    "  typo, site.cjs:25: its meta.example has 'di', which it does not take. Did you mean 'id'?",
    "  unfit, site.cjs:26: its meta.example does not fit: 'z/<int:id>/': id is 'one', which does not match <int:id>",
    '',
    'Methods that were not asked, so that their guards are untested:',
    '  hook, site.cjs:22: POST',
    '',
    'GET alone was asked of 8 routes that any method reaches.',
    '',
  ]);
  expect(status).toBe(0);
  expect(new Set(requests.map(({ method }) => method))).toEqual(new Set(['GET']));
  expect(requests).toHaveLength(8 * 3);
  expect(requests[0].headers['user-agent']).toMatch(/^urlconf-audit\/\d/);
});

test('--json, with a header from the environment', async () => {
  const { origin } = await serve();
  const args = ['--origin', origin, '--as', 'staff', '--only', 'admin:user', '--json'];
  const { stdout } = await audit(args, { URLCONF_AS_STAFF: 'Cookie: session=staff-secret' });
  expect(JSON.parse(stdout)).toEqual([
    { name: 'admin:user', url: '/admin/users/7/', statuses: { anonymous: 302, staff: 200 } },
  ]);
});

test('a snapshot catches a guard that is gone', async () => {
  const [guarded, open] = [await serve(), await serve(unguarded)];
  const run = (origin, ...flags) => audit(['--origin', origin, ...VISITORS, '--out', 'audit.txt', ...flags]);
  await run(guarded.origin);
  const snapshot = site.read('audit.txt');
  expect(snapshot).not.toMatch(/secret|127/);
  expect(await run(guarded.origin, '--check')).toMatchObject({ status: 0 });
  const { status, stdout } = await run(open.origin, '--check');
  expect(stdout).toContain('+ admin:user  /admin/users/7/  anonymous: 200  staff: 200  member: 200');
  expect(stdout).toMatch(
    /Access has widened.*\n {2}\/admin\/users\/7\/ as anonymous: 302 \/login\/, and now 200.*\n.* as member: 403, and now 200[^]*These lines differ/,
  );
  expect(stdout).not.toMatch(/audit again/);
  expect([status, site.read('audit.txt')]).toEqual([1, snapshot]);
});

describe('against a snapshot as the first release with an audit wrote it', () => {
  const STORED = `# Who gets what. Written by \`urlconf audit\`.
a  /a/  anonymous: 403
b  /b/  anonymous: 200
`;
  async function compare(stored: string, statuses: object, ...flags: string[]) {
    site.write('stored.txt', stored);
    site.write(
      'two.cjs',
      `const { path } = require('@urlconf/core');
      exports.urlpatterns = ['a', 'b'].map((name) => path(name + '/', () => {}, { name }));`,
    );
    const { origin } = await listen(({ url }, res) => res.writeHead({ '/a/': 403, ...statuses }[url] ?? 200).end());
    return audit(['--origin', origin, '--out', 'stored.txt', ...flags], {}, 'two.cjs');
  }

  test('spaces at the ends of lines do not count', async () => {
    expect((await compare(STORED.replaceAll('\n', ' \t\r\n'), {}, '--check')).status).toBe(0);
  });

  test.each([
    ['a rename', STORED.replace('b  /b/', 'c  /b/'), {}],
    ['another order', STORED.replace(/(a {2}.*\n)(b.*\n)/, '$2$1'), {}],
    ['a line that is there twice', `${STORED}b  /b/  anonymous: 200\n`, {}],
    ['an empty file', '', {}],
    ['a new guard', STORED, { '/b/': 401 }],
  ])('%s is out of date, and shows its lines', async (_, stored, statuses) => {
    const { status, stdout } = await compare(stored, statuses, '--check');
    expect([status, stdout]).toEqual([1, expect.stringMatching(/Run urlconf audit again\.\n {2}[-+] /)]);
  });

  test.each([
    ['a rename', STORED.replace('a  /a/', 'c  /a/'), 200],
    ['a move', STORED.replace('a  /a/', 'a  /c/'), 200],
    ['both', STORED.replace('a  /a/', 'c  /c/'), 200],
    ["the view's 404", STORED, 404],
  ])('%s does not hide widened access', async (_, stored, answer) => {
    const { status, stdout } = await compare(stored, { '/a/': answer }, '--check');
    expect([status, stdout]).toEqual([1, expect.stringMatching(/Access has widened.*\n {2}\/a\/ as anonymous: 403/)]);
    expect(stdout).not.toContain('audit again');
  });

  test('saving warns of widened access, a 5xx and a 429', async () => {
    const { stdout } = await compare(STORED, { '/a/': 500, '/b/': 429 });
    expect(stdout).toMatch(/say nothing about a guard.*\n {2}\/a\/ as anonymous: 500\n {2}\/b\/ as anonymous: 429/);
    expect(stdout).toContain('Access has widened');
  });
});

test("an open page below a guarded include's prefix is marked, and each unasked method is named", async () => {
  site.write(
    'beside.cjs',
    `const { include, methods, path } = require('@urlconf/core');
    const view = () => {};
    exports.urlpatterns = [
      ...['', 'about/', 'staffroom/', 'staff/export/'].map((each) => path(each, view)),
      path('staff/', include([path('users/', include([path('', methods({ GET: view, DELETE: view }), { name: 'users' })]))])),
    ];`,
  );
  const { origin } = await listen(({ url }, res) => res.writeHead(url === '/staff/users/' ? 403 : 200).end());
  const { stdout } = await audit(['--origin', origin], {}, 'beside.cjs');
  expect(stdout.match(/\/\S*(?= +200.*open to everyone)/g)).toEqual(['/staff/export/']);
  expect(stdout).toMatch(/Methods that were not asked.*\n {2}users, beside.cjs:5: DELETE\n/);
});

test("--against also compares each route's other spelling", async () => {
  const ours = await serve();
  const strict = await listen((req, res) => res.writeHead(req.url.endsWith('/') ? 200 : 404).end());
  const { status, stdout } = await audit(['--origin', ours.origin, '--against', strict.origin, '--only', 'first']);
  expect([status, stdout]).toEqual([1, expect.stringContaining('/u/1 as anonymous: 301 /u/1/, against 404')]);
});

test('--against compares statuses and redirects', async () => {
  const elsewhere = (req, res) => res.redirect('/sign-in/');
  const [ours, same, other] = [await serve(), await serve(), await serve(elsewhere)];
  const run = ({ origin }) => audit(['--origin', ours.origin, '--against', origin, ...VISITORS]);
  expect(await run(same)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Both sites give the same answers.'),
  });
  const { status, stdout } = await run(other);
  expect(stdout).toContain('/admin/users/7/ as anonymous: 302 /login/?next=/admin/users/7/, against 302 /sign-in/');
  expect(stdout).toContain('/admin/users/7/ as staff: 200, against 302 /sign-in/');
  expect(status).toBe(1);
});

test('it follows no redirect, and prints no header that a redirect repeats', async () => {
  const third = await listen((req, res) => res.end());
  const echo = (req, res) =>
    res.writeHead(302, { Location: `${third.origin}/${req.headers.cookie ?? ''}?${req.headers.cookie}` }).end();
  const [one, two] = [await listen(echo), await serve()];
  const { stdout, stderr } = await auditInProcess([
    '--origin',
    one.origin,
    '--against',
    two.origin,
    ...VISITORS,
    '--out',
    'echo.txt',
  ]);
  expect(stdout).toContain(third.origin);
  expect(stdout + stderr + site.read('echo.txt')).not.toContain('secret');
  expect(third.requests).toEqual([]);
});

test('it keeps to its limits, and does not wait for a body', async () => {
  let [open, most] = [0, 0];
  const { origin } = await listen((req, res) => {
    if (req.url === '/') return;
    most = Math.max(most, ++open);
    setTimeout(() => (open--, res.write('without end')), 30);
  });
  const { status, stdout } = await auditInProcess([
    '--origin',
    origin,
    '--concurrency',
    '2',
    '--timeout',
    '1500',
    '--out',
    'slow.txt',
  ]);
  expect(stdout).toMatch(
    /home +\/ +\(no answer in 1500 ms\)[^]*admin:index +\/admin\/ +200[^]*1 request got no answer/,
  );
  expect([status, most]).toEqual([1, 1]);
  expect(() => site.read('slow.txt')).toThrow('ENOENT');
});

test('a logout is asked last, and a visitor whom the site has forgotten is pointed out', async () => {
  site.write(
    'session.cjs',
    `const { include, path } = require('@urlconf/core');
    exports.urlpatterns = [path('', include(['sign-out/', 'login/', 'inbox/'].map((each) => path(each, () => {}))))];`,
  );
  let isSignedIn = true;
  const { origin } = await listen(({ url, headers }, res) => {
    if (url === '/sign-out/' && headers.cookie) isSignedIn = false;
    const isAdmitted = url === '/login/' || (url === '/inbox/' && headers.cookie && isSignedIn);
    res.writeHead(isAdmitted ? 200 : 302, { Location: '/login/' }).end();
  });
  const run = () => audit(['--origin', origin, '--as', 'ann=Cookie: a=b', '--concurrency', '1'], {}, 'session.cjs');
  const { stdout } = await run();
  expect(stdout).toMatch(/\/inbox\/ +302 \/login\/ +200[^]*Asked last.*\n {2}\/sign-out\//);
  expect(stdout).not.toMatch(/open to everyone|still valid/);
  expect((await run()).stdout).toContain('ann got the same answers as anonymous everywhere.');
});

test('it shows its progress on a terminal, and nowhere else', async () => {
  const { origin } = await serve();
  site.write('terminal.cjs', 'process.stderr.isTTY = true;');
  const args = ['--origin', origin, '--only', 'admin:*'];
  const { stderr } = await auditInProcess(args, { NODE_OPTIONS: '--require ./terminal.cjs' });
  expect(stderr.match(/Asked \d+ of \d+/g)).toEqual([1, 2, 3].map((done) => `Asked ${done} of 3`));
  expect((await auditInProcess(args)).stderr).toBe('');
});

test('a site that is down is an error', async () => {
  const { origin, server } = await listen(() => {});
  await once(server.close(), 'close');
  expect(await auditInProcess(['--origin', origin])).toEqual({
    status: 1,
    stdout: '',
    stderr: `urlconf: ${origin} does not answer (ECONNREFUSED).\n`,
  });
});

test.each([
  [['--as', 'Cookie: session=secret'], "--as number 1 must be 'NAME=Header: value'"],
  [['--as', 'session=secret'], '--as number 1 must have a header and its value'],
  [['--as', 'secret'], '--as number 1 has no header'],
  [['--as', 'anonymous=Cookie: secret'], "not 'anonymous'"],
  [['--against', 'http://ann:secret@127.0.0.1'], '--against takes a scheme, a host'],
  [['--header=Cookie: secret'], "unknown option '--header'"],
  [['--concurrency', '0'], 'from 1 to 64'],
  [['--check'], '--check needs --out'],
])('%j is refused before anything is asked', async (args, message) => {
  const { origin, requests } = await serve();
  const { status, stderr } = await audit(['--origin', origin, ...args]);
  expect({ status, stderr, requests }).toEqual({ status: 1, stderr: expect.stringContaining(message), requests: [] });
  expect(stderr).not.toContain('secret');
});
