// Serves one table on loopback for wrk, and prints the port.
import { loadPackage } from './contenders.mjs';
import { buildPatterns, loadTable, simpleRoutes } from './tables.mjs';

const { framework, contender, source } = JSON.parse(process.argv[2]);
const table = loadTable(source);
const urlconf = await loadPackage(framework);
const { default: Framework } = await import(framework);

const view = framework === 'koa' ? (ctx) => (ctx.body = 'ok') : (_req, res) => res.send('ok');

async function ownRouter() {
  const router = framework === 'koa' ? new (await import('@koa/router')).default() : Framework.Router();
  for (const { pattern } of simpleRoutes(table)) router.get(pattern, view);
  return framework === 'koa' ? router.routes() : router;
}

const mounted = (options, patterns = buildPatterns(urlconf, table, view)) => urlconf.djangoRouter(patterns, options);
const withSlashes = () =>
  simpleRoutes(table).map(({ pattern }) => urlconf.path(`${pattern.slice(1).replace(/:(\w+)/g, '<$1>')}/`, view));

/** The adapter makes `req` and `res` cheaper to use, so the bare handler does too, and the share shows routing alone. */
function bareView(req, res) {
  const [{ next }, { sendDate }] = [req, res];
  delete req.next;
  delete res.sendDate;
  req.next = next;
  res.sendDate = sendDate;
  view(req, res);
}

const middleware = await {
  'bare handler': () => (framework === 'koa' ? view : bareView),
  urlconf: mounted,
  'urlconf, ambient': () => mounted({ ambient: true }),
  'urlconf, 404': () => mounted({ fallthrough: false }),
  'urlconf, slash redirect': () => mounted({}, withSlashes()),
  "the framework's router": ownRouter,
}[contender]();

const app = framework === 'koa' ? new Framework() : Framework();
const server = app.use(middleware).listen(0, '127.0.0.1', () => console.log(server.address().port));
