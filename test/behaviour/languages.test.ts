import { i18nPatterns, include, localized, path } from '@urlconf/core';
import { onEveryFramework } from './frameworks';

onEveryFramework(({ djangoRouter, serve, view, at, locals }) => {
  const page = view((r) => [r.resolverMatch?.language, r.reverse('about'), r.reverse('about', {}, { language: 'en' })]);
  const pages = [
    path('', page),
    path(
      'news/<a>/',
      view((r) => locals(r).translateUrl(r.originalUrl, 'de')),
    ),
    path(localized({ en: 'about/', de: 'ueber-uns/', 'pt-br': 'sobre/' }), page, { name: 'about' }),
  ];
  const options = { languages: ['de', 'en', 'pt-br'], defaultLanguage: 'en' };
  const table = [path('health/', page), ...i18nPatterns(pages, options)];

  test("reverse follows the request's language, and only that request's", async () => {
    const site = await serve(djangoRouter(table, { handler404: page }));
    await Promise.all([
      site.http.get('/de/').set('Accept-Language', 'en').expect(200, ['de', '/de/ueber-uns/', '/en/about/']),
      site.http.get('/pt-br/sobre/').expect(200, ['pt-br', '/pt-br/sobre/', '/en/about/']),
      site.http.get('/health/').expect(200, [null, '/en/about/', '/en/about/']),
      site.http.get('/de/nothing/').expect(404, [null, '/de/ueber-uns/', '/en/about/']),
    ]);
  });

  test.each([
    ['/', undefined, '/en/'],
    ['/', 'fr', '/en/'],
    ['/', 'fr, de-AT;q=0.8, en;q=0.5', '/de/'],
    ['/', 'PT-BR', '/pt-br/'],
    ['/', 'en;q=0, *', '/de/'],
    ['/news/%C3%A9?q=1', 'de', '/de/news/%C3%A9/?q=1'],
    ['/about', 'de', '/de/ueber-uns/'],
    ['/ueber-uns/', undefined, '/de/ueber-uns/'],
  ])('%s with Accept-Language %s goes to %s', async (url, accepted, location) => {
    const site = await serve(djangoRouter(table));
    await site.http
      .get(url)
      .set(accepted ? { 'Accept-Language': accepted } : {})
      .expect(302)
      .expect('Location', location)
      .expect('Vary', 'Accept-Language');
  });

  test('a URL that exists nowhere is a 404, and a prefixed one gets only its slash', async () => {
    const site = await serve(djangoRouter([...table, ...i18nPatterns([path('<a>/x/', page)], options)]));
    for (const url of ['/nothing/', '/de/about/', '/de/x/', '/pt/']) await site.http.get(url).expect(404);
    await site.http.get('/de').expect(301).expect('Location', '/de/');
    await site.http.post('/about/').expect(307);
  });

  test('the redirect and translateUrl keep the mount and the tenant', async () => {
    const site = await serve(at('/app', djangoRouter([path('<journal>/', include(table))])));
    await site.http.get('/app/%C3%A9/about/').expect(302).expect('Location', '/app/%C3%A9/en/about/');
    await site.http.get('/app/x/en/news/1/?q').expect(200, '/app/x/de/news/1/?q');
  });

  test('an unprefixed default language is served, not redirected', async () => {
    const site = await serve(djangoRouter(i18nPatterns(pages, { ...options, prefixDefaultLanguage: false })));
    await site.http.get('/about/').set('Accept-Language', 'de').expect(200, ['en', '/about/', '/about/']);
  });
});
