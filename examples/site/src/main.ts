import { randomUUID } from 'node:crypto';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { djangoRouter } from '@urlconf/express';
import { addUrlTag } from '@urlconf/nunjucks';
import express from 'express';
import session from 'express-session';
import nunjucks from 'nunjucks';
import { password } from './accounts';
import * as urls from './urls';

const app = express();
addUrlTag(nunjucks.configure(join(__dirname, '../templates'), { express: app }));

const router = djangoRouter(urls, { debug: process.argv.includes('--debug') });
app.use(session({ secret: randomUUID(), resave: false, saveUninitialized: false, cookie: { sameSite: 'lax' } }));
app.use((req, res, next) => {
  // A function, since the route is not known yet.
  res.locals.title = (): string | undefined => req.resolverMatch?.meta.title;
  next();
});
app.use(router, router.notFound);

const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', (error) => {
  if (error) throw new Error('Cannot listen. Set PORT to a free port.', { cause: error });
  console.log(
    `The example site is at http://127.0.0.1:${(server.address() as AddressInfo).port}${router.reverse('home')} and its editors' password is ${password}`,
  );
});
