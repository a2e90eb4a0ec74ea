import {
  host,
  i18nPatterns,
  include,
  method,
  mount,
  path,
  PermissionDenied,
  rePath,
  route,
  uriTemplate,
} from '@urlconf/core';
import fc from 'fast-check';
import { SEED } from '../seed';
import { onEveryFramework, throwing } from './frameworks';

onEveryFramework(({ djangoRouter, serve, view, at, echo, say, nodeTest, isFetch }) => {
  /** The server that makes a Request has already resolved dot segments and backslashes, and refused other schemes. */
  const reaching = <Row extends [string, ...any[]]>(rows: Row[]) =>
    rows.filter(([target]) => !isFetch || !/\\|^ftp:|\/(\.|%2e){1,2}(\/|$)/.test(target));

  const deny = throwing(new PermissionDenied());

  describe('a needless escape never slips past a guard', () => {
    const resolver = {
      resolve: (rest: string) => (rest === 'staff/list/' ? { view: say('secret') } : null),
      describe: () => '',
    };

    test.each([
      ['path', path('staff/list/', say('secret'))],
      ['include', path('staff/', include([path('<a>/', say('secret'))]))],
      ['rePath', rePath('^(?:staff|admin)/(?P<a>\\w+)/$', say('secret'))],
      ['rePath with a set', rePath('^[sS]taff[/]list/$', say('secret'))],
      ['rePath with a backreference', rePath('^staff/(l)ist/\\1?$', say('secret'))],
      ['RegExp', rePath(/^staff\/(\w+)\/$/i, say('secret'))],
      ['uriTemplate', route(uriTemplate('staff/{a}/'), say('secret'))],
      ['a resolver', path('', include(resolver))],
      ['mount', mount('staff/', say('secret'))],
    ])('%s', async (_, entry) => {
      const guarded = await serve(at('/staff', deny), djangoRouter([entry]));
      for (const target of ['/%73taff/list/', '/staff%2Flist/', '/%73taff/list'])
        expect((await guarded.raw(target)).status).toBe(404);
      expect((await (await serve(djangoRouter([entry]))).raw('/staff/list/')).text).toBe('secret');
    });

    test('nor does a doubled slash under a mount, or an odd authority', async () => {
      const site = await serve(at('/api/staff', deny), at('/api', djangoRouter([path('staff/list/', say('secret'))])));
      for (const target of ['/api//staff/list/', 'http://h;x/api/staff/list/', '/api/staff\\list/#']) {
        expect((await site.raw(target)).text).not.toContain('secret');
      }
    });
  });

  describe('values', () => {
    const table = [
      path('tags/<t>/', echo),
      path('files/<path:t>/', echo),
      path('two/<t>-<u>', echo),
      path('n/<int:t>/', echo),
      path('menü/', say('{}')),
      path('50%/', say('{}')),
      path("it's/", say('{}')),
      rePath('^re/(?P<t>[\\w.@]+)/$', echo),
      rePath(/^js\/(?<t>[\w.@]+)\/$/, echo),
      rePath('^any/.+/$', say('{}')),
      route(uriTemplate('uri/{t}'), echo),
    ];

    test.each(
      reaching([
        ['/tags/a%40b.org/', { t: 'a@b.org' }],
        ['/re/a%40b.org/', { t: 'a@b.org' }],
        ['/js/a%40b.org/', { t: 'a@b.org' }],
        ['/uri/a%40b.org', { t: 'a@b.org' }],
        ['/any/a%40b.org/', {}],
        ['/tags/50%25/', { t: '50%' }],
        ['/tags/50%/', { t: '50%' }],
        ['/tags/%zz%20/', { t: '%zz ' }],
        ['/tags/%2541/', { t: '%41' }],
        ['/tags/a+b\\c/', { t: 'a+b\\c' }],
        ['/tags/%F0%9F%98%80%2E/', { t: '😀.' }],
        ['/files/tcp%2Fip/', { t: 'tcp/ip' }],
        ['/two/a-b%2Dc', { t: 'a', u: 'b-c' }],
        ['/n/%31/', { t: 1 }],
        ['/men%C3%BC/', {}],
        ['/men%c3%bc/', {}],
        ['/50%25/', {}],
        ['/tags/a/#b?c', { t: 'a' }],
        ['http://other.example/tags/a\\b/?q', { t: 'a\\b' }],
        ["http://other.example/it's/", {}],
      ]),
    )('%s gives %j', async (target, params) => {
      expect(JSON.parse((await (await serve(djangoRouter(table))).raw(target)).text)).toEqual(params);
    });

    test.each(['/tags/tcp%2Fip/', '/n/9007199254740993/', '/none/%C3%28/', '/none/%00', '/none/../', '/n/%ff/'])(
      '%s is an ordinary miss',
      async (target) => {
        expect(await (await serve(djangoRouter(table), say('later'))).raw(target)).toMatchObject({
          status: 200,
          text: 'later',
        });
      },
    );

    test.each(
      reaching([
        ['/tags/%C3%28/', 'UTF-8'],
        ['/tags/%C0%AF/', 'UTF-8'],
        ['/tags/%ED%A0%80/', 'UTF-8'],
        ['/tags/a%00/', 'NUL'],
        ['/tags/%2e%2e/', 'dot segment'],
        ['/tags/./', 'dot segment'],
        ['/tags/..', 'dot segment'],
        ['/files/a%2F..%2Fb/', 'dot segment'],
        ['ftp://h/tags/a/', 'not a valid URL'],
      ]),
    )('%s gets 400 naming the cause', async (target, cause) => {
      expect(await (await serve(djangoRouter(table))).raw(target)).toMatchObject({
        status: 400,
        text: expect.stringContaining(cause),
      });
      const handled = await serve(djangoRouter(table, { handler400: view((_, error) => `handled: ${error.message}`) }));
      expect(await handled.raw(target)).toMatchObject({
        status: 400,
        text: expect.stringMatching(`^handled.*${cause}`),
      });
    });
  });

  nodeTest('absolute-form targets work under a mount, and * matches nothing', async () => {
    const site = await serve(
      at('/api', djangoRouter([path('', say('root')), path('x/', say('x'))])),
      djangoRouter([rePath('', say('any'))]),
      say('later'),
    );
    expect((await site.raw('http://h/api/x/?y=1')).text).toBe('x');
    expect((await site.raw('http://h/api')).headers.location).toBe('/api/');
    expect((await site.raw('http://h')).text).toBe('any');
    expect((await site.raw('*', { method: 'OPTIONS' })).text).toBe('later');
  });

  test.each(
    reaching([
      ['//other.example', '/%2Fother.example/', '/other.example'],
      ['///other.example', '/%2F/other.example/', '//other.example'],
      ['/\\other.example', '/%5Cother.example/', '\\other.example'],
      ['/%09/other.example', '/%09/other.example/', '\t/other.example'],
    ]),
  )('the redirect for %s stays on this site, and arrives', async (target, location, p) => {
    const site = await serve(djangoRouter([path('<path:p>/', echo)]));
    expect((await site.raw(target)).headers.location).toBe(location);
    expect(JSON.parse((await site.raw(location)).text)).toEqual({ p });
  });

  test('a long path gets 414, and a long query does not', async () => {
    const toBeTried = jest.fn(() => null);
    const table = [
      route({ match: toBeTried, construct: () => true, describe: () => '' }, echo),
      path('<path:p>', echo),
    ];
    await (await serve(djangoRouter(table))).http.get(`/${'a'.repeat(8192)}`).expect(414, 'URI Too Long');
    expect(toBeTried).not.toHaveBeenCalled();
    const short = await serve(djangoRouter(table, { maxPathLength: 4 }));
    await short.http.get('/abc?long-query').expect(200);
    await short.http.get('/abcd').expect(414);
  });

  test('a long near miss is answered, with its slash retry and its debug page', async () => {
    const site = await serve(djangoRouter([path('r/<a>-<b>-<c>-<d>/', echo)], { debug: true }));
    await site.http.get(`/r/${'-'.repeat(8000)}/x`).expect(404);
    await site.http.get(`/r/${'-%2D'.repeat(2000)}`).expect(301);
  });

  test('no production response repeats the path', async () => {
    const table = [
      path('r/<a>/', echo),
      path(
        'lookup/<a>',
        view((r) => router.dispatcher.resolve(`/${r.params.a}`)),
      ),
    ];
    const router = djangoRouter(table, { fallthrough: false });
    const site = await serve(router);
    for (const target of ['/<b>NOTICE', '/r/NOTICE', '/r/NOTICE%00/', '/lookup/NOTICE', `/NOTICE${'a'.repeat(9000)}`]) {
      expect((await site.raw(target)).text).not.toContain('NOTICE');
    }
  });

  test('whatever reverse builds arrives with the same values', async () => {
    const value = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.string({ unit: fc.constantFrom(...'/.%\\?#;+ 2Fe-\n\0', '\ud800') }),
    );
    let arrived = 0;
    for (const text of ['<a>', '<path:a>', 'x y/<a>.txt', 'ü%/<path:a>/<int:n>/']) {
      const router = djangoRouter([path(text, echo, { name: 'it' })], { scriptPrefix: '/api' });
      const site = await serve(at('/api', router));
      const arrives = fc.asyncProperty(value, fc.maxSafeNat(), async (a, n) => {
        const params = text.includes('int') ? { a, n } : { a };
        const url = router.reverse.maybe('it', params);
        if (url === undefined) return;
        // Through URL, as a browser would send it.
        expect(JSON.parse((await site.raw(new URL(url, 'http://h').pathname)).text)).toEqual(params);
        arrived++;
      });
      await fc.assert(arrives, { seed: SEED, numRuns: 60 });
    }
    expect(arrived).toBeGreaterThan(100);
  });

  test('any request target gets an answer, never a 500, and never a way off the site', async () => {
    const inner = [path('a/<int:n>/', echo), path('m', echo, { constraints: method('PUT') }), mount('s/', say('s'))];
    const table = [
      route(host('<t>.test'), include(inner)),
      ...i18nPatterns(inner, { languages: ['en'] }),
      rePath('^[^a]*/$', echo),
    ];
    const site = await serve(djangoRouter(table, { debug: true }));
    const piece = fc.constantFrom(
      ...'//\\%?#.*@:;<"a1ms',
      '..',
      '%2e',
      '%2F',
      '%00',
      '%C3',
      '%A9',
      '%ff',
      'en/',
      'a/1',
      'http://h',
    );
    const targets = fc.tuple(
      fc.constantFrom('/', '/', '/', 'http://h/', '*'),
      fc.string({ unit: piece, maxLength: 6 }),
    );
    const headers = fc.record({
      host: fc.constantFrom('x.test', 'a b', '[', 'h:99999'),
      'accept-language': fc.constantFrom('en', ';q=', '*,'),
      accept: fc.constantFrom('*/*', '/;"'),
    });
    const answered = fc.asyncProperty(targets, headers, async (parts, headers) => {
      const answer = await site.raw(parts.join(''), { headers });
      expect(answer.status).toBeLessThan(500);
      expect(new URL(answer.headers.location ?? '/', 'http://here.test').host).toBe('here.test');
    });
    await fc.assert(answered, { seed: SEED, numRuns: 300 });
  });
});
