import { randomBytes } from 'node:crypto';
import type { AddressInfo } from 'node:net';
import { djangoRouter } from '@urlconf/express';
import express from 'express';
import { runDjango } from './run-django';

async function main(): Promise<void> {
  const password = process.env.ADMIN_PASSWORD ?? randomBytes(6).toString('hex');
  process.env.DJANGO_ORIGIN = await runDjango(password);
  // The table reads that origin as it loads.
  const { django, urlpatterns } = await import('./urls.js');

  const app = express().use((req, _res, next) => {
    req.preferredLanguage = /(?:^|; )django_language=([\w-]+)/.exec(req.headers.cookie ?? '')?.[1];
    next();
  });
  app.use(djangoRouter(urlpatterns), django);

  const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', (error) => {
    if (error) throw new Error('Cannot listen. Set PORT to a free port.', { cause: error });
    const { port } = server.address() as AddressInfo;
    console.log(
      `The site is at http://127.0.0.1:${port}/ and its login takes the user admin with the password ${password}`,
    );
  });
}

void main();
