import { createDispatcher, createReverser, host, include, path, registerConverter, route, scheme } from '@urlconf/core';

const view = () => {};
const on = (constraint: any) => createDispatcher([path('', view, { name: 'it', constraints: constraint })]) as any;

test.each([
  ['<domain:d>', 'localhost', { d: 'localhost' }],
  ['www.<domain:d>', 'www.a.co.uk', { d: 'a.co.uk' }],
  ['<slug:s>.<domain:d>.test', 'x.a.b.test', { s: 'x', d: 'a.b' }],
  ['www.<domain:d>', 'www', undefined],
  ['<domain:d>.test', 'a.b.example', undefined],
  ['<domain:d>', '[::1]', undefined],
  [['<slug:t>.a.test', 'www.<slug:t>.b.test'], 'www.x.b.test', { t: 'x' }],
])('host(%j) on %s', (pattern, name, kwargs) => {
  expect(on(host(pattern)).match('/', { host: name })?.kwargs).toEqual(kwargs);
});

test('a domain is written only if it is one, on the server and from a manifest', () => {
  const urls = on(host(['www.<domain:d>', '<domain:d>']));
  for (const reverse of [urls.reverse, createReverser(urls.manifest())]) {
    expect(reverse('it', { d: 'A.co.uk' })).toBe('http://www.a.co.uk/');
    for (const d of ['a..b', '.a', 'a.', 'a/b', 'u@a', 'a:80', '']) expect(reverse.maybe('it', { d })).toBeUndefined();
  }
});

test.each([
  [() => host([]), 'at least one'],
  [() => host(['<a>.test', 'b.test']), 'different parameters'],
  [() => host(['a.test', 'http://b.test']), 'is not a host'],
  [() => host('<domain:a>.<domain:b>'), 'one <domain:…>'],
  [() => host('shop-<domain:a>'), 'one <domain:…>'],
  [() => path('<domain:a>/', view), "unknown converter 'domain'"],
])('a mistake is named: case %#', (write, message) => {
  expect(write).toThrow(message);
});

test.each([
  [host('a.test'), host('b.test'), ['conflicting-hosts']],
  [host('<t>.a.test'), host('<t>.b.test'), ['conflicting-hosts']],
  [host('<int:t>.test'), host('www.test'), ['conflicting-hosts']],
  [host('<t>.test'), host('a.b.test'), ['conflicting-hosts']],
  [host('a.test:1'), host('a.test:2'), ['conflicting-hosts']],
  [host('<domain:d>.test'), host('a.b.example'), ['conflicting-hosts']],
  [host(['a.test', 'b.test']), host('c.test'), ['conflicting-hosts']],
  [scheme('http'), scheme('https'), ['conflicting-hosts']],
  [scheme('http'), host('<path:p>.test'), ['path-in-host']],
  [host('<t>.test'), host('WWW.test'), []],
  [host('<domain:d>.test'), host('a.b.test'), []],
  [host('www.<domain:d>'), host('<domain:e>.test'), []],
  [host(['a.test', 'b.test']), host('b.test'), []],
])('check() on two conditions for one route: case %#', (outer, inner, ids) => {
  const urls = createDispatcher([route(outer as any, include([path('', view, { constraints: inner as any })]))]);
  expect(urls.check().map(({ id }) => id)).toEqual(ids);
});

test('an inner host narrows an outer choice', () => {
  const inner = [path('', view, { name: 'it', constraints: host(['c.test', 'b.test']) })];
  expect(createDispatcher([route(host(['a.test', 'b.test']), include(inner))]).reverse('it')).toBe('http://b.test/');
});

test("a converter of the user's named domain wins", () => {
  registerConverter('domain', { regex: '[a-z]+', toValue: (text) => text.length, toUrl: String });
  const urls = on(host('<domain:d>.test'));
  expect([urls.match('/', { host: 'abc.test' }).kwargs, urls.match('/', { host: 'a.b.test' })]).toEqual([
    { d: 3 },
    null,
  ]);
});
