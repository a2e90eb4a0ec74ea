import { Http404, path, type View } from '@urlconf/express';
import { paginate, Post, posts } from './posts';

const list: View<{ page?: number; tag?: string }> = (req, res) => {
  const { page: number = 1, tag } = req.params;
  const page = paginate(tag === undefined ? posts : posts.filter(({ tags }) => tags.includes(tag)), number);
  if (!page) throw new Http404(`There is no page ${number} of these posts.`);
  res.render(tag === undefined ? 'blog/list.njk' : 'blog/tag.njk', { page, tag });
};

const detail: View<{ id: number; slug: string }> = (req, res) => {
  const post = posts.find(({ id }) => id === req.params.id);
  if (!post) throw new Http404(`There is no post ${req.params.id}.`);
  if (post.slug !== req.params.slug) res.redirect(301, req.objectUrl(post));
  else res.render('blog/post.njk', { post, Post });
};

export const appName = 'blog';

export const urlpatterns = [
  path('', list, { name: 'list', listOf: Post }),
  path('page/<int:page>/', list, { name: 'list' }),
  path('tags/<tag>/', list, { name: 'tag' }),
  path('tags/<tag>/<int:page>/', list, { name: 'tag' }),
  path('<int:id>/<slug:slug>/', detail, { name: 'post', model: Post }),
];
