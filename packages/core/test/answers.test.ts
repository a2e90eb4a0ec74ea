// Corners in which the quick code, or a copy made along the way, could give another answer than the table says.
import { createDispatcher, createReverser, include, path, registerConverter, rePath, type Entry } from '@urlconf/core';
import { oneRegex, table, view } from './support';

const days: unknown[] = [];
registerConverter('day', {
  regex: '[a-z0-9-]+',
  toValue: (text) => new Date(text).toISOString(),
  toUrl: (day: any) => (days.push(day), day.toISOString().slice(0, 10)),
});
beforeEach(() => (days.length = 0));

describe('a RegExp', () => {
  const texts = ['😀', '😀😀', 'a😀', '😀'.repeat(10), '😀'.repeat(11), 'abc', 'ab'];

  test.each([
    /^u\/(?<n>[^/]{3,20})$/,
    /^u\/(?<n>[^/]{3,20})$/u,
    /^u\/(?<n>..)$/,
    /^u\/(?<n>\S\W?)$/,
    /^u\/(?<n>[^/]+)$/,
  ])('%s matches and reverses what it says, in the browser too', (regex) => {
    const urls = oneRegex(regex);
    const browser = createReverser(urls.manifest());
    for (const n of texts) {
      const url = regex.test(`u/${n}`) ? `/u/${encodeURI(n)}` : undefined;
      expect([n, urls.match(`/u/${n}`)?.kwargs]).toEqual([n, url && { n }]);
      expect([n, urls.reverse.maybe('it', { n }), browser.maybe('it', [n])]).toEqual([n, url, url]);
    }
  });

  test('counts code units in text that it does not capture', () => {
    expect(['/u/😀/x', '/u/😀😀/x'].map(oneRegex(/^u\/[^/]{2}\/x$/).isValidPath as any)).toEqual([true, false]);
  });
});

describe('converters', () => {
  const [withPage, byDay] = ['a/<slug:when>/<int:page>/', 'a/<day:when>/'].map((text) =>
    path(text, view, { name: 'a' }),
  );

  test('do not run for a route that lacks one of the keys, or needs another', () => {
    expect(table(withPage, byDay).reverse('a', { when: 'today', page: 2 })).toBe('/a/today/2/');
    expect(table(withPage, byDay).reverse('a', ['today', 2])).toBe('/a/today/2/');
    const longer = path('b/<day:when>/<int:page>/', view, { name: 'a' });
    expect(table(path('b/<when>/', view, { name: 'a' }), longer).reverse('a', { when: 'today' })).toBe('/b/today/');
    expect(days).toEqual([]);
  });

  test('run once for a value that turns out not to fit', () => {
    const when = { toISOString: () => 'NOT A DAY' };
    expect(table(byDay).reverse.maybe('a', { when })).toBeUndefined();
    expect(days).toEqual([when]);
  });

  test('of an include that has no route for the path neither fail the match nor the list of what was tried', () => {
    const urls = table(path('<day:when>/', include([path('x/', view)])));
    expect(() => urls.resolve('/about/y/')).toThrow(
      expect.objectContaining({ tried: [expect.objectContaining({ reason: 'the prefix differs' })] }),
    );
  });
});

describe('a query that is an iterator', () => {
  const pairs = (value: unknown) =>
    new Map([
      ['a', 1],
      ['b', value],
    ]).entries();

  test('has its bad value reported', () => {
    const urls = table(path('<x>/', view, { name: 'it' }));
    expect(() => urls.reverse('it', ['x'], { query: pairs({}) })).toThrow("the query's 'b' is {}");
  });

  test('lasts for every call that it serves', () => {
    class Note {
      slug = 'n';
    }
    const urls = table(...['s/<slug>/', 'i/<id>/'].map((text) => path(text, view, { name: 'it', model: Note })));
    const partial = urls.reverse.partial('it', {}, { query: pairs(2) });
    expect([partial({ id: 1 }), partial({ id: 2 })]).toEqual(['/i/1/?a=1&b=2', '/i/2/?a=1&b=2']);
    expect(urls.objectUrl(new Note(), { query: pairs(2) })).toBe('/s/n/?a=1&b=2');
  });
});

test.each([{}, { plain: 1 }])('a symbol key in kwargs is kept, beside %j', (others) => {
  const kwargs = { ...others, [Symbol.for('key')]: 1 };
  const urls = table(path('<x>/', view, { kwargs }), path('in/', include([path('a', view)]), { kwargs }));
  expect([urls.resolve('/a/').kwargs, urls.resolve('/in/a').extraKwargs]).toEqual([{ x: 'a', ...kwargs }, kwargs]);
});

/** What vitest's vi.mock() makes of a factory's result. */
const mocked = <T extends object>(exports: T) =>
  new Proxy(exports, {
    get(target, key) {
      if (key in target || typeof key === 'symbol' || key === 'then') return Reflect.get(target, key);
      throw new Error(`No "${key}" export is defined on the mock.`);
    },
  });

test('a mocked module can be included, or be the table', () => {
  const inner = mocked({ urlpatterns: [path('a/', view, { name: 'a' })] as Entry[] });
  const urls = createDispatcher(mocked({ urlpatterns: [path('in/', include(inner))] }));
  expect([urls.reverse('a'), urls.check()]).toEqual(['/in/a/', []]);
  expect(() => table(path('', include(mocked({}) as any)))).toThrow(
    'must be an array of routes, or have one as urlpatterns',
  );
  expect(() => rePath('^', mocked({}) as any)).toThrow('needs a view');
});
