import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { djangoRouter } from '@urlconf/express';
import { addUrlTag } from '@urlconf/nunjucks';
import express from 'express';
import nunjucks from 'nunjucks';
import { urlpatterns } from './urls';

const app = express();
addUrlTag(nunjucks.configure(join(__dirname, '../templates'), { express: app }));
app.use(djangoRouter(urlpatterns, { allowedHosts: ['.localhost'], ambient: true, debug: true }));

const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', (error) => {
  if (error) throw new Error('Cannot listen. Set PORT to a free port.', { cause: error });
  console.log(`The example press is at http://localhost:${(server.address() as AddressInfo).port}/`);
});
