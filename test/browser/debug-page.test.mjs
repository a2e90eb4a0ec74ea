import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import express from 'express';
import urlconf from '../../packages/express/dist/index.js';
import { openPage, photograph, startExample } from './support.mjs';

const { djangoRouter, include, path } = urlconf;

async function serve500Routes(t) {
  const pages = Array.from({ length: 25 }, (_, n) => path(`report${n}/<int:id>/`, () => {}, { name: `report${n}` }));
  const table = Array.from({ length: 20 }, (_, n) =>
    path(`department${n}/`, include(pages, { appName: `department${n}` })),
  );
  const server = express()
    .use(djangoRouter(table, { debug: true }))
    .listen(0, '127.0.0.1');
  t.after(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

test("the example's debug page leads with the route that was meant", async (t) => {
  const [home, page] = await Promise.all([
    startExample(t, 'site', '--debug'),
    openPage(t, { viewport: { width: 1000, height: 760 } }),
  ]);
  await page.goto(`${home}blog/tag/tides/`);
  await photograph(page, 'debug-404');
  assert.match(await page.textContent('#closest tbody tr'), /blog\/tags\/<tag>\/blog:tag/);
  await page.goto(`${home}blog/99/lost/`);
  assert.equal(await page.textContent('blockquote'), 'There is no post 99.');
});

for (const [name, options] of [
  ['desktop', { viewport: { width: 1280, height: 720 } }],
  ['dark phone', { viewport: { width: 390, height: 840 }, colorScheme: 'dark' }],
]) {
  test(`500 routes are readable on a ${name}`, async (t) => {
    const [site, page] = await Promise.all([serve500Routes(t), openPage(t, options)]);
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.goto(`${site}/department17/report21/seven/`);
    await photograph(page, `500-routes-${name.replace(' ', '-')}`);

    const closest = page.locator('#closest tbody tr').first();
    const isInView = async (row) => {
      const { y, height } = await row.boundingBox();
      return y >= 0 && y + height <= options.viewport.height;
    };
    assert.match(await closest.textContent(), /department17:report21/);
    assert.ok(await isInView(closest));
    assert.equal(await page.locator('#tried tbody tr').count(), 500);
    assert.ok(await page.$eval('html', (root) => root.scrollWidth <= root.clientWidth), 'it scrolls sideways');
    assert.equal(requests.length, 1, 'it loads something else');
    await closest.getByRole('link').click();
    assert.ok(await isInView(page.locator('#tried tbody tr').nth(17 * 25 + 21)));
  });
}

test('markup in the path stays text', async (t) => {
  const [site, page] = await Promise.all([serve500Routes(t), openPage(t)]);
  await page.goto(`${site}/${encodeURIComponent('</title><img src=x onerror=alert(1)>')}`);
  assert.equal(await page.locator('img').count(), 0);
  assert.match(await page.textContent('header'), /<img src=x onerror=alert\(1\)>/);
});
