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
  expect(tsc('urls.ts', 'routes.d.ts').stdout).toMatch(
    /^urls.ts\(3,\d+\): .*'string' is not assignable to type 'number'.\n$/,
  );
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
  expect(tsc('urls.ts', 'uses.ts', 'routes.ts').stdout).toBe('');
});

test('--check notices a change, and no other file is overwritten', () => {
  const { urlconf, write } = project({ 'urls.ts': URLS });
  const status = (...flags: string[]) => urlconf('types', 'urls.ts', '--out', 'routes.d.ts', ...flags).status;
  expect([status(), status('--check')]).toEqual([0, 0]);
  write('urls.ts', URLS.replace("name: 'day'", "name: 'date'"));
  expect(status('--check')).toBe(1);
  expect(urlconf('types', 'urls.ts', '--out', 'urls.ts').stderr).toContain('was not written by this command');
});
