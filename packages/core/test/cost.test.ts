// None of these measures speed. Done the plain way, each would take minutes or hours, and so is cut off.
import { runInNewContext } from 'node:vm';
import { host, include, path, rePath, route, type Entry } from '@urlconf/core';
import { engineOf } from '@urlconf/core/internal';
import { onePath, oneRegex, table, view } from './support';

/** Jest's own timeout cannot interrupt synchronous code. This one can, also inside a RegExp. */
const cutOff = (work: () => unknown, timeout = 30_000): void => void runInNewContext('work()', { work }, { timeout });

/** No test in this file can do without it. */
const test = Object.assign((name: string, body: () => unknown) => it(name, () => cutOff(body)), {
  each:
    <Row extends unknown[]>(rows: Row[]) =>
    (name: string, body: (...row: Row) => unknown) =>
      it.each(rows)(name, (...row) => cutOff(() => body(...row))),
});

test('work that does not end is cut off', () =>
  expect(() => cutOff(() => /(a+)+b/.test('a'.repeat(60)), 20)).toThrow('timed out'));

const hyphens = '-'.repeat(8000);

test.each([
  ['r/<a>-<b>-<c>-<d>/', `/r/${hyphens}/x`],
  ['r/<slug:a>-<slug:b>-<slug:c>-<slug:d>/', `/r/${hyphens}!/`],
  ['<path:a>/<path:b>/<path:c>/<path:d>/end', '/a'.repeat(4000)],
  ['<int:a><int:b><int:c><int:d><int:e>x', `/${'1'.repeat(8000)}`],
])('%s misses a long near match, and lists it as tried', (route, url) => {
  expect(() => onePath(route).resolve(url)).toThrow(
    expect.objectContaining({ tried: [expect.objectContaining({ name: 'it' })] }),
  );
});

test("a long match has Django's greedy values", () => {
  expect(onePath('r/<a>-<b>-<c>-<d>/').resolve(`/r/${hyphens}/`).kwargs).toEqual({
    a: hyphens.slice(6),
    b: '-',
    c: '-',
    d: '-',
  });
});

test('a long near miss is refused in reverse, across includes too', () => {
  const urls = table(path('<a>-<b>-', include([path('<c>-<int:d>/', view, { name: 'it' })])));
  expect(urls.reverse.maybe('it', [hyphens, hyphens, hyphens, 'x'])).toBeUndefined();
});

describe('40 optional groups', () => {
  const indexes = Array.from({ length: 40 }, (_, index) => index);
  const alike = oneRegex(`^${indexes.map((n) => `(?:(?P<p${n}>\\d+)/)?`).join('')}$`);
  const distinct = oneRegex(`^${indexes.map((n) => `(?:k${n}-(x${n})/)?`).join('')}$`);
  const half = indexes.slice(0, 20);

  test('reverse by keyword and by position', () => {
    expect(alike.reverse('it', { p3: 1, p39: 2 })).toBe('/1/2/');
    expect(alike.reverse('it', half)).toBe(`/${half.join('/')}/`);
    expect(
      distinct.reverse(
        'it',
        half.map((n) => `x${n}`),
      ),
    ).toBe(`/${half.map((n) => `k${n}-x${n}/`).join('')}`);
  });

  test('fail', () => {
    expect(alike.reverse.maybe('it', [...half, 'x'])).toBeUndefined();
    expect(
      alike.reverse.maybe('it', { ...Object.fromEntries(half.map((n) => [`p${n}`, n])), p39: 'x' }),
    ).toBeUndefined();
    expect(alike.match(`/${half.join('/')}/x`)).toBeNull();
  });
});

test('40 alternations reverse and fail', () => {
  const urls = oneRegex(`^${'(?:a|b)'.repeat(40)}(\\d)$`);
  expect([urls.reverse('it', [1]), urls.reverse.maybe('it', ['x'])]).toEqual([`/${'a'.repeat(40)}1`, undefined]);
});

test('nothing is kept for each URL, host or name asked for', () => {
  const resolver = { resolve: () => null, reverse: (name: string) => name, describe: () => '' };
  const urls = table(
    path('c/', include(resolver, { appName: 'cms' })),
    path('<a>/', include([path('', view, { name: 'it' })], { appName: 'app' })),
  );
  const reachable = (value: any, seen = new Set()): Set<unknown> => {
    if (value === null || typeof value !== 'object' || seen.has(value)) return seen.add(value);
    seen.add(value);
    for (const inner of value instanceof Map ? [...value].flat() : value instanceof Set ? value : Object.values(value))
      reachable(inner, seen);
    return seen;
  };
  const sizeAfter = (from: number) => {
    for (let n = from; n < from + 200; n++) {
      urls.match(`/x${n}/`, { host: `h${n}.test` });
      for (const name of ['app:it', `no${n}`, `no${n}:it`, `cms:page${n}`])
        urls.reverse.maybe(name, [n], { currentApp: `app${n}`, language: `l${n}` });
    }
    return reachable(engineOf(urls)).size;
  };
  expect(sizeAfter(1000)).toBe(sizeAfter(2000));
});

test('check() does not compare the routes of 2,000 hosts with each other', () => {
  const pages = ['', 'a/', '<b>/', 'a/'].map((route, index) => path(route, view, { name: `page${index}` }));
  const urls = table(...Array.from({ length: 2000 }, (_, n) => route(host(`site${n}.test`), include(pages))));
  expect(urls.check().map(({ id }) => id)).toEqual(Array(2000).fill('unreachable-route'));
});

describe('large tables of awkward shapes', () => {
  const times = <T>(count: number, make: (n: number) => T) => Array.from({ length: count }, (_, n) => make(n));
  const pages = (count: number) => times(count, (n) => path(`p${n}/<int:id>/`, view, { name: `p${n}` }));

  test('10,000 fixed hosts include one application', () => {
    const shop = pages(10);
    const urls = table(...times(10_000, (n) => route(host(`h${n}.test`), include(shop, { appName: 'shop' }))));
    expect(urls.resolve('/p7/1/', { host: 'h9999.test' }).viewName).toBe('shop:p7');
    expect(urls.reverse('shop:p7', [1])).toBe('http://h0.test/p7/1/');
  });

  test('5,000 host patterns share a path', () => {
    const urls = table(...times(5001, (n) => path('', view, { constraints: host(`<slug:t>.h${n % 5000}.test`) })));
    times(20, (n) => expect(urls.resolve('/', { host: `a.h${4999 - n}.test` }).kwargs).toEqual({ t: 'a' }));
    expect(urls.check().map(({ id, route }) => [id, route])).toEqual([['unreachable-route', 'host(<slug:t>.h0.test)']]);
  });

  test('10,000 names in one list stand above 100 routes, with another list inside', () => {
    const names = times(10_000, (n) => `h${n}.test`);
    const inner = path('in/', view, { name: 'in', constraints: host(names.slice(5000)) });
    const urls = table(route(host(names), include([...pages(100), inner])));
    times(100, (n) => expect(urls.reverse(`p${n}`, [1])).toBe(`http://h0.test/p${n}/1/`));
    expect(urls.reverse('in')).toBe('http://h5000.test/in/');
    expect(urls.resolve('/p99/1/', { host: 'H9999.test:80' }).urlName).toBe('p99');
    expect(urls.check()).toEqual([]);
    expect(JSON.stringify(urls.manifest({ except: 'in' })).length).toBeLessThan(100_000);
  });

  test.each([
    ['kwargs', (n: number) => path(`p${n}/<int:id>/`, view, { name: 'it', kwargs: { n: [n % 3000] } })],
    ['keys', (n: number) => path(`p${n}/<int:id${n % 3000}>/`, view, { name: 'it' })],
    ['regexes', (n: number) => rePath(`^p${n}/(?P<id>a${n % 3000})/$`, view, { name: 'it' })],
  ])('3,000 routes of one name differ in their %s, and the last repeats the first', (_, make) => {
    const findings = table(...times(3001, make)).check();
    expect(findings.map(({ id, route }) => [id, /p\d+/.exec(route)?.[0]])).toEqual([['ambiguous-name', 'p0']]);
  });

  test('an unknown name is 60 namespaces deep', () => {
    const nest = (inner: Entry[], n: number) => [path('a/', include(inner, { appName: `a${n}`, namespace: `i${n}` }))];
    const deep = (depth: number) => table(...times(depth, (n) => n).reduce(nest, pages(1)));
    const spaces = times(40, (n) => `${n % 2 ? 'a' : 'i'}${39 - n}:`).join('');
    expect(() => deep(60).reverse('nowhere')).toThrow("No route is named 'nowhere'.");
    expect(() => deep(40).reverse(`${spaces}p1`)).toThrow(`Did you mean '${spaces.slice(0, 20)}`);
  });
});
