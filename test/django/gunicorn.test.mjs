import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { test } from 'node:test';
import tls from 'node:tls';
import forDjango from '../../packages/django/dist/index.js';
import { FRAMEWORKS, serve, startGunicorn } from './servers.mjs';
import { appending, workshop } from './workshop.mjs';

const { askDjango, forwardTo } = forDjango;

const SETTINGS = `
DEBUG = False
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
MIDDLEWARE = ["django.middleware.security.SecurityMiddleware", *MIDDLEWARE[1:], "strict_middleware.Bans"]
SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
SECURE_HSTS_SECONDS = 60`;
const URLS = `
from django.http import Http404, HttpResponse
from django.views.decorators.csrf import csrf_exempt
def page(request, page):
    if page != "welcome":
        raise Http404
    return HttpResponse("Welcome")
urlpatterns += [path("echo/", csrf_exempt(lambda request: HttpResponse(request.body))), path("<path:page>/", page)]`;
const VISITOR = '    path("", include("urlconf_visitor")),\n';

const inLanguages = (urls) => urls.replace(VISITOR, '').replace('i18n_patterns(', `i18n_patterns(${VISITOR}`);

const projectWith = (t, { settings = '', urls = (text) => text } = {}) =>
  workshop(t, {
    'strict_middleware.py': fs.readFileSync(`${import.meta.dirname}/strict_middleware.py`, 'utf8'),
    'harbour/settings.py': appending(`${SETTINGS}\n${settings}`),
    'harbour/urls.py': (text) => urls(appending(URLS)(text)),
  });

function siteOn(t, framework, origin) {
  const { djangoRouter, path, view, parseForm } = framework;
  const django = forwardTo(origin, { buffer: 100 });
  const ported = (options) => [parseForm, askDjango(origin, options), view((request) => request.django)];
  const routes = [
    path('open/', ported()),
    path('de/offen/', ported()),
    path('members/<path:rest>', ported({ login: true })),
    path('groups/', ported({ permissions: ['auth.view_group'] })),
    path('hook/', ported({ csrfExempt: true })),
    path('unparsed/', ported().slice(1)),
    path('<path:page>/', django),
  ];
  return serve(
    t,
    framework,
    djangoRouter(routes, { fallthrough: true, handlerDefault: view((_, error) => error.message) }),
    django,
  );
}

async function onBoth(t, origin, suite) {
  for (const [name, framework] of Object.entries(FRAMEWORKS))
    await t.test(name, async (inner) => suite(inner, await siteOn(inner, framework, origin)));
}

const visitorIn = ({ status, text }) => (assert.equal(status, 200, text), JSON.parse(text));

test('on gunicorn', async (t) => {
  await onBoth(t, await startGunicorn(t, projectWith(t)), async (t, browser) => {
    await t.test('a large POST that Django refuses unread gets its 403 every time', async () => {
      const send = browser();
      for (let n = 0; n < 20; n++)
        assert.match((await send('/login/', { body: 'x'.repeat(400_000) })).text, /CSRF verification failed/);
    });

    await t.test('a chunked body arrives, and Django decides on its own redirects', async () => {
      const send = browser();
      assert.equal(
        (await send('/echo/', { body: 'whole', headers: { 'transfer-encoding': 'chunked' } })).text,
        'whole',
      );
      assert.equal((await send('/welcome')).headers.location, '/welcome/');
    });

    await t.test('login and permissions give what the decorators give', async () => {
      const [nobody, bob, ann] = [browser(), await browser().as('bob'), await browser().as('ann')];
      const url = '/members/a%20%C3%A9/b?q=1&r=%26';
      const { status, headers } = await nobody(url);
      assert.deepEqual([status, new URL(headers.location, 'http://localhost').searchParams.get('next')], [302, url]);
      assert.equal((await nobody('/groups/')).headers.location, '/login/?next=/groups/');
      assert.equal(visitorIn(await nobody('/open/')).user, null);
      assert.equal(visitorIn(await bob(url)).user.username, 'bob');
      assert.equal((await bob('/groups/')).status, 403);
      assert.equal((await bob('/groups/', { method: 'HEAD' })).status, 403);
      assert.deepEqual(visitorIn(await ann('/groups/')).user, {
        id: 2,
        username: 'ann',
        isStaff: true,
        isSuperuser: false,
      });
      await ann('/logout/', { body: `csrfmiddlewaretoken=${visitorIn(await ann('/open/')).csrfToken}` });
      assert.equal((await ann('/groups/')).status, 302);
    });

    await t.test("an unsafe method gets Django's CSRF check", async () => {
      const send = browser();
      const token = visitorIn(await send('/open/')).csrfToken;
      const statusOf = async (options, url = '/open/') => (await send(url, { body: '', ...options })).status;
      const secure = { 'x-forwarded-proto': 'https', 'x-csrftoken': token };
      assert.deepEqual(
        [
          await statusOf({ body: `a=1&csrfmiddlewaretoken=${token}` }),
          await statusOf({ method: 'DELETE', headers: { 'x-csrftoken': token } }),
          await statusOf({ headers: { ...secure, referer: 'https://localhost/form' } }),
          await statusOf({}, '/hook/'),
          await statusOf({}),
          await statusOf({ method: 'PUT', body: `csrfmiddlewaretoken=${'a'.repeat(64)}` }),
          await statusOf({ body: 'csrfmiddlewaretoken=%E2%82%AC%0D%0A' }),
          await statusOf({ headers: { ...secure, referer: 'https://other.test/', origin: 'https://other.test' } }),
          (await browser()('/open/', { body: `csrfmiddlewaretoken=${token}` })).status,
        ],
        [200, 200, 200, 200, 403, 403, 403, 403, 403],
      );
    });

    await t.test("Django's cookies, security headers, language and middleware count", async () => {
      const send = browser();
      const { headers } = await send('/open/', { headers: { 'x-forwarded-proto': 'https' } });
      assert.deepEqual(
        [headers['x-frame-options'], headers['strict-transport-security'], headers['cache-control']],
        ['DENY', 'max-age=60', undefined],
      );
      assert.match(`${headers.vary} ${headers['set-cookie']}`, /Cookie.* csrftoken=/);
      assert.equal(visitorIn(await send('/de/offen/')).language, 'de');
      assert.equal(visitorIn(await send('/open/', { headers: { 'accept-language': 'de' } })).language, 'de');
      send.cookies.banned = '1';
      assert.equal((await send('/open/')).text, 'Banned');
      assert.match((await browser()('/open/', { headers: { host: 'other.test' } })).text, /ALLOWED_HOSTS/);
    });

    await t.test('the shipped view cannot be reached through forwardTo', async () => {
      const send = await browser().as('ann');
      const question = JSON.stringify({ nonce: 'n', url: '/', login: false, permissions: [], csrfExempt: true });
      const headers = { 'x-urlconf-question': question, x_urlconf_question: question };
      for (const url of [
        '/urlconf.visitor',
        '/urlconf%2Evisitor?',
        '/%75rlconf.visitor',
        'http://localhost/urlconf.visitor',
        '//urlconf.visitor',
      ])
        assert.doesNotMatch((await send(url, { headers })).text, /csrfToken/);
      assert.equal((await send('/urlconf.visitor', { headers })).headers['x-urlconf-answer'], undefined);
    });
  });
});

test('a form that has not been parsed is refused, and the log says why', async (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  const send = (await siteOn(t, FRAMEWORKS.Express, await startGunicorn(t, projectWith(t))))();
  const body = `csrfmiddlewaretoken=${visitorIn(await send('/open/')).csrfToken}`;
  assert.equal((await send('/unparsed/', { body })).status, 403);
  assert.match(warn.mock.calls[0].arguments[0], /Put the body parser before askDjango/);
});

test('inside i18n_patterns, under LoginRequiredMiddleware, with the token in the session and no CSRF middleware', async (t) => {
  const project = projectWith(t, {
    settings: `CSRF_USE_SESSIONS = True
MIDDLEWARE = [name for name in MIDDLEWARE if "csrf" not in name] + ["strict_middleware.LoginRequiredMiddleware"]`,
    urls: (text) => inLanguages(text).replace(', path("<path:page>/", page)', ''),
  });
  await onBoth(t, await startGunicorn(t, project, '--threads', '2'), async (_, browser) => {
    const send = browser();
    const { user, csrfToken } = visitorIn(await send('/open/'));
    assert.equal(user, null);
    assert.equal((await send('/members/a')).headers.location, '/login/?next=/members/a');
    assert.equal((await send('/open/', { body: `csrfmiddlewaretoken=${csrfToken}` })).status, 200);
    assert.equal((await send('/open/', { body: '' })).status, 403);
  });
});

test('inside i18n_patterns and beside a catch-all, the origin names the language', async (t) => {
  const origin = await startGunicorn(t, projectWith(t, { urls: inLanguages }));
  const { djangoRouter, path, view } = FRAMEWORKS.Express;
  const routes = ['', '/en'].map((prefix) =>
    path(`at${prefix}`, [askDjango(origin + prefix), view((request) => request.django)]),
  );
  const send = (await serve(t, FRAMEWORKS.Express, djangoRouter(routes, { handlerDefault: view(() => 'Refused') })))();
  assert.equal((await send('/at')).status, 502);
  assert.equal(visitorIn(await send('/at/en')).user, null);
});

test('without the shipped view, no visitor gets in', async (t) => {
  await onBoth(
    t,
    await startGunicorn(t, projectWith(t, { urls: (text) => text.replace(VISITOR, '') })),
    async (_, browser) => {
      const { status, text } = await browser()('/open/');
      assert.equal(status, 502);
      assert.match(text, /urlconf_visitor.*first in urlpatterns/);
    },
  );
});

test("over TLS, the certificate is checked against the origin's name", async (t) => {
  const project = projectWith(t, { settings: 'ALLOWED_HOSTS = ["*"]' });
  const [key, cert] = ['key.pem', 'cert.pem'].map(project.at);
  const subject = ['-subj', '/CN=localhost', '-addext', 'subjectAltName=DNS:localhost'];
  execFileSync('openssl', ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-keyout', key, '-out', cert, ...subject], {
    stdio: 'ignore',
  });
  const { connect } = tls;
  t.mock.method(tls, 'connect', (options) => connect({ ...options, ca: fs.readFileSync(cert), family: 4 }));
  const byAddress = await startGunicorn(t, project, '--keyfile', key, '--certfile', cert);

  await onBoth(t, byAddress.replace('127.0.0.1', 'localhost'), async (_, browser) => {
    const [send, headers] = [browser(), { host: 'shop.test' }];
    assert.equal((await send('/welcome/', { headers })).text, 'Welcome');
    assert.equal(visitorIn(await send('/open/', { headers })).user, null);
    for (let n = 0; n < 5; n++) assert.equal((await send('/login/', { body: 'x'.repeat(400_000) })).status, 403);
  });
  await onBoth(t, byAddress, async (_, browser) =>
    assert.match((await browser()('/welcome/')).text, /does not match certificate/),
  );
});
