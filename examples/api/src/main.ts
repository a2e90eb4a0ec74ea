import type { AddressInfo } from 'node:net';
import { djangoRouter } from '@urlconf/koa';
import Koa from 'koa';
import * as urls from './urls';

const app = new Koa().use(djangoRouter(urls, { allowedHosts: ['127.0.0.1', 'localhost'] }));

const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`The example API is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});
