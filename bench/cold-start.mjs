// Loads one package in this fresh process, and then routes with it. It prints the milliseconds at both points.
import { createRequire } from 'node:module';

const [name, way] = process.argv.slice(2);
const require = createRequire(import.meta.url);
const isPeer = name === '@koa/router';
const specifier = isPeer ? name : `../packages/${name}/dist/index.js`;
const ROUTES = Array.from({ length: 30 }, (_, index) => `/things${index}/:id`);

const start = performance.now();
const loaded = way === 'import' ? await import(specifier) : require(specifier);
const load = performance.now() - start;
let found;
if (isPeer) {
  const router = new loaded.Router();
  for (const route of ROUTES) router.get(route, () => {});
  found = router.match('/things29/7', 'GET').route;
} else {
  const table = ROUTES.map((route) => loaded.path(route.slice(1).replace(':id', '<id>'), () => {}));
  found = loaded.djangoRouter(table).dispatcher.match('/things29/7');
}
if (!found) throw new Error(`${name} found no route`);
console.log(JSON.stringify({ load, ready: performance.now() - start }));
