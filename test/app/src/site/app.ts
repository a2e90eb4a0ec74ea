import * as urls from '@site/urls.js';
import { djangoRouter } from '@urlconf/express';
import { addUrlTag } from '@urlconf/nunjucks';
import compression from 'compression';
import express from 'express';
import session from 'express-session';
import helmet from 'helmet';
import nunjucks from 'nunjucks';

const router = djangoRouter(urls);

export const site = express()
  .use(router.attach, helmet(), compression())
  .use(session({ secret: 'for tests', resave: false, saveUninitialized: false }))
  .use(router, router.notFound);

addUrlTag(nunjucks.configure('templates', { express: site }));
