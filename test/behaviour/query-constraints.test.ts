import { include, path, route, type Constraint } from '@urlconf/core';
import { onEveryFramework } from './frameworks';

const byQuery = (key: string): Constraint => ({
  params: [key],
  match: (rest, request) => (request?.query?.has(key) ? { rest, kwargs: { [key]: request.query.get(key) } } : null),
  construct(url, params) {
    Object.assign(url, { query: { [key]: params[key] }, fragment: key });
    return key in params;
  },
  describe: () => `?${key}`,
});

onEveryFramework(({ djangoRouter, serve, echo, say }) => {
  const inner = [path('users/', echo, { name: 'users', constraints: byQuery('format') })];
  const router = djangoRouter([route(byQuery('version'), include(inner)), path('users/', say('plain'))]);

  test('a constraint reads the query', async () => {
    const site = await serve(router);
    await site.http.get('/users/?version=2&format=a+%26').expect(200, { version: '2', format: 'a &' });
    await site.http.get('/users/?version=2').expect(200, 'plain');
  });

  test("and writes it, with a fragment, unless the call's own say otherwise", () => {
    const params = { version: 2, format: 'a &' };
    expect(router.reverse('users', params)).toBe('/users/?version=2&format=a+%26#format');
    expect(router.reverse('users', params, { query: { format: ['x', 'y'], page: 3 }, fragment: '50% #' })).toBe(
      '/users/?version=2&format=x&format=y&page=3#50%25%20%23',
    );
    expect(() => router.reverse('users', { ...params, version: {} })).toThrow('cannot be written in a URL');
  });
});
