import { createDispatcher, Http404, include, methods, path, rePath, Resolver404, type Entry } from '@urlconf/core';
import { isHttpError } from 'http-errors';
import { named, table, view } from './support';

test('a match says everything about its route', () => {
  const inner = {
    appName: 'polls',
    urlpatterns: [rePath('^(?P<pk>\\d+)/$', view, { name: 'detail', kwargs: { b: 2 } })],
  };
  const outer = [path('eu/', include(inner, { namespace: 'eu' }))];
  const match = table(path('<slug:org>/', include(outer, { appName: 'orgs' }), { kwargs: { a: 1, b: 1 } })).resolve(
    '/acme/eu/7/',
  );
  expect({ ...match }).toEqual({
    view,
    args: [],
    kwargs: { org: 'acme', pk: '7', a: 1, b: 2 },
    capturedKwargs: { org: 'acme', pk: '7' },
    extraKwargs: { a: 1, b: 2 },
    urlName: 'detail',
    viewName: 'orgs:eu:detail',
    route: '<slug:org>/eu/(?P<pk>\\d+)/$',
    appName: 'orgs:polls',
    appNames: ['orgs', 'polls'],
    namespace: 'orgs:eu',
    namespaces: ['orgs', 'eu'],
    language: undefined,
  });
  expect([...match]).toEqual([view, [], match.kwargs]);
});

test('the view is as it was given, and stands in for a missing name', () => {
  const chain = [view, named('report')];
  const byMethod = methods({ GET: view });
  const urls = table(path('a/', chain), path('b/', byMethod));
  expect(urls.resolve('/a/')).toMatchObject({ viewName: 'report', urlName: undefined });
  expect(urls.resolve('/a/').view).toBe(chain);
  expect(urls.resolve('/b/').view).toBe(byMethod);
});

test('a module that also exports a view named resolve is still a module', () => {
  const tickets = { resolve: view, urlpatterns: [path('resolve/', view)] };
  expect(table(path('', include(tickets))).isValidPath('/resolve/')).toBe(true);
});

test('the first route in written order wins', () => {
  const urls = table(path('u/<id>/', view, { name: 'any' }), path('u/new/', view, { name: 'new' }));
  expect(urls.resolve('/u/new/').urlName).toBe('any');
});

test('an include that has no match lets later routes try, and its prefix does not backtrack', () => {
  const urls = table(
    path('<slug:a>', include([path('x/', view, { name: 'inner' })])),
    path('ax/', view, { name: 'later' }),
  );
  expect(urls.resolve('/ax/').urlName).toBe('later');
});

test("an include's positional values count only when there are no keywords", () => {
  const urls = table(rePath('^(\\d+)/', include([rePath('^(\\d+)/$', view), path('<slug>/', view)])));
  expect(urls.resolve('/1/2/').args).toEqual(['1', '2']);
  expect(urls.resolve('/1/x/')).toMatchObject({ args: [], kwargs: { slug: 'x' } });
});

test('extra kwargs beat values captured at their own level, and lose to deeper ones', () => {
  const urls = table(path('<a>/', include([path('<b>/', view)]), { kwargs: { a: 'extra', b: 'extra' } }));
  expect(urls.resolve('/1/2/').kwargs).toEqual({ a: 'extra', b: '2' });
});

test('no match can change a later one', () => {
  const kwargs = { format: 'rss' };
  const urls = table(path('', include([path('', view, { kwargs })], { appName: 'feeds' })));
  kwargs.format = 'changed';
  const first: any = urls.resolve('/');
  first.kwargs.format = 'changed';
  expect(() => first.namespaces.push('x')).toThrow();
  expect(() => (first.extraKwargs.format = 'changed')).toThrow();
  expect(urls.resolve('/').kwargs).toEqual({ format: 'rss' });
});

test('parameters named like members of Object.prototype are ordinary keys', () => {
  const urls = table(
    path('<__proto__>/<constructor>/', view, { name: '__proto__' }),
    rePath('^(?P<__proto__>a|b)$', view),
  );
  const { kwargs } = urls.resolve('/a/b/');
  expect(Object.entries(kwargs)).toEqual([
    ['__proto__', 'a'],
    ['constructor', 'b'],
  ]);
  expect(Object.entries(urls.resolve('/a').kwargs)).toEqual([['__proto__', 'a']]);
  expect(urls.reverse('__proto__', kwargs)).toBe('/a/b/');
  expect(() => urls.reverse('__proto__', {})).toThrow(/needs a value for '__proto__', 'constructor'/);
  expect(urls.reverse.maybe('constructor')).toBeUndefined();
  expect(urls.reverse.maybe('toString:valueOf')).toBeUndefined();
});

describe('a miss', () => {
  const urls = table(
    path('', view, { name: 'home' }),
    path('a/', include([path('b/', view, { name: 'b' })], { appName: 'x' })),
  );
  const errorFor = (url: string) => {
    try {
      urls.resolve(url);
    } catch (error) {
      return error as Resolver404;
    }
    throw new Error('it matched');
  };

  test('is null, false or a Resolver404', () => {
    expect([urls.match('/a/c/'), urls.isValidPath('/a/c/'), urls.isValidPath('/a/b/')]).toEqual([null, false, true]);
    const error = errorFor('/a/c/');
    expect(error).toBeInstanceOf(Resolver404);
    expect(error).toBeInstanceOf(Http404);
    expect(isHttpError(error)).toBe(true);
    expect(error).toMatchObject({ path: '/a/c/', status: 404, message: 'Not Found' });
  });

  test('lists each route, and the level that refused', () => {
    expect(errorFor('/a/c/').tried).toMatchObject([
      { chain: [''], name: 'home', refusedAt: 0 },
      { chain: ['a/', 'b/'], name: 'x:b', refusedAt: 1, reason: 'the path differs' },
    ]);
    expect(errorFor('/z/').tried[1]).toMatchObject({ refusedAt: 0, reason: 'the prefix differs' });
  });
});

test('resolveErrorHandler reads the root module', () => {
  const [handler404, handler500] = [named('404'), named('500')];
  const { resolveErrorHandler } = createDispatcher({ urlpatterns: [], handler404, handler500 });
  expect([404, 500, 503, 403, 401].map(resolveErrorHandler)).toEqual([
    handler404,
    handler500,
    handler500,
    undefined,
    undefined,
  ]);
});

describe('nesting', () => {
  const nest = (depth: number, width = 1): Entry[] => {
    const inner = depth === 0 ? undefined : nest(depth - 1, width);
    return inner ? Array.from({ length: width }, () => path('a/', include(inner))) : [path('', view)];
  };

  test('stops at 64 levels', () => {
    expect(createDispatcher(nest(64)).isValidPath(`/${'a/'.repeat(64)}`)).toBe(true);
    expect(() => createDispatcher(nest(65))).toThrow(/nested more than 64 deep/);
  });

  test('in a circle is refused', () => {
    const outer: Entry[] = [];
    outer.push(path('a/', include([path('b/', include({ urlpatterns: outer }))])));
    expect(() => createDispatcher(outer)).toThrow(/'a\/b\/' includes a list that it is itself inside/);
  });

  test('that doubles at each level is refused', () => {
    expect(() => createDispatcher(nest(40, 2))).toThrow(/passes 500000 routes/);
  });
});
