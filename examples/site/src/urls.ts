import { join } from 'node:path';
import { include, lazyView, mount, path, redirectTo, type ErrorHandler } from '@urlconf/express';
import express from 'express';
import * as accounts from './accounts';
import * as admin from './admin';
import * as api from './api';
import * as blog from './blog';

export const urlpatterns = [
  path('', (_req, res) => res.render('home.njk'), { name: 'home' }),
  path('blog/', include(blog), { meta: { title: 'Posts' } }),
  path('', include(accounts)),
  path('news/<int:id>/<slug:slug>/', redirectTo('blog:post', { permanent: true }), { name: 'old-post' }),
  path('staff/', include(admin, { namespace: 'staff' })),
  path('editors/', include(admin, { namespace: 'editors', use: accounts.requireLogin })),
  path('api/', include(api, { handlerDefault: api.explainInJson })),
  path('jump/', (_req, res) => res.render('jump.njk'), { name: 'jump', meta: { title: 'Jump to a tag' } }),
  path(
    'jump.js',
    lazyView(() => import('./bundle.js'), 'serveScript'),
    { name: 'jump-script' },
  ),
  mount('static/', express.static(join(__dirname, '../static')), { name: 'static' }),
];

export const handler403: ErrorHandler = (_req, res, error) => res.render('errors/403.njk', { reason: error.message });
export const handler404: ErrorHandler = (_req, res) => res.render('errors/404.njk');
export const handler500: ErrorHandler = (_req, res) => res.render('errors/500.njk');

// From here on, req.reverse accepts only this table's names and parameters.
declare module '@urlconf/express' {
  interface RouteMeta {
    title: string;
  }
  interface Register {
    urlpatterns: typeof urlpatterns;
    strict: true;
  }
}
