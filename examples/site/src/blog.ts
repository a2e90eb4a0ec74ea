import { Http404, path, type QueryValues, type View } from '@urlconf/express';
import { paginate, Post, posts } from './posts';

const filters = { q: 'str', year: 'int', page: { converter: 'int', default: 1 } } as const;

const list: View<{ tag?: string }, unknown, QueryValues<typeof filters>> = (req, res) => {
  const { tag } = req.params;
  const { q = '', year, page: number } = req.queryParams;
  const found = posts
    .filter(({ tags }) => tag === undefined || tags.includes(tag))
    .filter((post) => year === undefined || post.year === year)
    .filter(({ title }) => title.toLowerCase().includes(q.toLowerCase()));
  const page = paginate(found, number);
  if (!page) throw new Http404(`There is no page ${number} of these posts.`);
  const years = [...new Set(posts.map((post) => post.year))];
  res.render(tag === undefined ? 'blog/list.njk' : 'blog/tag.njk', { page, tag, q, year, years });
};

const detail: View<{ id: number; slug: string }> = (req, res) => {
  const post = posts.find(({ id }) => id === req.params.id);
  if (!post) throw new Http404(`There is no post ${req.params.id}.`);
  if (post.slug !== req.params.slug) res.redirect(301, req.objectUrl(post));
  else res.render('blog/post.njk', { post, Post });
};

export const appName = 'blog';

export const urlpatterns = [
  path('', list, { name: 'list', query: filters, listOf: Post }),
  path('tags/<tag>/', list, { name: 'tag', query: filters }),
  path('<int:id>/<slug:slug>/', detail, { name: 'post', model: Post }),
];
