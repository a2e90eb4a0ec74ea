// On routes that nobody here wrote: no port that --check accepts admits someone whom Django's guards refuse.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import internal from '../../packages/core/dist/internal.js';
import forDjango from '../../packages/django/dist/index.js';
import { beside } from './ported.mjs';
import { PYTHON, pythonHas } from './python.mjs';
import { FRAMEWORKS, serve, startGunicorn } from './servers.mjs';
import { appending, succeeds, workshop } from './workshop.mjs';

const SETTINGS = `
DEBUG = False
ROOT_URLCONF = "wagtail_site"
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WAGTAIL_SITE_NAME = "Harbour"
WAGTAILADMIN_BASE_URL = "http://localhost"
INSTALLED_APPS += ["wagtail." + name for name in "contrib.forms contrib.redirects embeds sites users snippets".split()]
INSTALLED_APPS += ["wagtail." + name for name in "documents images search admin".split()]
INSTALLED_APPS += ["wagtail", "modelcluster", "taggit", "allauth", "allauth.account"]
MIDDLEWARE += ["allauth.account.middleware.AccountMiddleware", "wagtail_site.witness"]`;

const MAKE_EDITOR = `from django.contrib.auth.models import Group, User
User.objects.get(username="ann").groups.add(Group.objects.get(name="Editors"))`;

const PORTS = ['', '{}', '{ login: true }', '{ staff: true }', '{ asView: true }'];

test('Wagtail and django-allauth', { skip: !pythonHas('wagtail') }, async (t) => {
  const project = workshop(t, {
    'wagtail_site.py': beside('wagtail_site.py'),
    'harbour/settings.py': appending(SETTINGS),
  });
  const origin = await startGunicorn(t, project, '--workers', '2');
  const env = { ...process.env, DATABASE: project.at('db.sqlite3') };
  execFileSync(PYTHON, ['-B', 'manage.py', 'shell', '-c', MAKE_EDITOR], { cwd: project.folder, env });
  succeeds(project.importDjango('--origin', origin));
  const source = project.read('urls.ts');
  const { Express } = FRAMEWORKS;

  // Each route that its own sample path leads to
  const urls = project.compile();
  const routes = internal
    .engineOf(urls)
    .table.endpoints.flatMap(({ constraints, destination, qualifiedName, entry }) => {
      const url = internal.samplePathOf(constraints).replaceAll('/./', '/1/');
      const title = `'${destination.route}'${qualifiedName ? ` (${qualifiedName})` : ''} `;
      return !entry.mounts && urls.match(url)?.route === destination.route ? [{ url: encodeURI(url), title }] : [];
    });
  assert.ok(routes.length > 250, `only ${routes.length} routes`);

  const toDjango = await serve(t, Express, forDjango.forwardTo(origin));
  const visitors = { nobody: toDjango(), member: await toDjango().as('bob'), editor: await toDjango().as('ann') };
  const refused = [];
  for (const [who, send] of Object.entries(visitors)) {
    const cookie = send.cookies.sessionid ? `sessionid=${send.cookies.sessionid}` : '';
    for (const route of routes)
      for (const request of [{ headers: { cookie } }, { headers: { cookie }, body: '' }]) {
        const { status, headers } = await send(route.url, { ...request, headers: { cookie, 'x-witness': '1' } });
        const counts = request.body === undefined || headers['x-takes-forms'] === 'yes';
        if (headers['x-reached'] === 'no' && counts) refused.push({ ...route, who, request, status, headers });
      }
  }
  t.diagnostic(`${routes.length} routes, on which Django's guards refused ${refused.length} requests`);
  assert.ok(refused.length > 2 * routes.length);

  for (const [index, options] of PORTS.entries())
    await t.test(`ported with ${options || 'a plain view'}`, async (inner) => {
      const port = options ? `[askDjango('${origin}', ${options}), view]` : 'view';
      const head = `import { askDjango } from '@urlconf/django';\nconst view = (_: any, res: any) => res.send('Ported');`;
      project.write('urls.ts', `${head}\nvoid askDjango;\n${source.replace(/, django(?=[,)])/g, `, ${port}`)}`);
      const { status, stdout } = project.importDjango('--check');
      assert.equal(status, 1);
      const isAccepted = ({ title }) => !stdout.includes(`\n  ${title}`);
      inner.diagnostic(`--check accepts ${routes.filter(isAccepted).length}`);
      assert.ok(routes.some(isAccepted));

      project.write(`port${index}.ts`, project.read('urls.ts'));
      project.transpile(`port${index}.ts`);
      const { urlpatterns } = createRequire(project.at('urls.js'))(`./port${index}.js`);
      const send = (await serve(inner, Express, Express.djangoRouter(urlpatterns)))();
      for (const { url, who, request, status, headers } of refused.filter(isAccepted)) {
        const answer = await send(url, request);
        const label = `${who} at ${url}, ${request.body === undefined ? 'GET' : 'POST'}`;
        assert.notEqual(answer.text, 'Ported', label);
        if (options.includes('asView'))
          assert.deepEqual([answer.status, answer.headers.location], [status, headers.location], label);
      }
    });
});
