import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { methods, path, PermissionDenied, safeUrl, type View } from '@urlconf/express';
import express from 'express';

declare module 'express-session' {
  interface SessionData {
    isLoggedIn: boolean;
  }
}

export const password = process.env.SITE_PASSWORD ?? randomBytes(6).toString('hex');

const digest = (text: unknown): Buffer => createHash('sha256').update(String(text)).digest();

export const requireLogin: View = (req, res, next) => {
  if (req.session.isLoggedIn) next();
  else res.redirect(req.reverse('login', {}, { query: { next: req.reverse.current({}, { keepQuery: true }) } }));
};

const showForm: View = (_req, res) => res.render('login.njk');

const logIn: View<unknown, unknown, { next: string | undefined }> = (req, res, next) => {
  const given = (req.body as { password?: unknown } | undefined)?.password;
  if (!timingSafeEqual(digest(given), digest(password))) throw new PermissionDenied('That is not the password.');
  req.session.regenerate((error) => {
    if (error) return next(error);
    req.session.isLoggedIn = true;
    res.redirect(303, safeUrl(req, req.queryParams.next) ?? req.reverse('home'));
  });
};

export const urlpatterns = [
  path('login/', methods({ GET: showForm, POST: [express.urlencoded(), logIn] }), {
    name: 'login',
    query: { next: 'str' },
    meta: { title: 'Log in' },
  }),
];
