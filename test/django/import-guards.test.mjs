import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { appending, succeeds, workshop } from './workshop.mjs';

const beside = (name) => fs.readFileSync(`${import.meta.dirname}/${name}`, 'utf8');
const ASK = "askDjango('http://127.0.0.1:8000'";

function imported(t, settings = '') {
  const project = workshop(t, {
    'harbour/urls.py': beside('guarded_urls.py'),
    'strict_middleware.py': beside('strict_middleware.py'),
    'harbour/settings.py': appending(`HOOK = {"token": "s3cr3t-t0ken"}\nPIN = 427\n${settings}`),
  });
  const summary = succeeds(project.importDjango());
  const source = project.read('urls.ts');
  /** A route's line, with the comments above it. */
  const blockOf = (route) =>
    new RegExp(`(?: *//.*\\n)* *\\w+\\('${route}', .*`).exec(source)[0].replace(/\s*\n\s*(?:\/\/\s*)?/g, ' ');
  return { project, summary, source, blockOf };
}

test('each route has its guards beside it, and the call that matches them', (t) => {
  const { project, source, summary, blockOf } = imported(t);
  for (const [route, expected] of [
    ['login/', `Guards: login_required ${ASK}, { login: true }) path(`],
    [
      'perm/',
      `login_required; permission_required (club.view_dues) ${ASK}, { login: true, permissions: ['club.view_dues'] })`,
    ],
    ['hook/', `Guards: csrf_exempt ${ASK}, { csrfExempt: true })`],
    ['staff/', 'Guards: staff_member_required path('],
    ['members/', `Guards: LoginRequiredMixin ${ASK}, { login: true })`],
    ['dues/', `PermissionRequiredMixin (club.view_dues) ${ASK}, { permissions: ['club.view_dues'] })`],
    ['fees/', "{ permissions: ['club.view_fees'] }"],
    ['decorated/', "{ permissions: ['club.a', 'club.b'] }"],
    ['wall/', 'Guards: login_required on POST'],
    ['api/', `Guards: IsAuthenticated ${ASK}, { login: true })`],
    ['api/admins/', 'Guards: OR(IsAdminUser, AllowAny) path('],
    ['ninja/', 'Guards: Bearer on POST'],
    ['ninja/', 'GET logbook.views.home, POST logbook.views.entries'],
    ['old/', "RedirectView: url='/open/'"],
    ['jsi18n/', 'Guards: the admin'],
    ['<id>/password/', 'Guards: the admin'],
  ])
    assert.ok(
      (route === 'login/' ? source.replace(/\s*\n\s*(?:\/\/\s*)?/g, ' ') : blockOf(route)).includes(expected),
      blockOf(route),
    );
  assert.doesNotMatch(blockOf('open/') + blockOf('login/'), /Guards/);
  assert.equal(source.match(/SessionMiddleware/g).length, 1);

  assert.doesNotMatch(source + summary, /s3cr3t|427/);
  assert.match(summary, /'hook\/': The kwarg 'token' comes from the settings/);
  const urls = project.compile();
  assert.deepEqual(
    ['/open/', '/hook/', '/signed/'].map((url) => urls.resolve(url).kwargs),
    [{ debug: false, section: 'logbook' }, { size: 3 }, {}],
  );
  assert.deepEqual(
    ['/static/a.css', '/static/a/'].map((url) => urls.resolve(url).route),
    ['static/', 'static/'],
  );
  assert.match(succeeds(project.importDjango('--check')), /\n0 of \d\d routes ported.\n$/);
});

test('middleware that guards every view, or may swap the table, is told of', (t) => {
  const { summary, blockOf } = imported(
    t,
    'MIDDLEWARE += ["strict_middleware." + name for name in ["LoginRequiredMiddleware", "Bans", "Brands"]]',
  );
  assert.match(blockOf('open/'), /Guards: LoginRequiredMiddleware/);
  assert.match(summary, /\n {2}strict_middleware.Brands may give a request another table/);
});

test('--check holds a ported view to its guards', (t) => {
  const { project, source } = imported(t);
  const checkWith = (targets, ...flags) => {
    const ported = Object.entries(targets).reduce(
      (text, [name, target]) => text.replace(`path('${name}/', django`, `path('${name}/', ${target}`),
      source,
    );
    project.write(
      'urls.ts',
      `import { askDjango } from '@urlconf/django';\nimport { methods } from '@urlconf/express';\nfunction view() {}\nfunction ownGuard() {}\n${ported}`,
    );
    return project.importDjango('--check', ...flags);
  };
  const sound = {
    open: 'view',
    members: `[${ASK}, { login: true }), view]`,
    wall: 'methods({ GET: view, POST: django })',
  };
  assert.match(succeeds(checkWith(sound)), /\n2 of \d\d routes ported.\n$/);

  const unsound = {
    members: '[ownGuard, view]',
    perm: `[${ASK}, { login: true }), view]`,
    dues: `[${ASK}, { permissions: ['club.view_dues'], csrfExempt: true }), view]`,
    staff: `[view, ${ASK}, { login: true })]`,
    wall: `methods({ GET: [${ASK}, { login: true }), view], POST: view })`,
  };
  const { status, stdout } = checkWith(unsound);
  assert.equal(status, 1);
  assert.match(stdout, /in 5 routes/);
  assert.ok(
    stdout.includes(
      `'members/' (members) is guarded by LoginRequiredMixin in Django, and has no askDjango before its ported view. Put ${ASK}, { login: true }) there`,
    ),
    stdout,
  );
  assert.match(stdout, /'perm\/' \(perm\) .* an askDjango that asks less/);
  succeeds(
    checkWith(
      unsound,
      '--guard',
      'ownGuard',
      ...['perm', 'dues/', 'st*', 'wall'].flatMap((route) => ['--guarded', route]),
    ),
  );
});

test('--check finds a route that has fallen behind, changed kwargs and a deleted route', (t) => {
  const { project } = imported(t);
  project.write('urls.ts', (text) =>
    text
      .replace(/(.*'u\/new\/'.*\n)(.*\n)/, "$2$1  path('u/me/', () => {}),\n")
      .replace("  path('open/'", "  path('healthz', django),\n$&"),
  );
  project.write('harbour/urls.py', (text) => text.replace('"size": 3', '"size": 4').replace(/.*"members\/".*\n/, ''));
  const { status, stdout } = project.importDjango('--check', '--extra', 'healthz');
  assert.equal(status, 1);
  assert.deepEqual(stdout.split('\n').slice(1, -2), [
    "  'hook/' (hook) has the kwarg 'size' as 4 in Django, and not in the table.",
    "  'u/new/' (new) is behind 'u/<id>/', which takes paths such as /u/new/ from it. Move it up.",
    "  'members/' (members) is forwarded, but Django has no such route. Remove it, or pass --extra if middleware answers it.",
  ]);
});

test('--check prints a missing route as code, which mends the table where it is pasted', (t) => {
  const { project } = imported(t);
  project.write('harbour/urls.py', (text) =>
    text
      .replace('import path', 'import include, path')
      .replace('    path("staff/"', '    path("log/", include("logbook.urls"), {"vessel": "tug"}),\n$&'),
  );
  const { stdout } = project.importDjango('--check');
  assert.match(
    stdout,
    /is not in the table. Put this in urlpatterns, after 'signed\/', with its converter above the routes:/,
  );
  const [, converter, route] = /:\n( {4}\/\/[^]*\}\);\n)( {4}path[^]*\}\),\n)/.exec(stdout);
  project.write(
    'urls.ts',
    (text) =>
      `import { registerConverter } from '@urlconf/express';\n${converter}${text.replace(/.*path\('signed\/'.*\n/, (line) => line + route)}`,
  );
  succeeds(project.importDjango('--check'));
});
