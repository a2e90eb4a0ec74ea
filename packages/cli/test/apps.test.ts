// The command on apps that have no table, or only half of one.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { createDispatcher, path as route } from '@urlconf/core';
import { processProject, project } from './project';

const VIEWS = `const show = (req, res) => res.json(req.params);
function login(req, res, next) { req.headers.authorization ? next() : res.sendStatus(401); }`;

const listed = (stdout: string) =>
  JSON.parse(stdout).map(({ pattern, methods, file, line, guards }) =>
    [pattern, methods?.[0] ?? '*', `${file}:${line}`, ...Object.values<string[]>(guards ?? { none: [] })[0]].join(' '),
  );

test.each(['express4', 'express'])('routes reads nested routers, a sub-app and their guards in %s', (express) => {
  const { urlconf } = processProject({
    'users.js': `const router = (module.exports = require('${express}').Router());
${VIEWS}
router.param('id', function loadUser(req, res, next, id) { next(); });
router.get(['/', '/all'], show);
router.use(login);
router.route('/:id').get(show).delete(function admin(req, res, next) { next(); }, show);`,
    'app.js': `const express = require('${express}');
${VIEWS}
const shop = express().all(/^\\/item-(\\d+)$/, show);
module.exports = async () => express()
  .use('/:org/users', require('./users'))
  .use('/shop', shop)
  .use('/static', express.static('public'))
  .use('/graphql', (req, res, next) => next())
  .use((req, res, next) => hidden(req, res, next))
  .use((req, res) => res.sendStatus(404));
const hidden = express.Router().get('/hidden', show);`,
  });
  const { stdout, stderr, status } = urlconf('routes', 'app.js', '--json', '--guards');
  expect([status, listed(stdout)]).toEqual([
    0,
    [
      '<segment:org>/users GET users.js:5',
      '<segment:org>/users/all GET users.js:5',
      '<segment:org>/users/<segment:id> GET users.js:7 login loadUser',
      '<segment:org>/users/<segment:id> DELETE users.js:7 login loadUser admin',
      expect.stringMatching(/^shop\/item-\(\\d\+\)\$ \* app.js:4/),
      expect.stringMatching(/^static\/… \* app.js:8/),
      expect.stringMatching(/^graphql\/… \* app.js:9/),
    ],
  ]);
  expect(stderr.match(/another case/g)).toHaveLength(1);
  expect(stderr).toMatch(/app.js:9: .* below \/graphql, since it cannot be looked into/);
  expect(stderr).toMatch(/app.js:12: 1 route from here on could not be reached/);
});

test('a Koa app in an ES module is read through koa-mount, with its names, for every command', () => {
  const { urlconf } = processProject({
    'app.mts': `import Router from '@koa/router';
import Koa from 'koa';
import mount from 'koa-mount';
const login = (ctx: Koa.Context, next: Koa.Next) => next();
const router = new Router({ prefix: '/users' }).use(login);
router.get('user', '/:id{/:tab}', (ctx) => void (ctx.body = ctx.params));
const api = new Koa().use(router.routes()).use(router.allowedMethods());
export const createApp = () => new Koa().use(mount('/api', api));
export function dropDatabase() { throw new Error('called'); }`,
  });
  expect(listed(urlconf('routes', 'app.mts', '--json', '--guards').stdout)).toEqual([
    'api/users/<segment:id>/<segment:tab> GET app.mts:6 login',
    'api/users/<segment:id> GET app.mts:6 login',
  ]);
  expect(urlconf('resolve', 'app.mts', '/api/users/a%2Fb/').stdout).toMatch(/name +user\n[^]*id: 'a\/b'/);
  expect(urlconf('resolve', 'app.mts', '/api/users/7', '--method', 'PUT').status).toBe(1);
  expect(Object.keys(JSON.parse(urlconf('openapi', 'app.mts').stdout).paths)).toEqual([
    '/api/users/{id}/{tab}',
    '/api/users/{id}',
  ]);
});

describe.each([
  ['Express 4', 'express4'],
  ['Express 5', 'express'],
  ['Koa', 'koa'],
])('on %s', (_, framework) => {
  const isKoa = framework === 'koa';
  const source = (routes: string, exported: string) => `const framework = require('${framework}');
const { djangoRouter, mount } = require('@urlconf/${isKoa ? 'koa' : 'express'}');
${
  isKoa
    ? `const show = (ctx) => void (ctx.body = ctx.params);
const login = (ctx, next) => (ctx.get('authorization') ? next() : ctx.throw(401));
const router = new (require('@koa/router').Router)()${routes};
const [app, routes] = [new framework(), router.routes()];`
    : `${VIEWS}
const router = framework.Router()${routes};
const [app, routes] = [framework(), router];`
}
module.exports = ${exported};
if (require.main === module) app.listen(0, '127.0.0.1', function () { console.log(this.address().port); });`;
  const CART = ".get('/cart', login, show)";
  const ITEM = ".get('/items/:id', show)";

  test('a bare router is resolved, checked and described', () => {
    const { urlconf } = project({ 'app.js': source(CART + ITEM + ".get('/items/new', show)", 'router') });
    expect(urlconf('resolve', 'app.js', '/items/7').stdout).toContain("id: '7'");
    expect(JSON.parse(urlconf('check', 'app.js', '--json').stdout).map(({ id }) => id)).toEqual(['unreachable-route']);
    expect(Object.keys(JSON.parse(urlconf('openapi', 'app.js').stdout).paths)).toContain('/items/{id}');
  });

  test.each(['app.use(routes)', "djangoRouter([mount('', routes)])"])('lock sees a route leave %s', (exported) => {
    const { urlconf, write } = project({ 'app.js': source(CART + ITEM, exported) });
    expect(urlconf('lock', 'app.js').status).toBe(0);
    write('app.js', source(CART, exported));
    expect(urlconf('lock', 'app.js', '--check')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/\/items\/\w+ would be a 404/),
    });
  });

  test('audit asks the routes of an app', async () => {
    const { urlconf, folder, read } = project({ 'app.js': source(CART + ITEM, 'app.use(routes)') });
    const server = spawn(process.execPath, ['app.js'], { cwd: folder });
    try {
      const [port] = await once(server.stdout, 'data');
      const origin = `http://127.0.0.1:${Number(port)}`;
      expect(urlconf('audit', 'app.js', '--origin', origin, '--out', 'audit.txt').status).toBe(0);
      expect(read('audit.txt')).toMatch(/\/cart {2}anonymous: 401\n.*\/items\/1 {2}anonymous: 200/);
    } finally {
      server.kill();
    }
  });
});

test('a guard that is a nameless default export is recorded alike, whatever the loader calls it', () => {
  const { urlconf } = processProject({
    'plain.mjs': 'export default (req, res, next) => next();',
    'typed.ts': 'export default (_req: unknown, _res: unknown, next: () => void) => next();',
    'app.mts': `import express from 'express';
import plain from './plain.mjs';
import typed from './typed.ts';
export default express().get('/a', plain, () => {}).get('/b', (typed as any).default ?? typed, () => {});`,
  });
  expect(listed(urlconf('routes', 'app.mts', '--json', '--guards').stdout)).toEqual([
    'a GET app.mts:4 (anonymous)',
    'b GET app.mts:4 (anonymous)',
  ]);
});

test("what cannot be followed in a Koa router's options is listed", () => {
  const { urlconf } = project({
    'app.js': `const { Router } = require('@koa/router');
const only = new Router({ exclusive: true }).use(function login(ctx, next) { return next(); }).get('/a', () => {});
const hosted = new Router({ host: /^shop/ }).get('/b', () => {});
module.exports = new (require('koa'))().use(only.routes()).use(hosted.routes());`,
  });
  const { stdout, stderr } = urlconf('routes', 'app.js', '--json', '--guards');
  expect(listed(stdout)).toEqual(['a GET app.js:2', 'b GET app.js:3']);
  expect(stderr).toMatch(/app.js:2: its router is exclusive[^]*app.js:3: the host of its router is a RegExp/);
});

test("a guard in a table's mount does not count for a later route whose URL an earlier mount takes", () => {
  const { urlconf } = project({
    'app.js': `const express = require('express');
const { djangoRouter, mount } = require('@urlconf/express');
${VIEWS}
const table = [mount('open/', express.Router()), mount('', express.Router().use(login))];
module.exports = express().use(djangoRouter(table)).get('/open/a', show).get('/shut/a', show);`,
  });
  expect(listed(urlconf('routes', 'app.js', '--json', '--guards').stdout).slice(-2)).toEqual([
    'open/a GET app.js:6',
    'shut/a GET app.js:6 login',
  ]);
});

test("the framework's functions are its own again once the app has loaded", () => {
  const { urlconf } = processProject({
    'app.js': `const express = require('express');
const mount = () => [express.Router.prototype.use.name, express.application.use.name].join();
console.log(mount());
process.on('exit', () => console.log(mount()));
module.exports = Promise.resolve(express().get('/', () => {}));`,
  });
  expect(urlconf('routes', 'app.js').stderr).toMatch(/^watching,watching\n[^]*\nuse,use\n$/);
});

test.each([
  ['module.exports = (settings) => require("express")();', /makes an app from its arguments/],
  ['module.exports = () => 7;', /gives 7, and no app/],
  [
    'module.exports = async () => { throw new Error("No database"); };',
    /cannot load 'app.js': No database \(at app.js:1\)/,
  ],
  ['exports.a = require("express")(); exports.b = require("express")();', /several apps .*\(a, b\).*--export/],
])('%s is refused with its cause', (source, message) => {
  expect(processProject({ 'app.js': source }).urlconf('routes', 'app.js')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  });
});

test("check's advice for Express's syntax is what routes shows", () => {
  const PATHS = {
    express4: ['/u/:id', '/u/:id?', '/u/:id?/edit', '*', '/f/*'],
    express: ['/u{/:id}', '/f/*name', '/{*all}'],
  };
  for (const [express, paths] of Object.entries(PATHS)) {
    const source = `module.exports = require('${express}')()${paths.map((each) => `\n.get('${each}', () => {})`).join('')};`;
    const shown = JSON.parse(project({ 'app.js': source }).urlconf('routes', 'app.js', '--json').stdout);
    for (const [at, text] of paths.entries()) {
      const { cure } = createDispatcher([route(text, () => {})])
        .check()
        .find(({ id }) => id === 'express-syntax')!;
      const patterns = shown.filter(({ line }) => line === at + 2).map(({ pattern }) => `'${pattern}'`);
      expect(cure).toBe(`Write ${patterns.join(' and ')}.`);
    }
  }
});

describe('the port in docs/express.md', () => {
  const page = fs.readFileSync(path.join(__dirname, '../../../docs/express.md'), 'utf8');
  const steps = Array.from(page.matchAll(/^## Step [^]*?```ts\n([^]*?)```/gm), ([, code]) =>
    code.replace(/^.*(?:supertest|\/\/ →).*\n/gm, ''),
  );
  const site = project({});
  const run = (source: string, ...args: string[]) => (
    site.write('app.ts', source),
    site.urlconf(args[0], 'app.ts', ...args.slice(1))
  );

  test('loses nothing at any step, and has no finding', () => {
    expect(steps).toHaveLength(3);
    for (const step of steps) {
      expect(run(step, 'lock')).toMatchObject({
        status: 0,
        stdout: expect.stringMatching(/^Wrote \d routes to urls.lock.\n$/),
      });
      expect(run(step, 'check')).toMatchObject({ status: 0 });
    }
  });

  test.each([
    ['a guard', 'use: [requireAdmin], ', '', /GET.* \/api\/orders\/\w+ would no longer pass through 'requireAdmin'/],
    ['a route in the mount', "api.delete('/orders/:id', show);", '', /DELETE \/api\/orders\/\w+ would be a 404/],
    ['an escaped slash', '<segment:id>', '<id>', /\/api\/orders\/\w*%2F\w* would be a 404/],
    ['a slash', "'optional'", "'ignore'", /\/api\/orders\/\w+\/ would be a 404/],
    [
      'the methods of a router beside the table',
      /, mount\('api\/', api\)([^]*' \}\)\))/,
      "$1.use('/api', api)",
      /DELETE \/api\/orders\/\w+ would be a 405/,
    ],
    [
      'what follows a 404 handler',
      'express().use(',
      'express().use((req, res) => res.sendStatus(404)).use(',
      /would be a 404/,
    ],
    [
      'a router that a function hides',
      "mount('api/', api)",
      "mount('api/', (req, res, next) => api(req, res, next))",
      /would go to 'api\/'/,
    ],
  ])('step 2 is refused if it loses %s', (_, from, to, report) => {
    fs.rmSync(path.join(site.folder, 'urls.lock'));
    run(steps[0], 'lock');
    expect(run(steps[1].replace(from, to), 'lock')).toMatchObject({ status: 1, stdout: expect.stringMatching(report) });
  });

  test('check finds its slips', () => {
    const slips = steps[1]
      .replace(', stripPrefix: true', '')
      .replace("'optional'", "'ignore'")
      .replace("api.get('/admin/stats', show);", "$&\napi.get('/admin/stats', show);");
    const ids = JSON.parse(run(slips, 'check', '--json').stdout).map(({ id }) => id);
    expect(ids).toEqual(['unstripped-prefix', 'slash-taken', 'unreachable-route']);
  });
});

describe("a table with a framework's router in a mount", () => {
  const urls = (routes: string) => `const express = require('express');
const { djangoRouter, mount, path } = require('@urlconf/express');
${VIEWS}
exports.router = djangoRouter([path('', show, { name: 'home' }), mount('shop/', express.Router()${routes})]);
if (require.main === module) express().use(exports.router).listen(0, '127.0.0.1', function () { console.log(this.address().port); });`;
  const BOTH = ".get('/cart', login, show).get('/items/:id', show)";

  test('passes with the lock of version 1, and is watched inside once that is written again', () => {
    const { urlconf, write } = project({
      'urls.js': urls(BOTH),
      'urls.lock': 'version 1\n\n/  name=home\n/shop/  mount\n\nend\n',
    });
    expect(urlconf('lock', 'urls.js', '--check')).toMatchObject({ status: 0, stdout: 'urls.lock is up to date.\n' });
    write('urls.js', urls(BOTH).replace(`${BOTH})`, `${BOTH}, { name: 'shop' })`));
    expect(urlconf('lock', 'urls.js')).toMatchObject({ status: 0, stdout: 'Wrote 4 routes to urls.lock.\n' });
    write('urls.js', urls(".get('/cart', login, show)").replace('show))]', "show), { name: 'shop' })]"));
    expect(urlconf('lock', 'urls.js', '--check')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/\/shop\/items\/\w+ would be a 404/),
    });
  });

  test('audit asks the routes inside, and still passes with a snapshot that has only the mount', async () => {
    const snapshot =
      "# Who gets what. Written by `urlconf audit`.\nhome  /  anonymous: 200\n'shop/'  /shop/  anonymous: 404\n";
    const { urlconf, folder, read } = project({ 'urls.js': urls(BOTH), 'audit.txt': snapshot });
    const server = spawn(process.execPath, ['urls.js'], { cwd: folder });
    try {
      const [port] = await once(server.stdout, 'data');
      const audit = (...flags: string[]) =>
        urlconf('audit', 'urls.js', '--origin', `http://127.0.0.1:${Number(port)}`, '--out', 'audit.txt', ...flags);
      expect(audit('--check')).toMatchObject({
        status: 0,
        stderr: expect.stringContaining('none of the routes inside'),
      });
      expect([audit().status, audit('--check').status]).toEqual([0, 0]);
      expect(read('audit.txt')).toMatch(/\/shop\/cart {2}anonymous: 401\n.*\/shop\/items\/1 {2}anonymous: 200/);
    } finally {
      server.kill();
    }
  });
});

test('--hard-coded judges by the routes of an app, and leaves a path in another case unchecked', () => {
  const { urlconf } = project({
    'app.js': "module.exports = require('express')().get('/about', () => {});",
    'views/a.html': '<a href="/about">\n<a href="/abuot">\n<a href="/About">',
  });
  const { stdout, stderr } = urlconf('check', 'app.js', '--hard-coded', 'views', '--json');
  expect(JSON.parse(stdout)).toMatchObject([
    { id: 'hard-coded-url', line: 1 },
    { id: 'dead-url', line: 2 },
  ]);
  expect(stderr).toContain('These URLs are unchecked:\n  views/a.html:3');
});
