import { Http404, i18nPatterns, path } from '@urlconf/core';
import { onEveryFramework, throwing } from './frameworks';

onEveryFramework(({ djangoRouter, serve, view, before, say, headerOf, setHeader }) => {
  const own = view((r) => (setHeader(r, 'Content-Language', 'la'), ''));
  const pages = [path('', say('')), path('own', own), path('lost', throwing(new Http404()))];
  const table = [
    path('health', say('')),
    ...i18nPatterns(pages, { languages: ['en', 'de', 'fr', 'pt-br', 'zh-hans', 'zh-hant'] }),
  ];

  test.each([
    ['en-US,de;q=0.9,en;q=0.8', 'en'],
    ['de-CH, en', 'de'],
    ['zh-TW,zh;q=0.9', 'zh-hant'],
    ['zh-CN', 'zh-hans'],
    ['pt-PT', 'pt-br'],
    ['de-CH, fr;q=0.5, de;q=0', 'fr'],
    ['en;q=0', 'de'],
    ['en-US;q=0, en', 'en'],
    ['zh-Hant;q=0, zh-TW', 'zh-hans'],
    ['<b>, zh-1-2-3, fr;q=oops', 'zh-hans'],
  ])('%s gets %s', async (accepted, language) => {
    await (
      await serve(djangoRouter(table))
    ).http
      .get('/')
      .set('Accept-Language', accepted)
      .expect('Location', `/${language}/`);
  });

  test('preferredLanguage comes first, if the site has it', async () => {
    const site = await serve(
      before((r) => (r.preferredLanguage = headerOf(r, 'cookie'))),
      djangoRouter(table),
    );
    const get = (Cookie: string) => site.http.get('/').set({ Cookie, 'Accept-Language': 'de' });
    await get('fr-CA').expect('Location', '/fr/').expect('Cache-Control', 'private');
    await get('ja').expect('Location', '/de/');
    await site.http.get('/de/').set('Cookie', 'fr').expect(200);
  });

  test('a page under a language says so, and so do its error pages', async () => {
    const site = await serve(djangoRouter(table, { handler404: say('') }));
    const languageOf = async (url: string) => (await site.http.get(url)).headers['content-language'];
    const urls = ['/pt-br/', '/de/own', '/de/lost', '/de/missing', '/health'];
    expect(await Promise.all(urls.map(languageOf))).toEqual(['pt-br', 'la', 'de', 'de', undefined]);
  });
});
