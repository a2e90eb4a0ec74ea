import assert from 'node:assert/strict';
import { test } from 'node:test';
import forDjango from '../../packages/django/dist/index.js';
import { beside, portedProject } from './ported.mjs';
import { pythonHas } from './python.mjs';
import { FRAMEWORKS, serve, startGunicorn, startUvicorn } from './servers.mjs';
import { appending, workshop } from './workshop.mjs';

const { askDjango, forwardTo } = forDjango;

const HAS_NINJA = pythonHas('ninja');
const GUARDED = [
  ...`login own-login staff test permission own both no-wraps profile/bob form object post mixed tested by-method
    computed function admins async by-path/a%20%C3%A9 people people/1 people/9 people/report decorated/export`.split(
    /\s+/,
  ),
  ...(pythonHas('django.middleware.csp') ? ['async-login', 'async-class'] : []),
  ...(pythonHas('guardian') ? ['guardian'] : []),
  ...(HAS_NINJA ? ['ninja/pages', 'ninja/decorated', 'ninja/async'] : []),
];

/** Every path is ported, but a request with X-Original goes to Django as it did before. */
function siteOn(t, framework, origin, { options = { asView: true }, routes = () => [], ...rest } = {}) {
  const { djangoRouter, path, view, parseForm } = framework;
  const django = forwardTo(origin);
  const ported = [
    parseForm,
    askDjango(origin, options),
    view(({ django }) => ({ node: django.user?.username ?? null })),
  ];
  const router = djangoRouter([path('login/', django), ...routes(ported), path('<path:rest>', ported)], {
    handlerDefault: view((_, error) => error.message),
    onError() {},
    ...rest,
  });
  const original = djangoRouter([path('<path:rest>', django)]);
  const choose = (request, ...others) => (request.headers['x-original'] ? original : router)(request, ...others);
  return serve(t, framework, choose);
}

const ORIGINAL = { 'x-original': '1' };

/** The part of a refusal that must not differ. REST framework's HTML, and the debug pages, differ from time to time. */
const gist = ({ status, headers, text }) => [status, headers.location, headers['www-authenticate'], text];

for (const [server, start] of Object.entries({ gunicorn: startGunicorn, uvicorn: startUvicorn }))
  test(`on ${server}`, async (t) => {
    const project = portedProject(t);
    const origin = await start(t, project);
    const bodies = () => project.read('bodies.log').length;

    for (const [name, framework] of Object.entries(FRAMEWORKS)) {
      const browser = await siteOn(t, framework, origin, {
        routes: (ported) => [framework.path('half/', ported, { name: 'open' })],
      });
      const [nobody, bob, ann] = [browser(), await browser().as('bob'), await browser().as('ann')];
      await nobody('/login/');

      await t.test(`${name}: each visitor gets what the original route gives, and no body runs`, async () => {
        const visitors = [[nobody], [bob], [ann], ...['ann', 'bob', 'eve'].map((each) => [nobody, `Bearer ${each}`])];
        for (const route of GUARDED) {
          const outcomes = new Set();
          for (const [send, authorization] of visitors) {
            const form = `do=delete&csrfmiddlewaretoken=${send.cookies.csrftoken}`;
            for (const request of [{}, { method: 'HEAD' }, { body: form }, { body: 'do=delete' }]) {
              const url = `/g/${route}/?say=a+b${send === ann ? '' : '&say=%26'}`;
              const headers = authorization ? { authorization } : {};
              const before = bodies();
              const ported = await send(url, { ...request, headers });
              const label = JSON.stringify([url, send.cookies, headers, request, ported.text]);
              assert.equal(bodies(), before, label);
              const original = await send(url, { ...request, headers: { ...headers, ...ORIGINAL } });
              const isAdmitted = bodies() > before;
              outcomes.add(isAdmitted);
              if (!isAdmitted) assert.deepEqual(gist(ported), gist(original), label);
              else assert.match(`${ported.status} ${ported.text}`, request.method ? /^200 $/ : /^200 \{"node":/, label);
            }
          }
          assert.equal(outcomes.size, route === 'people/9' ? 1 : 2, `${route} both admits and refuses`);
        }
      });

      await t.test(`${name}: the user is the one whom the view's authenticator found`, async () => {
        for (const route of ['function', 'people', ...(HAS_NINJA ? ['ninja/pages'] : [])])
          assert.equal(
            (await bob(`/g/${route}/`, { headers: { authorization: 'Bearer ann' } })).text,
            '{"node":"ann"}',
          );
      });

      await t.test(`${name}: a view that cannot be asked gives a 502 with the cure`, async () => {
        const before = bodies();
        for (const [url, cure, request] of [
          ['/unmarked/', /ported_urls.unmarked has no marker for GET. Put @urlconf_visitor.ported on the function/],
          ['/unmarked/', /no marker for OPTIONS/, { method: 'OPTIONS' }],
          ['/outermost/', /@ported stands above another decorator/],
          ['/whole/', /Half has no marker for POST/, { body: '' }],
          ['/half/', /Node took the URL to 'open', and Django to 'ported_urls.Half'/],
          ['/as-text/', /turned the marker's empty response into a 200/],
          ['/gone/', /No route takes this URL/],
          ['/urlconf.visitor', /visitor has no marker/],
        ]) {
          const { status, text } = await ann(url, request);
          assert.match(`${status} ${text}`, new RegExp(`^502 .*${cure.source}`));
        }
        assert.equal(bodies(), before);
      });

      await t.test(`${name}: a bad host and a long query are the client's doing`, async () => {
        assert.equal((await nobody('/open/', { headers: { host: 'other.test' } })).status, 400);
        const { status } = await nobody(`/open/?q=${'a'.repeat(9000)}`);
        assert.ok(server === 'uvicorn' ? status === 200 : status === 400 || status === 431, String(status));
      });
    }

    await t.test("a question leaves nothing in Django's cache", async (inner) => {
      const send = (await siteOn(inner, FRAMEWORKS.Express, origin))();
      assert.equal((await send('/cached/')).text, '{"node":null}');
      assert.equal((await send('/cached/', { headers: ORIGINAL })).text, "Django's body");
    });

    await t.test('the other options add to the view, and the routed path is the one that is judged', async (inner) => {
      const browser = await siteOn(inner, FRAMEWORKS.Express, origin, { options: { asView: true, staff: true } });
      assert.equal((await browser()('/open/')).headers.location, '/admin/login/?next=/open/');
      assert.equal((await (await browser().as('ann'))('/open/')).status, 200);

      const { djangoRouter, path, view } = FRAMEWORKS.Express;
      const rewrite = (req, _res, next) => ((req.url = '/g/staff/'), next());
      const router = djangoRouter([path('g/staff/', [askDjango(origin, { asView: true }), view(() => 'Staff')])]);
      assert.equal((await (await serve(inner, FRAMEWORKS.Express, rewrite, router))()('/open/')).status, 302);
    });

    if (HAS_NINJA)
      await t.test("django-ninja's schema does not refuse a body that Node has yet to read", async (inner) => {
        const send = (await siteOn(inner, FRAMEWORKS.Express, origin))();
        const put = (name) =>
          send('/g/ninja/note/', {
            method: 'PUT',
            body: '{"do":"it"}',
            headers: { 'content-type': 'application/json', authorization: `Bearer ${name}` },
          });
        assert.deepEqual([(await put('bob')).text, (await put('eve')).status], ['{"node":"bob"}', 401]);
      });
  });

test('under FORCE_SCRIPT_NAME, the login leads back to the same URL', async (t) => {
  const origin = await startGunicorn(t, portedProject(t, 'FORCE_SCRIPT_NAME = "/app"'));
  for (const scriptPrefix of ['/app', undefined]) {
    const send = (await siteOn(t, FRAMEWORKS.Express, origin, { scriptPrefix }))();
    assert.equal((await send('/g/login/?a=1')).headers.location, '/app/login/?next=/app/g/login/%3Fa%3D1');
    assert.equal((await send('/g/by-path/x/')).text, 'Not under /app/g/by-path/x/');
  }
});

for (const [lack, settings] of [
  ['missing', 'MIDDLEWARE = MIDDLEWARE[1:]'],
  ['not first', 'MIDDLEWARE = MIDDLEWARE[1:] + MIDDLEWARE[:1]'],
])
  test(`with the middleware ${lack}, no visitor gets in`, async (t) => {
    const browser = await siteOn(t, FRAMEWORKS.Koa, await startGunicorn(t, portedProject(t, settings)));
    const { status, text } = await browser()('/open/');
    assert.match(`${status} ${text}`, /^502 .*VisitorMiddleware.* first in MIDDLEWARE/);
  });

test('the released copy of urlconf_visitor.py serves the released options, and admits nobody for the new ones', async (t) => {
  const project = workshop(t, {
    'urlconf_visitor.py': `${beside('released/urlconf_visitor.py')}\nported = lambda view: view\n`,
    'harbour/settings.py': appending('MIDDLEWARE = [name for name in MIDDLEWARE if "urlconf" not in name]'),
  });
  const origin = await startGunicorn(t, project);
  const answerTo = async (options, name, request) => {
    const browser = await siteOn(t, FRAMEWORKS.Express, origin, { options });
    const { status, text } = await (name ? await browser().as(name) : browser())('/notices/', request);
    return `${status} ${text}`;
  };
  assert.equal(await answerTo({ login: true }, 'bob'), '200 {"node":"bob"}');
  assert.equal(await answerTo({ login: true }), '302 ');
  assert.match(await answerTo({ permissions: ['auth.view_group'] }, 'bob'), /^403/);
  assert.match(await answerTo({}, 'bob', { body: '' }), /^403/);
  assert.match(await answerTo({ asView: true }), /^502 .*old copy of urlconf_visitor.py.*for asView/);
  assert.match(await answerTo({ staff: true }, 'bob'), /^502 .*old copy of urlconf_visitor.py.*for staff/);
});
