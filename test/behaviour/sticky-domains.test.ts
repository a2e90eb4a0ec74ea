import { host, include, path, route } from '@urlconf/core';
import { onEveryFramework } from './frameworks';

onEveryFramework(({ djangoRouter, serve, before, view, say, queryOf }) => {
  const link = view((request) =>
    request.reverse('login', queryOf(request).own && { site: 'own.test' }, { absolute: true }),
  );
  const login = route(host('id.<domain:site>'), include([path('login/', say(''), { name: 'login' })]));
  const from = (pattern: string) => route(host(pattern), include([path('', link)]), { sticky: ['site'] });
  const origin = 'https://example.org';

  test('an absolute link to another host does not take its domain from an unchecked Host', async () => {
    const { http, errors } = await serve(djangoRouter([login, from('app.<domain:site>')], { origin }));
    await http.get('/').set('Host', 'app.other.test').expect(500);
    expect(errors[0].message).toMatch('will not build on a Host header that any client can set');
    await http.get('/?own=1').set('Host', 'app.other.test').expect('https://id.own.test/login/');
    await http.get('/').set('Host', 'app.localhost').expect('https://id.localhost/login/');
  });

  test('an allowed host vouches for its own ending, and for nothing else that the client wrote', async () => {
    const routes = [
      login,
      from('app.<domain:site>'),
      from('<domain:site>.example.org'),
      path('<site>/', link, { sticky: ['site'] }),
    ];
    const { http, errors } = await serve(
      djangoRouter(routes, { origin, allowedHosts: ['app.shop.test', '.example.org'] }),
    );
    await http.get('/').set('Host', 'app.shop.test').expect('https://id.shop.test/login/');
    await http.get('/').set('Host', 'other.test.example.org').expect(500);
    await http.get('/other.test/').set('Host', 'example.org').expect(500);
    await http.get('/example.org/').set('Host', 'app.shop.test').expect('https://id.example.org/login/');
    expect(errors.map(({ message }) => message)).toEqual(
      Array(2).fill(expect.stringContaining("'id.other.test', whose site the client chose")),
    );
  });

  test('the same goes for any parameter that ends a host', async () => {
    const routes = [
      route(host('id.<a>.<site>'), say(''), { name: 'login' }),
      route(host('app.<a>.<site>'), link, { sticky: ['a', 'site'] }),
    ];
    const { http } = await serve(djangoRouter(routes, { origin }));
    await http.get('/').set('Host', 'app.other.test').expect(500);
  });

  test('a domain that middleware has looked up is trusted', async () => {
    const lookUp = before((request) => void (request.reverseDefaults = { site: 'known.test' }));
    const { http } = await serve(lookUp, djangoRouter([login, path('', link)], { origin }));
    await http.get('/').set('Host', 'app.known.test').expect('https://id.known.test/login/');
  });
});
