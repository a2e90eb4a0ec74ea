import {
  bigintConverter,
  createDispatcher,
  ImproperlyConfigured,
  include,
  isoDateConverter,
  methods,
  monthConverter,
  oneOf,
  path,
  registerConverter,
} from '@urlconf/core';
import { onePath, table, view } from './support';

const UUID = '075194d3-6885-417e-a8a8-6c931e272f00';

test.each([
  ['<a>/', '/é x/', { a: 'é x' }],
  ['<a>/', '/a/b/', undefined],
  ['<a>/', '//', undefined],
  ['<int:a>/', '/007/', { a: 7 }],
  ['<int:a>/', '/-1/', undefined],
  ['<int:a>/', '/٣/', undefined],
  ['<int:a>/', '/9007199254740991/', { a: Number.MAX_SAFE_INTEGER }],
  ['<int:a>/', '/9007199254740993/', undefined],
  ['<slug:a>/', '/A_b-1/', { a: 'A_b-1' }],
  ['<slug:a>/', '/é/', undefined],
  ['<uuid:a>/', `/${UUID}/`, { a: UUID }],
  ['<uuid:a>/', `/${UUID.toUpperCase()}/`, undefined],
  ['<path:a>/x', '/a/x/b/x', { a: 'a/x/b' }],
  ['<a>-<b>-<c>', '/1-2-3-4', { a: '1-2', b: '3', c: '4' }],
  ['<a><b>', '/😀😀', { a: '😀', b: '😀' }],
  ['a.b(c)/', '/a.b(c)/', {}],
  ['a.b/', '/axb/', undefined],
  ['a/', '/a/\n', undefined],
  ['a/', 'a/', undefined],
])('%j takes %j as %j', (route, url, kwargs) => {
  expect(onePath(route).match(url)?.kwargs).toEqual(kwargs);
});

describe('registerConverter', () => {
  registerConverter('even', {
    regex: /^(\d)+$/,
    toValue: (text) => (Number(text) % 2 === 0 ? Number(text) : undefined),
    toUrl: (value) => (value % 2 === 0 ? value : undefined),
  });
  const urls = table(
    path('<a>/', view, { name: 'n' }),
    path('<even:a>/even/', view, { name: 'n' }),
    path('<a>/even/', view),
  );

  test('a converter that declines moves on to the next route, both ways', () => {
    expect(urls.resolve('/0/even/').kwargs).toEqual({ a: 0 });
    expect(urls.resolve('/3/even/').kwargs).toEqual({ a: '3' });
    expect([urls.reverse('n', [4]), urls.reverse('n', [3])]).toEqual(['/4/even/', '/3/']);
  });

  test('its own errors are not taken for a refusal', () => {
    const fail = () => {
      throw new RangeError('broken');
    };
    registerConverter('broken', { regex: '.+', toValue: fail, toUrl: fail });
    expect(() => onePath('<broken:a>').match('/x')).toThrow(RangeError);
    expect(() => onePath('<broken:a>').reverse.maybe('it', ['x'])).toThrow(RangeError);
  });

  test('it may match a path itself', () => {
    registerConverter('nosy', {
      regex: '[a-z]+',
      toValue: (text) => (nosy.match('/other/long-value/'), text),
      toUrl: String,
    });
    const nosy = table(path('<nosy:a>/<b>/x', view), path('<a>/<b>/', view));
    expect(nosy.resolve('/a/b/x').kwargs).toEqual({ a: 'a', b: 'b' });
  });

  test('a route keeps the converter that it was written with', () => {
    registerConverter('changing', { regex: 'a', toValue: () => 1, toUrl: String });
    const entry = path('<changing:x>', view);
    registerConverter('changing', { regex: 'b', toValue: () => 2, toUrl: String });
    expect(table(entry).resolve('/a').kwargs).toEqual({ x: 1 });
  });
});

describe('the ready converters', () => {
  registerConverter('date', isoDateConverter);
  registerConverter('big', bigintConverter);
  registerConverter('month', monthConverter);
  registerConverter('feed', oneOf('rss', 'rss.2', 'a|b'));

  test.each([
    ['date', '2004-02-29', new Date(Date.UTC(2004, 1, 29))],
    ['big', '9007199254740993', 9007199254740993n],
    ['month', 'mar', 3],
    ['feed', 'rss.2', 'rss.2'],
  ])('%s turns %s into a value and back', (converter, text, value) => {
    const urls = onePath(`<${converter}:x>/`);
    expect(urls.resolve(`/${text}/`).kwargs.x).toEqual(value);
    expect(urls.reverse('it', [value])).toBe(`/${text}/`);
  });

  test.each([
    ['date', '2005-02-30', new Date(NaN)],
    ['date', '2005-13-01', '2005-02-30'],
    ['big', '1.5', 2 ** 53],
    ['month', 'Mar', 13],
    ['feed', 'rssx2', 'a'],
  ])('%s refuses the text %s and the value %p', (converter, text, value) => {
    const urls = onePath(`<${converter}:x>/`);
    expect(urls.match(`/${text}/`)).toBeNull();
    expect(urls.reverse.maybe('it', [value])).toBeUndefined();
  });
});

describe('a wrong table names the route and the cure', () => {
  const loose = { path, include, methods, createDispatcher, registerConverter } as any;

  test.each<[() => unknown, RegExp]>([
    [() => path('<itn:a>/', view), /'<itn:a>\/'.*unknown converter 'itn'. Did you mean 'int'/],
    [() => path('<constructor:a>/', view), /unknown converter/],
    [() => path('<int: a>/', view), /space in <int: a>/],
    [() => path('<a-b>/', view), /'a-b'. Use letters/],
    [() => path('<a>/<a>/', view), /two parameters named 'a'/],
    [() => loose.path(/a/, view), /Use rePath\(\)/],
    [() => loose.path('a/', undefined), /'a\/' needs a view.*exported/],
    [() => loose.path('a/', []), /'a\/' needs a view/],
    [() => loose.path('a/', [path('b/', view)]), /'a\/'.*Wrap them in include/],
    [() => loose.path('a/', [view, include([])]), /use: \[middleware\]/],
    [() => loose.path('a/', view, 'home'), /'a\/': the options must be an object/],
    [() => loose.path('a/', view, { nmae: 'x' }), /Did you mean 'name'/],
    [() => loose.path('a/', view, { kwargs: 1 }), /kwargs must be an object/],
    [() => loose.methods({ GET: 'x' }), /GET needs a view/],
    [() => loose.methods({}), /methods\(\) takes/],
    [() => loose.include(undefined), /include\(\) takes/],
    [() => loose.registerConverter('x', { regex: 'x' }), /needs a regex, a toValue/],
    [() => loose.createDispatcher({}), /urlpatterns/],
    [() => loose.createDispatcher([path('a/', include([undefined as any]))]), /include at 'a\/': item 0 is undefined/],
    [() => loose.createDispatcher([[path('', view)]]), /Spread it/],
    [() => loose.createDispatcher({ urlpatterns: [], handler404: 404 }), /handler404 must be a function/],
    [() => table(path('a/', include([], { namespace: 'x' }))), /'a\/' has the namespace 'x' but no appName/],
    [() => table(path('<journal>/', view, { sticky: ['jornal'] })), /Did you mean 'journal'/],
  ])('mistake %#', (write, message) => {
    expect(write).toThrow(ImproperlyConfigured);
    expect(write).toThrow(message);
  });

  test('an option given as undefined is absent', () => {
    expect(table(path('', view, { name: undefined, kwargs: undefined })).resolve('/').urlName).toBeUndefined();
  });
});
