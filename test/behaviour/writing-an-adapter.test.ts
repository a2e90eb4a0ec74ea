import http from 'node:http';
import { include, path, PermissionDenied } from '@urlconf/core';
import supertest from 'supertest';
import { throwing } from './frameworks';
import { onNodeHttp, SOURCE } from './on-node-http';

test("the page's adapter, which the other tests here run on, stays short and uses only public entries", () => {
  expect(SOURCE.split('\n').length).toBeLessThan(100);
  const imported = Array.from(SOURCE.matchAll(/ from '(.*)'/g), ([, name]) => name);
  expect([...new Set(imported)]).toEqual(['node:http', '@urlconf/core', '@urlconf/core/adapter']);
});

test('with no app, it answers misses and errors itself', async () => {
  const page = onNodeHttp.view(() => 'page');
  const table = [
    path('open/', page),
    path('closed/', include([path('', page)], { use: throwing(new PermissionDenied()) })),
  ];
  const site = supertest(http.createServer(onNodeHttp.djangoRouter(table)));
  await site.get('/open/').expect(200, 'page');
  await site.get('/closed/').expect(403, 'Forbidden');
  await site.get('/missing/').expect(404, 'Not Found');
});
