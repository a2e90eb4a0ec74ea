// One application, included twice. Its templates say 'admin:…', and stay in whichever instance serves them.
import { path, PermissionDenied, type View } from '@urlconf/express';
import { posts } from './posts';

/** Stands in for a real permission check. */
const refuse: View = () => {
  throw new PermissionDenied('Only the owner may change the settings.');
};

export const appName = 'admin';

export const urlpatterns = [
  path('', (req, res) => res.render('admin/index.njk', { instance: req.resolverMatch?.namespace }), { name: 'index' }),
  path('posts/', (_req, res) => res.render('admin/posts.njk', { posts }), { name: 'posts' }),
  path('settings/', refuse, { name: 'settings' }),
  path('crash/', () => Promise.reject(new Error('This page fails on purpose.')), { name: 'crash' }),
];
