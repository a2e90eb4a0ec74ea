import { host, Http404, include, path, route, scheme } from '@urlconf/core';
import { onEveryFramework, throwing } from './frameworks';

onEveryFramework(({ djangoRouter, serve, echo, say }) => {
  const admin = [path('', echo, { name: 'index' }), path('users/<int:id>/', echo, { name: 'user' })];
  const table = [
    path('', echo, { name: 'home' }),
    path('admin/', include(admin, { appName: 'admin' })),
    route(host('api.example.org'), include([path('a/', echo), path('b/', echo)])),
    path('pay/', echo, { constraints: scheme('https') }),
    path('gone/', throwing(new Http404('No <b>such</b> post')), { name: 'gone' }),
  ];
  const start = () => serve(djangoRouter(table, { debug: true, handler404: say('handled') }));

  test('lists every branch, with what refused it, and the closest first', async () => {
    const { body } = await (
      await start()
    ).http
      .get('/admn/users/7/?q=1')
      .accept('json')
      .expect(404)
      .expect('Vary', 'Accept');
    expect(body).toMatchObject({
      method: 'GET',
      path: '/admn/users/7/',
      url: expect.stringMatching(/^http:.*\/7\/\?q=1$/),
    });
    expect(body.closest[0]).toMatchObject({ chain: ['admin/', 'users/<int:id>/'], name: 'admin:user' });
    expect(body.tried.map(({ pattern, reason }: any) => `${pattern}: ${reason}`)).toEqual([
      ': the path differs',
      'admin/: the prefix differs',
      'admin/users/<int:id>/: the prefix differs',
      'host(api.example.org) a/: refused by host(api.example.org)',
      'host(api.example.org) b/: refused by host(api.example.org)',
      'scheme(https) pay/: refused by scheme(https)',
      'gone/: the path differs',
    ]);
  });

  test('is HTML otherwise, and names the options', async () => {
    const { text } = await (
      await start()
    ).http
      .get('/b/')
      .expect(404)
      .expect('Content-Type', 'text/html; charset=utf-8');
    expect(text).toMatch(
      /debug: true[^]*fallthrough[^]*Closest misses[^]*b\/[^]*7 patterns tried[^]*users\/&lt;int:id&gt;\//,
    );
  });

  test("shows a thrown Http404's message, and its route", async () => {
    const { text } = await (await start()).http.get('/gone/').expect(404);
    expect(text).toMatch(/<code>gone\/<\/code> \(gone\)[^]*No &lt;b&gt;such&lt;\/b&gt; post/);
  });

  test('escapes markup in the path and the query', async () => {
    const { text, headers } = await (await start()).raw('/<script>%3Cimg%20src=x%3E"?<script>');
    expect(text).not.toMatch(/<script|<img/);
    expect(text).toContain('&lt;script&gt;&lt;img src=x&gt;&quot;');
    expect(headers['content-security-policy']).toContain("default-src 'none'");
  });

  test('is never switched on by the environment', async () => {
    jest.replaceProperty(process, 'env', { ...process.env, NODE_ENV: 'development', DEBUG: '' });
    await (await serve(djangoRouter(table, { fallthrough: false }))).http.get('/x').expect(404, 'Not Found');
  });

  test('findings are printed once, at start-up, and only with debug', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation();
    const shadowed = [path('<a>/', echo), path('new/', echo)];
    djangoRouter(shadowed);
    await (await serve(djangoRouter(shadowed, { debug: true }))).http.get('/x/y').expect(404);
    expect(warn.mock.calls).toEqual([[expect.stringContaining("unreachable-route 'new/'")]]);
  });
});
