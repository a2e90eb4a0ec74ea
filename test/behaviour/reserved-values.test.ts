import { createReverser, host, i18nPatterns, include, method, mount, path, reverseLazy } from '@urlconf/core';
import { onEveryFramework } from './frameworks';

onEveryFramework(({ djangoRouter, serve, view }) => {
  const page = view(() => 'page');
  const tableWith = (home) => [
    path('', home),
    path('settings/', page, { name: 'settings' }),
    path('hook/', page, { constraints: method('POST') }),
    path('docs/', page, { constraints: host('docs.test') }),
    path('<slug:user>/', page, { name: 'profile' }),
  ];
  const reached = ({ reverse }) =>
    ['ann', 'settings', 'hook', 'docs', 'no slug'].filter((user) => reverse.reaches('profile', { user }));

  test('reaches() is false for a link that cannot be built, or that an earlier route takes', async () => {
    const router = djangoRouter(tableWith(view(reached)), { scriptPrefix: '/app/' });
    const { http } = await serve(router);
    await http.get('/').expect(['ann', 'hook', 'docs']);
    await http.get('/').set('Host', 'docs.test').expect(['ann', 'hook']);
    expect(reached(router)).toEqual(['ann', 'hook', 'docs']);
  });

  test('it works in a language, a namespace and a mounted router', async () => {
    const inner = djangoRouter(
      i18nPatterns(
        [
          path(
            'm/',
            include(
              tableWith(
                view(({ reverse }) =>
                  ['ann', 'settings'].map((user) =>
                    reverse.reaches('members:profile', [user], { language: 'de', query: { a: 1 }, fragment: 'b' }),
                  ),
                ),
              ),
              { appName: 'members' },
            ),
          ),
        ],
        { languages: ['en', 'de'] },
      ),
    );
    const { http } = await serve(djangoRouter([mount('site/', inner)]));
    await http.get('/site/en/m/').expect([true, false]);
  });

  test.each([true, false])(
    'with debug: %s, a link that leads to another route is warned of once or never',
    async (debug) => {
      const warn = jest.spyOn(console, 'warn').mockImplementation();
      const links = view(({ reverse }) => [
        reverse.reaches('profile', ['settings']),
        warn.mock.calls.length,
        reverse('profile', ['ann']),
        reverse('profile', ['settings']),
      ]);
      const { http } = await serve(djangoRouter(tableWith(links), { debug }));
      await http.get('/').expect([false, 0, '/ann/', '/settings/']);
      await http.get('/');
      const warning = expect.stringContaining(
        "the link /settings/ to 'profile' leads to the earlier route 'settings/'",
      );
      expect(warn.mock.calls).toEqual(debug ? [[warning]] : []);
    },
  );

  test('it takes a lazy URL, and says so where there is no table to ask', () => {
    const { dispatcher } = djangoRouter(tableWith(page));
    expect(['ann', 'settings'].map((user) => dispatcher.reverse.reaches(reverseLazy('profile', [user])))).toEqual([
      true,
      false,
    ]);
    expect(() => createReverser(dispatcher.manifest()).reaches('profile', ['ann'])).toThrow('only on the server');
  });
});
