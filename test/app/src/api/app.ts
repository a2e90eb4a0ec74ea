import * as urls from '@api/urls.js';
import { djangoRouter } from '@urlconf/koa';
import Koa from 'koa';

export const api = new Koa().use(djangoRouter(urls));
