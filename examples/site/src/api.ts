import { Http404, methods, path, type ErrorHandler, type View } from '@urlconf/express';
import { posts } from './posts';

const showPost: View<{ id: number }> = (req, res) => {
  const post = posts.find(({ id }) => id === req.params.id);
  if (!post) throw new Http404(`There is no post ${req.params.id}.`);
  res.json({ title: post.title, page: req.objectUrl(post) });
};

export const appName = 'api';

export const urlpatterns = [path('posts/<int:id>/', methods({ GET: showPost }), { name: 'post' })];

/** It takes every status, so it keeps a server error's message to itself. */
export const explainInJson: ErrorHandler = (_req, res, error) =>
  res.json({ error: res.statusCode < 500 ? error.message : 'Internal Server Error' });
