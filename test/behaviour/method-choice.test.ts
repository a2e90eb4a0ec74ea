import { include, lazyView, method, methods, path } from '@urlconf/core';
import { onEveryFramework } from './frameworks';

onEveryFramework(({ djangoRouter, serve, before, say, queryOf, setMethod }) => {
  const override = before((request) => setMethod(request, queryOf(request)._method ?? request.method));
  const notes = methods({ POST: say('added'), DELETE: say('deleted') });

  test('methods() picks when its turn comes, wherever the method was changed', async () => {
    const { http } = await serve(
      djangoRouter([
        path('use/', include([path('', notes)], { use: override })),
        path('array/', [override, notes]),
        path(
          'lazy/',
          lazyView(() => [override, notes]),
        ),
      ]),
    );
    for (const url of ['/use/', '/array/', '/lazy/']) {
      await http.post(`${url}?_method=DELETE`).expect('deleted');
      await http.post(url).expect('added');
      await http.post(`${url}?_method=PUT`).expect(405).expect('Allow', 'POST, DELETE, OPTIONS');
    }
  });

  test('method() is settled before any middleware of the table', async () => {
    const routes = ['POST', 'DELETE'].map((name) => path('', say(name), { constraints: method(name) }));
    const { http } = await serve(djangoRouter([path('', include(routes, { use: override }))]));
    await http.post('/?_method=DELETE').expect('POST');
  });

  const only = (view: any, ...names: string[]) => path('', view, { constraints: method(...names) });
  const [ok, get] = [say('ok'), methods({ GET: say('ok') })];
  const resolver = { resolve: () => ({ view: get }), describe: () => '' };

  test.each([
    ['an earlier route takes a method and has no view for it', [only(get, 'GET', 'POST'), only(ok, 'POST', 'PUT')]],
    ['a later methods() has a view for it', [only(get, 'GET', 'POST'), path('', methods({ POST: ok, PUT: ok }))]],
    ['a route takes all that is left', [only(get, 'GET', 'POST'), path('', ok)]],
    ['the constraint and the views have nothing in common', [only(get, 'POST')]],
    ['a constraint comes first', [only(ok, 'POST'), path('', get), only(ok, 'PUT')]],
    ['methods() is not the last in its array', [only([methods({ GET: before(() => {}) }), ok], 'GET', 'POST')]],
    ['a resolver gives methods()', [only(ok, 'POST'), path('', include(resolver))]],
    [
      'methods() is loaded lazily',
      [
        only(ok, 'POST'),
        path(
          '',
          lazyView(() => get),
        ),
      ],
    ],
  ])('Allow lists what would be served when %s', async (_, routes) => {
    const { raw } = await serve(djangoRouter(routes));
    const names = ['DELETE', 'GET', 'HEAD', 'PATCH', 'POST', 'PUT'];
    const answers = await Promise.all(names.map((name) => raw('/', { method: name })));
    const served = names.filter((_name, index) => answers[index].status === 200);
    const lists = answers
      .filter(({ status }) => status === 405)
      .map(({ headers }) => headers.allow!.split(', ').sort());
    expect(lists.length).toBeGreaterThan(0);
    for (const list of lists) expect(list).toEqual([...served, 'OPTIONS'].sort());
  });
});
