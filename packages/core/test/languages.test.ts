import { createDispatcher, host, i18nPatterns, include, localized, path, rePath } from '@urlconf/core';
import { table, view } from './support';

const pages = [
  path('', view, { name: 'home' }),
  path(localized({ en: 'about/', de: 'über-uns/', pt: 'sobre/' }), view, { name: 'about' }),
  path(
    localized({ en: 'news/', de: 'neues/' }),
    include(
      [rePath(localized({ en: '^(\\d+)/all$', de: '^(\\d+)/alle$' }), view), path('<int:id>/', view, { name: 'item' })],
      { appName: 'news' },
    ),
  ),
];
const languages = ['de', 'en', 'pt-br'];
const urls = table(
  path('health/', view, { name: 'health' }),
  ...i18nPatterns(pages, { languages, defaultLanguage: 'en' }),
);

test.each([
  ['/en/about/', 'about', 'en'],
  ['/de/über-uns/', 'about', 'de'],
  ['/pt-br/sobre/', 'about', 'pt-br'],
  ['/pt-br/news/1/', 'news:item', 'pt-br'],
  ['/de/neues/1/', 'news:item', 'de'],
  ['/health/', 'health', undefined],
])('%s is %s in %s, both ways', (url, viewName, language) => {
  const match = urls.resolve(url);
  expect(match).toMatchObject({ viewName, language });
  expect(urls.reverse(viewName, match.kwargs, { language })).toBe(encodeURI(url));
});

test.each(['/about/', '/de/about/', '/pt/sobre/', '/enabout/', '/fr/'])('%s is no match', (url) => {
  expect(urls.match(url)).toBeNull();
});

test('reverse uses the default language, and refuses an unknown one', () => {
  expect([urls.reverse('about'), urls.reverse('home', {}, { language: 'de-AT' })]).toEqual(['/en/about/', '/de/']);
  expect(() => urls.reverse('about', {}, { language: 'fr' })).toThrow(
    "'fr' is not one of the languages 'de', 'en', 'pt-br'",
  );
});

test('the default language can go without a prefix', () => {
  const bare = table(
    ...i18nPatterns([...pages, path('<a>/<b>/', view)], {
      languages,
      defaultLanguage: 'en',
      prefixDefaultLanguage: false,
    }),
  );
  expect([bare.resolve('/about/').language, bare.resolve('/de/').language]).toEqual(['en', 'de']);
  expect(bare.match('/de/other/')).toBeNull();
  expect([bare.reverse('about'), bare.translateUrl('/de/neues/1/', 'en')]).toEqual(['/about/', '/news/1/']);
});

test('a localized route needs no prefix', () => {
  const plain = table(...pages);
  expect(plain.resolve('/neues/1/').language).toBe('de');
  expect([plain.reverse('about'), plain.reverse('news:item', [1], { language: 'de' })]).toEqual([
    '/about/',
    '/neues/1/',
  ]);
});

describe('translateUrl', () => {
  test.each([
    ['/en/about/?a=%20&b#top', 'de', '/de/%C3%BCber-uns/?a=%20&b#top'],
    ['/de/%C3%BCber-uns/', 'pt-br', '/pt-br/sobre/'],
    ['https://example.org/en/news/2005/all', 'de', 'https://example.org/de/neues/2005/alle'],
  ])('%s in %s is %s', (url, language, translated) => {
    expect(urls.translateUrl(url, language)).toBe(translated);
  });

  test.each(['/nowhere/?a#b', '/health/', '//other.example/en/', 'en/about/', '', '/en/%ff/'])(
    'leaves %j alone',
    (url) => {
      expect(urls.translateUrl(url, 'de')).toBe(url);
    },
  );

  test('leaves a URL alone for an unknown language', () => {
    expect(urls.translateUrl('/de/', 'fr')).toBe('/de/');
  });

  test('keeps the script prefix and the tenant', () => {
    const site = i18nPatterns(pages, { languages });
    const tenants = createDispatcher(
      [path('', include(site), { constraints: host('<j>.test') }), path('<j>/', include(site))],
      { scriptPrefix: '/app' },
    );
    expect(tenants.translateUrl('/app/x/en/news/1/', 'de')).toBe('/app/x/de/neues/1/');
    expect(tenants.translateUrl('http://x.test:81/app/en/', 'de')).toBe('http://x.test:81/app/de/');
  });
});

test('mistakes are named', () => {
  expect(() => i18nPatterns([], { languages: ['en'], defaultLanguage: 'de' })).toThrow("add the default language 'de'");
  expect(() => i18nPatterns([], { languages: ['en/'] })).toThrow('needs languages');
  expect(() => localized({})).toThrow('takes routes by language');
  expect(() => table(...i18nPatterns(i18nPatterns([], { languages }), { languages }))).toThrow(
    'already has a language',
  );
});

test.each([
  ['zh-TW', '/zh-hant/關於/'],
  ['zh-CN', '/zh-hans/关于/'],
  ['zh', '/zh-hans/关于/'],
  ['pt_PT', '/pt-br/sobre/'],
  ['EN-us', '/en/about/'],
])('%s is served by the nearest language, which has the nearest spelling', (language, url) => {
  const about = path(localized({ en: 'about/', 'zh-CN': '关于/', 'zh-TW': '關於/', 'pt-pt': 'sobre/' }), view, {
    name: 'about',
  });
  const site = table(...i18nPatterns([about], { languages: ['en', 'pt-br', 'zh-hant', 'zh-hans'] }));
  expect([site.reverse('about', {}, { language }), site.translateUrl('/en/about/', language)]).toEqual([
    encodeURI(url),
    encodeURI(url),
  ]);
});
