import { fixture, open } from './compile';

describe.each([
  ['express', 'koa'],
  ['express4', 'koa2'],
])('with @types/%s and %s', (express, koa) => {
  test.each([
    'views.ts',
    'reverse.ts',
    'registered-express.ts',
    'middleware.ts',
    'existing-handlers.ts',
    'existing-middleware.ts',
    'generic-middleware.ts',
    'strict-params.ts',
    'strict.ts',
    'query.ts',
  ])('%s compiles, but for the marked lines', (name) => {
    expect(open(fixture(name), { express, koa }).errors()).toEqual([]);
  });
});

test.each([
  'registered-koa.ts',
  'registered-fetch.ts',
  'fetch-views.ts',
  'bun-upgrade.ts',
  'unseen.ts',
  'current-page.ts',
])('%s compiles, but for the marked lines', (name) => {
  expect(open(fixture(name)).errors()).toEqual([]);
});

const table = `import { createDispatcher, include, path } from '@urlconf/core';
const posts = [path('<int:year>/<slug:slug>/', () => {}, { name: 'post' })];
const { reverse } = createDispatcher([
  path('', () => {}, { name: 'home' }),
  path('news/', include(posts, { appName: 'blog', namespace: 'news' })),
]);
`;

test.each(['', 'ho'])('an editor completes names from %j, through both kinds of namespace', (typed) => {
  const text = `${table}reverse('${typed}');`;
  const names = open(fixture('made-up.ts'), { text }).completionsAt(text.length - 3);
  expect(names?.sort()).toEqual(['blog:post', 'home', 'news:post']);
});

test('errors name what is wrong', () => {
  const calls = [
    `reverse('hmoe');`,
    `reverse('blog:post');`,
    `reverse('blog:post', { year: 1 });`,
    `reverse('blog:post', { year: '1', slug: '' });`,
  ];
  expect(open(fixture('made-up.ts'), { text: table + calls.join('\n') }).errors()).toEqual([
    expect.stringMatching(/no route is named 'hmoe'/),
    expect.stringMatching(/'blog:post' needs the parameter 'year'.* needs the parameter 'slug'/),
    expect.stringMatching(/Property 'slug' is missing .* required in type '\{ year: number; slug: string; \}'/),
    expect.stringMatching(/Type 'string' is not assignable to type 'number'/),
  ]);
});

test.each([
  ['in one list', 1, 1000],
  ['in includes', 20, 50],
])('a registered table of 1,000 inline views %s is checked', (_, lists, routes) => {
  const entry = (list: number, n: number) =>
    `path('r${n}/<int:id>/', (req, res) => { res.redirect(req.reverse('r${list}-0', { id: req.params.id })); }, { name: 'r${list}-${n}' })`;
  const entries = (list: number) => `[${Array.from({ length: routes }, (_, n) => entry(list, n)).join(',')}]`;
  const includes = Array.from({ length: lists }, (_, list) => `path('l${list}/', include(${entries(list)}))`);
  const text = `import { djangoRouter, include, path } from '@urlconf/express';
const urlpatterns = ${lists === 1 ? entries(0) : `[${includes.join(',')}]`};
declare module '@urlconf/express' { interface Register { urlpatterns: typeof urlpatterns } }
djangoRouter(urlpatterns).reverse('r0-49', { id: 1 });
djangoRouter(urlpatterns).reverse('r0-49', { id: 'one' });`;
  expect(open(fixture('made-up.ts'), { text }).errors()).toEqual([
    "5: Type 'string' is not assignable to type 'number'.",
  ]);
});
