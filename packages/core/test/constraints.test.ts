import {
  createDispatcher,
  host,
  ImproperlyConfigured,
  include,
  method,
  path,
  route,
  scheme,
  uriTemplate,
  type Constraint,
  type Resolver,
} from '@urlconf/core';
import { named, table, view } from './support';

describe('host', () => {
  test.each([
    ['My.Example.org', 'my.EXAMPLE.org:8080', {}],
    ['my.example.org', 'my.example.org.', {}],
    ['example.org', 'my.example.org', undefined],
    ['example.org', 'example.org.evil.test', undefined],
    ['example.org', 'u@example.org', undefined],
    ['example.org', undefined, undefined],
    ['example.org:8080', 'example.org', undefined],
    ['example.org:443', 'example.org', {}],
    ['[::1]:80', '[::1]:80', {}],
    ['<slug:Tenant>.example.org', 'ACME.example.org', { Tenant: 'acme' }],
    ['<t>.example.org', 'a.b.example.org', undefined],
    ['<path:t>.example.org', 'a.b.example.org', undefined],
    ['db<int:n>.<zone>', 'db7.test', { n: 7, zone: 'test' }],
  ])('%s takes %s as %j', (pattern, name, kwargs) => {
    expect(table(route(host(pattern), view)).match('/', { host: name, scheme: 'https' })?.kwargs).toEqual(kwargs);
  });

  test('reverses to a full URL, with only a label for each parameter', () => {
    const patterns = [path('<int:id>/', view, { name: 'it', constraints: host('<t>.example.org') })];
    const { reverse } = table(...patterns);
    expect([reverse('it', { t: 'a', id: 1 }), reverse('it', ['a', 1])]).toEqual(
      Array(2).fill('http://a.example.org/1/'),
    );
    for (const t of ['a.b', 'evil.test/', 'u@h', 'a:1', 'é', null])
      expect(reverse.maybe('it', { t, id: 1 })).toBeUndefined();
    expect(createDispatcher(patterns, { origin: 'https://example.org:8443' }).reverse('it', ['a', 1])).toBe(
      'https://a.example.org:8443/1/',
    );
  });

  test.each(['https://example.org', 'example.org/x', '*.example.org', 'bücher.example', '<a>.<a>.org', ''])(
    '%j is refused',
    (text) => {
      expect(() => host(text)).toThrow(ImproperlyConfigured);
    },
  );
});

test('scheme and method move on to the next route', () => {
  const urls = table(
    path('', view, { name: 'secure', constraints: [scheme('https'), method('get')] }),
    path('', view, { name: 'post', constraints: method('POST') }),
  );
  const nameFor = (method: string, scheme: string) => urls.match('/', { method, scheme })?.urlName;
  expect([nameFor('GET', 'https'), nameFor('HEAD', 'https'), nameFor('POST', 'https'), nameFor('GET', 'http')]).toEqual(
    ['secure', 'secure', 'post', undefined],
  );
  expect(urls.match('/')).toBeNull();
  expect(urls.routes()).toMatchObject([
    { pattern: 'scheme(https) method(GET)', methods: ['GET', 'HEAD'] },
    { methods: ['POST'] },
  ]);
});

describe('uriTemplate', () => {
  const of = (template: string) => table(route(uriTemplate(template), view, { name: 'it' }));

  test.each([
    ['users/{id}/posts{/page}', '/users/7/posts', { id: '7' }],
    ['users/{id}/posts{/page}', '/users/7/posts/2', { id: '7', page: '2' }],
    ['posts{/page}/edit', '/posts/edit', {}],
    ['posts{/page}/edit', '/posts/edit/edit', { page: 'edit' }],
    ['at{/year,month}', '/at/2005', { year: '2005' }],
    ['map/{x,y}', '/map/1,2', { x: '1', y: '2' }],
    ['{name}.json', '/a.json.json', { name: 'a.json' }],
  ])('%s works both ways for %s', (template, url, kwargs) => {
    expect(of(template).resolve(url).kwargs).toEqual(kwargs);
    expect(of(template).reverse('it', kwargs)).toBe(url);
    expect(of(template).reverse('it', Object.values(kwargs))).toBe(url);
  });

  test('refuses what would not come back', () => {
    const urls = of('users/{id}{/a,b}');
    expect(['/users/', '/users/1/', '/users/1/2/3/4'].map((url) => urls.match(url))).toEqual([null, null, null]);
    for (const params of [{}, { id: 'x/y' }, { id: {} }, { id: 1, b: 2 }])
      expect(urls.reverse.maybe('it', params)).toBeUndefined();
    expect(urls.reverse('it', { id: 'a b' })).toBe('/users/a%20b');
  });

  test.each(['{+path}', '{?q}', '{#f}', '{.ext}', '{;p}', '{/list*}', '{a:3}', '{a', '{a}{b}', '{a}/{a}'])(
    '%s is refused',
    (template) => {
      expect(() => uriTemplate(template)).toThrow(ImproperlyConfigured);
    },
  );
});

test("a user's constraint matches, reverses and is listed", () => {
  const version: Constraint = {
    params: ['version'],
    match(path) {
      const found = /^v(\d+)\//.exec(path);
      return found && { rest: path.slice(found[0].length), kwargs: { version: Number(found[1]) } };
    },
    construct: (url, { version }) => typeof version === 'number' && Boolean((url.path += `v${version}/`)),
    describe: () => 'v{version}/',
  };
  const urls = table(path('api/', include([path('<int:id>/', view, { name: 'it', constraints: version })])));
  expect(urls.resolve('/api/v2/7/')).toMatchObject({
    kwargs: { version: 2, id: 7 },
    route: 'api/v{version}/<int:id>/',
  });
  expect([urls.reverse('it', { version: 2, id: 7 }), urls.reverse('it', [2, 7])]).toEqual(['/api/v2/7/', '/api/v2/7/']);
  expect(() => urls.reverse('it', { id: 7 })).toThrow("v{version}/ refuses {}, with no value for 'version'");
  expect(urls.routes()[0].pattern).toBe('api/v{version}/<int:id>/');
});

test("a user's constraint cannot tie matches together, and a wrong result is named", () => {
  const giving = (result: any) =>
    table(route({ match: () => result, construct: () => true, describe: () => 'mine' }, view));
  const urls = giving({ rest: '', kwargs: { a: 1 } });
  Object.assign(urls.resolve('/').kwargs, { a: 2 });
  expect(urls.resolve('/').kwargs).toEqual({ a: 1 });
  expect(() => giving(true).match('/')).toThrow("The constraint 'mine' must give { rest } or null, not true");
});

describe('a custom resolver', () => {
  const pages = new Map([['about', named('about')]]);
  const resolver: Resolver<() => void> = {
    resolve(path) {
      const view = pages.get(path.replace(/\/$/, ''));
      return view && { view, kwargs: { slug: view.name }, urlName: 'page' };
    },
    reverse(name, params: any) {
      const slug = params.slug ?? params[0];
      return name === 'page' && pages.has(slug) ? `${slug}/` : undefined;
    },
    describe: () => '<a page>',
  };
  const urls = table(
    path('<site>/', include(resolver, { appName: 'cms' })),
    path('x/<slug>/', view, { name: 'after' }),
  );

  test('follows its data, in both directions', () => {
    expect(urls.resolve('/x/new/').urlName).toBe('after');
    expect(() => urls.reverse('cms:page', { site: 'x', slug: 'new' })).toThrow(
      "'<site>/<a page>': the resolver declined",
    );
    pages.set('new', named('new'));
    expect(urls.resolve('/x/new/')).toMatchObject({ viewName: 'cms:page', kwargs: { site: 'x', slug: 'new' } });
    expect([urls.reverse('cms:page', { site: 'é', slug: 'new' }), urls.reverse('cms:page', ['x', 'new'])]).toEqual([
      '/%C3%A9/new/',
      '/x/new/',
    ]);
  });

  test('is listed by its description', () => {
    expect(urls.routes()[0].pattern).toBe('<site>/<a page>');
  });

  test('can hand over to another dispatcher', () => {
    const inner = table(path('p/', include([path('<int:id>/', view, { name: 'post' })], { appName: 'blog' })));
    const delegate: Resolver<any> = {
      resolve: (path) => inner.match(`/${path}`),
      reverse: (name, params) => inner.reverse.maybe(name, params)?.slice(1),
      describe: () => '…',
    };
    const outer = table(path('site/', include(delegate, { appName: 'site' })));
    const match = outer.resolve('/site/p/3/');
    expect(match.viewName).toBe('site:blog:post');
    expect(outer.reverse(match.viewName, match.kwargs)).toBe('/site/p/3/');
  });
});
