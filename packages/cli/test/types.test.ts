import { project } from './project';

test('with flat declarations, 1,000 inline views that return their links compile, and are checked', () => {
  const entry = (list: number, n: number) =>
    `path('r${n}/<int:id>/', (req, res) => res.redirect(req.reverse('l${list}:r0', { id: req.params.id })), { name: 'r${n}' })`;
  const lists = Array.from({ length: 10 }, (_, list) => {
    const entries = Array.from({ length: 100 }, (_, n) => entry(list, n));
    return `path('l${list}/', include([${entries.join()}], { appName: 'l${list}' }))`;
  });
  const { urlconf, tsc } = project({
    'urls.ts': `import { include, path } from '@urlconf/express';
export const urlpatterns = [${lists.join()},
path('typo/', (req, res) => res.redirect(req.reverse('l9:r99', { id: 'one' })))];`,
  });
  expect(urlconf('types', 'urls.ts', '--out', 'routes.d.ts').status).toBe(0);
  expect(tsc('urls.ts', 'routes.d.ts')).toMatch(/^urls.ts\(3,\d+\): .*'string' is not assignable to type 'number'.\n$/);
});

const URLS = `import { host, include, isoDateConverter, path, registerConverter, rePath, route } from '@urlconf/koa';
registerConverter('date', isoDateConverter);
declare module '@urlconf/koa' { interface ConverterTypes { date: Date } }
const view = () => {};
const blog = [
  path('<date:day>/', view, { name: 'day' }),
  rePath('^all/(?:(?P<page>[0-9]+)/)?$', view, { name: "it's", kwargs: { drafts: false } }),
];
export const urlpatterns = [
  route(host('<slug:org>.test'), include(blog, { appName: 'blog', namespace: 'news' }), { sticky: ['org'] }),
  path('cms/', include({ resolve: () => null, describe: () => '' }, { appName: 'cms' })),
];`;

test('they know converters, namespaces, and what may be left out', () => {
  const { urlconf, tsc } = project({
    'urls.ts': URLS,
    'uses.ts': `import { reverse } from '@urlconf/koa';
reverse('blog:day', { day: new Date() });
reverse('news:day', ['acme', new Date()]);
reverse("blog:it's");
reverse("blog:it's", { page: 2, drafts: false });
reverse('cms:anything', { at: 'all' });
// @ts-expect-error
reverse('blog:day', { day: 'today' });
// @ts-expect-error
reverse('blog:day');
// @ts-expect-error
reverse('blog:dya');`,
  });
  urlconf('types', 'urls.ts', '--out', 'routes.ts');
  expect(tsc('urls.ts', 'uses.ts', 'routes.ts')).toBe('');
});

test('--check notices a change, and no other file is overwritten', () => {
  const { urlconf, write } = project({ 'urls.ts': URLS });
  const status = (...flags: string[]) => urlconf('types', 'urls.ts', '--out', 'routes.d.ts', ...flags).status;
  expect([status(), status('--check')]).toEqual([0, 0]);
  write('urls.ts', URLS.replace("name: 'day'", "name: 'date'"));
  expect(status('--check')).toBe(1);
  expect(urlconf('types', 'urls.ts', '--out', 'urls.ts').stderr).toContain('was not written by this command');
});

test('the written types have the query, and under strict they check the names inside the table', () => {
  const { urlconf, tsc, write } = project({
    'urls.ts': `import { booleanConverter, oneOf, path, redirectTo, reverse, reverseLazy } from '@urlconf/express';
const query = { page: 'int', state: { converter: oneOf('a', 'b'), many: true }, mine: { converter: booleanConverter, required: true } } as const;
export const urlpatterns = [
  path('issues/', () => {}, { name: 'issues', query }),
  path('a/', redirectTo('issues')),
  path('b/', redirectTo('/elsewhere/')),
  // @ts-expect-error
  path('c/', redirectTo('typo')),
];
// @ts-expect-error
export const lazy = reverseLazy('tpyo');
export const links = () => [
  reverse('issues', {}, { query: { page: 1, state: ['a'], mine: true } }),
  // @ts-expect-error
  reverse('issues', {}, { query: { state: ['c'], mine: true } }),
  // @ts-expect-error
  reverse('issues'),
];`,
  });
  expect(urlconf('types', 'urls.ts', '--out', 'routes.d.ts').status).toBe(0);
  write(
    'strict.ts',
    "import '@urlconf/express';\ndeclare module '@urlconf/express' { interface Register { strict: true } }",
  );
  expect(tsc('urls.ts', 'routes.d.ts', 'strict.ts')).toBe('');

  const findings = JSON.parse(urlconf('check', 'urls.ts', '--json').stdout);
  expect(findings.map(({ id }: any) => id)).toEqual(['incomplete-redirect', 'unknown-redirect', 'unknown-lazy-url']);
  expect(urlconf('resolve', 'urls.ts', '/issues/?mine=on').stdout).toMatch('mine: true');
  expect(urlconf('resolve', 'urls.ts', '/issues/')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching("for 'mine'"),
  });
  expect(urlconf('reverse', 'urls.ts', 'issues', '--query', 'mine=1').stdout).toBe('/issues/?mine=true\n');
  expect(urlconf('routes', 'urls.ts').stdout).toMatch('issues/ ?page&state&mine');
});
