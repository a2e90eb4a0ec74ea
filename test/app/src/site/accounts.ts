import { methods, path, type View } from '@urlconf/express';
import express from 'express';

declare module 'express-session' {
  interface SessionData {
    user: string;
  }
}

export const requireLogin: View = (req, res, next) =>
  req.session.user ? next() : res.redirect(req.reverse('accounts:login', {}, { query: { next: req.originalUrl } }));

const logIn: View = (req, res) => {
  req.session.user = String(req.body.user);
  res.redirect(req.reverse('files:list', { org: req.session.user }));
};

export const appName = 'accounts';

export const urlpatterns = [
  path('login/', methods({ GET: (_req, res) => res.render('login.njk'), POST: [express.urlencoded(), logIn] }), {
    name: 'login',
  }),
];
