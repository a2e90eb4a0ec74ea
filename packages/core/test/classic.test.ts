import {
  createDispatcher,
  include,
  patterns,
  permalink,
  reverse,
  reverseLazy,
  getScriptPrefix,
  resolve,
  url,
} from '@urlconf/core';
import { named, view } from './support';

const views = { index: named('index'), year: named('year'), feed: named('feed'), lost: named('lost') };
const newsUrls = {
  urlpatterns: patterns(
    'news.views',
    ['^$', 'index'],
    ['^(\\d{4})/$', 'year', { draft: false }, 'year'],
    url('^feed/$', views.feed),
  ),
};
const modules = { news: { views, urls: newsUrls }, 'polls.urls': [url('^$', view, null, 'index')] };

const urls = createDispatcher(
  {
    urlpatterns: patterns(
      '',
      ['^news/', include('news.urls')],
      url('^polls/', include(['polls.urls', 'polls', 'author'])),
    ),
    handler404: 'news.views.lost',
  },
  { modules },
);

test('string views, includes and handlers are found in modules', () => {
  expect(urls.resolve('/news/2005/')).toMatchObject({ view: views.year, args: ['2005'], kwargs: { draft: false } });
  expect(urls.resolve('/polls/')).toMatchObject({ appName: 'polls', viewName: 'author:index' });
  expect(urls.resolveErrorHandler(404)).toBe(views.lost);
  expect(createDispatcher('news.urls', { modules }).isValidPath('/feed/')).toBe(true);
});

test('the order of the keys in modules does not matter', () => {
  const [index, feed, other] = [() => {}, () => {}, () => {}];
  const pairs = Object.entries({ news: { views: { index: other, feed } }, 'news.views': { index } });
  for (const keys of [pairs, pairs.toReversed()]) {
    const table = patterns('news.views', ['^a$', 'index'], ['^b$', 'feed']);
    const { resolve } = createDispatcher(table, { modules: Object.fromEntries(keys) });
    expect([resolve('/a').view, resolve('/b').view]).toEqual([index, feed]);
  }
});

test("a view's dotted name reverses", () => {
  expect(urls.reverse(urls.resolve('/news/').viewName)).toBe('/news/');
  expect([urls.reverse('news.views.year', [2005]), urls.reverse('news.views.feed')]).toEqual([
    '/news/2005/',
    '/news/feed/',
  ]);
  expect(urls.reverse.maybe('news.views.constructor')).toBeUndefined();
});

test('a name that cannot be found fails at start-up, with the near ones', () => {
  const start = (table: any) => () => createDispatcher(table, { modules });
  expect(start([url('^$', 'news.views.indx')])).toThrow(
    /'\^\$' names 'news.views.indx'.*Did you mean 'news.views.index'/,
  );
  expect(start([url('^', include('news.url'))])).toThrow("Did you mean 'news.urls'");
  expect(start({ urlpatterns: [], handler500: 'news.views.toString' })).toThrow('handler500 names');
  expect(start([url('^$', 'news.urls')])).toThrow('use include()');
  expect(() => createDispatcher([url('^$', 'a.b')])).toThrow('Pass them as an option');
});

test('without an ambient router, the free functions name the option', () => {
  const lazy = reverseLazy('home');
  const link = permalink(() => ['home']);
  for (const call of [() => reverse('home'), () => resolve('/'), getScriptPrefix, () => String(lazy), link]) {
    expect(call).toThrow('ambient: true');
  }
  expect(urls.reverse(reverseLazy('year', [2005]))).toBe('/news/2005/');
});

test("url()'s fifth argument is a prefix for the view's name", () => {
  const index = () => {};
  const table = [
    url('^a$', 'index', null, 'a', 'news.views'),
    ...patterns('news', ['^b$', 'index', null, null, 'views']),
  ];
  const urls = createDispatcher(table, { modules: { news: { views: { index } } } });
  expect([urls.resolve('/a').view, urls.resolve('/b').view]).toEqual([index, index]);
});

test('include takes any iterable, and reads a generator only once', () => {
  const entry = url('^x$', () => {});
  const once = include([entry].values());
  const table = [
    url('^set/', include(new Set([entry]))),
    url('^a/', once),
    url('^b/', once),
    url('^m/', include({ urlpatterns: [entry].values() })),
  ];
  for (const urls of [createDispatcher(table), createDispatcher(table)])
    expect(['/set/x', '/a/x', '/b/x', '/m/x'].filter((path) => !urls.isValidPath(path))).toEqual([]);
});
