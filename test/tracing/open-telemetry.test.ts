import { execFileSync } from 'node:child_process';

const ROUTES = {
  '/blog/2005/': '/blog/<int:year>/',
  '/v1/blog/2005/': '/v1/blog/<int:year>/',
  '/archive/2005/': '/archive/<year>/',
  '/fails/7/': '/fails/<id>/',
  '/passes/7/': '/passes/<id>/',
  '/handed/7': '/handed/:later',
  '/names-itself/': '/chosen',
  '/acme/shop/7/': '/<org>/shop/<int:id>/',
  '/acme/shop/missing': '/<org>/shop/',
  '/acme/legacy/orders/7': '/<org>/legacy/orders/:id',
  '/v1/acme/legacy/list': '/v1/<org>/legacy/list',
  '/acme/legacy/broken': '/<org>/legacy/broken',
};

// In a process of its own, since the SDK hooks require(), and jest has its own.
const spansOf = (...args: string[]) =>
  JSON.parse(execFileSync(process.execPath, [require.resolve('./traced-app.cjs'), ...args], { encoding: 'utf8' }));

test.each([
  ['express4', '/r123/blog/2005/'],
  ['express4', '/xyzzz/blog/2005/'],
  ['express', '/twice/ann/bob/blog/2005/'],
])("on %s, the label of %s holds none of the client's text", (major, url) => {
  expect(spansOf(major, url)).toEqual([['GET /*/blog/<int:year>/', '/*/blog/<int:year>/']]);
});

test.each(['express4', 'express', 'koa2', 'koa'])('on %s, spans are named after their routes', (major) => {
  expect(spansOf(major, ...Object.keys(ROUTES), '/missing')).toEqual([
    ...Object.values(ROUTES).map((route) => [`GET ${route}`, route]),
    ['GET', null],
  ]);
});
