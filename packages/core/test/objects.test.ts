import { include, NoReverseMatch, path } from '@urlconf/core';
import { table, view } from './support';

class Article {
  constructor(
    readonly id: number,
    readonly title = 'Hello World',
  ) {}

  get slug() {
    return this.title.toLowerCase().replace(' ', '-');
  }
}
class Review extends Article {}
class Interview extends Article {}

function isTag(row: any) {
  return row.kind === 'tag';
}

const blog = [
  path('', view, { name: 'list', listOf: Article }),
  path('<int:id>/<slug:slug>/', view, { name: 'post', model: Article }),
  path('reviews/<int:id>/', view, { model: Review }),
];
const urls = table(
  path('blog/', include(blog)),
  path('tags/<name>/', view, { model: isTag }),
  path('tags/', view, { listOf: isTag }),
);

test('objectUrl reads fields and getters, and prefers the most specific class', () => {
  expect(urls.objectUrl(new Article(1), { fragment: 'top' })).toBe('/blog/1/hello-world/#top');
  expect(urls.objectUrl(new Interview(2))).toBe('/blog/2/hello-world/');
  expect(urls.objectUrl(new Review(3))).toBe('/blog/reviews/3/');
  expect(urls.objectUrl({ kind: 'tag', name: 'c#' })).toBe('/tags/c%23/');
});

test('objectListUrl takes a class, a subclass or a predicate', () => {
  expect([Article, Review, isTag].map((model) => urls.objectListUrl(model))).toEqual(['/blog/', '/blog/', '/tags/']);
});

test('an old-style constructor is never called as a predicate', () => {
  const Legacy = jest.fn(function (this: any) {
    this.id = 1;
  });
  Legacy.prototype.save = () => {};
  const legacy = table(path('<int:id>/', view, { model: Legacy }));
  expect(() => legacy.objectUrl({ id: 1 })).toThrow('Unknown model');
  expect(Legacy).not.toHaveBeenCalled();
  expect(legacy.objectUrl(new Legacy())).toBe('/1/');
});

test('they follow namespaces and defaults', () => {
  const deploy = (namespace: string) => path(`${namespace}/`, include(blog, { appName: 'blog', namespace }));
  const tenants = table(path('<journal>/', include([deploy('a'), deploy('b')])));
  const defaults = { journal: 'press' };
  expect(tenants.objectUrl(new Review(1), { defaults })).toBe('/press/b/reviews/1/');
  expect(tenants.objectListUrl(Article, null, { defaults, currentApp: 'a' })).toBe('/press/a/');
  expect(tenants.objectUrl(Object.assign(new Review(1), { journal: 'own' }), { defaults })).toBe('/own/b/reviews/1/');
});

test('of routes that share a name, the one whose fields the object has is used', () => {
  const options = { name: 'tag', model: isTag };
  const either = table(path('<name>/', view, options), path('id/<int:id>/', view, options));
  expect([either.objectUrl({ kind: 'tag', name: 'x' }), either.objectUrl({ kind: 'tag', id: 1 })]).toEqual([
    '/x/',
    '/id/1/',
  ]);
});

test('an unknown or ambiguous model, or a missing field, says so', () => {
  const admin = path(
    'admin/',
    include([path('<int:id>/', view, { name: 'edit', model: Article })], { appName: 'admin' }),
  );
  const twice = table(...blog, admin);
  expect(() => urls.objectUrl(new Date())).toThrow(
    /Unknown model.*an instance of Date.*The table has Article, Review, isTag/,
  );
  expect(() => urls.objectListUrl(Date)).toThrow(NoReverseMatch);
  expect(() => urls.objectUrl(null as any)).toThrow('takes an object');
  expect(() => urls.objectUrl({ kind: 'tag' })).toThrow("needs a value for 'name'");
  expect(() => twice.objectUrl(new Article(1))).toThrow(/Ambiguous model.*'post', 'admin:edit'/);
  expect(twice.objectUrl(new Article(1), { currentApp: 'admin' })).toBe('/admin/1/');
});

test('a model and a key stand in for an object', () => {
  class Note {}
  class Draft extends Note {}
  const isUser = (row: object) => 'email' in row;
  const { objectUrl } = table(path('n/<int:id>/', view, { model: Note }), path('u/<int:id>/', view, { model: isUser }));
  expect([
    objectUrl(Note, { id: 7 }),
    objectUrl(Draft, [7], { fragment: 'top' }),
    objectUrl(isUser, { id: 1 }),
  ]).toEqual(['/n/7/', '/n/7/#top', '/u/1/']);
  expect(() => objectUrl(Note, { di: 7 })).toThrow("needs a value for 'id'");
  expect(() => objectUrl(Note)).toThrow('a model and its parameters');
  expect(() => objectUrl(Date, { id: 7 })).toThrow('Unknown model');
});
