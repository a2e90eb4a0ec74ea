// From Request to Response, with no server. Each contender is written as its own docs would write it.
import { loadPackage } from './contenders.mjs';
import { pathMaker } from './inputs.mjs';
import { buildPatterns, simpleRoutes } from './tables.mjs';

const requests = (options) => (table) => {
  const nextPath = pathMaker(table, options);
  return () => new Request(`http://localhost${nextPath()}`);
};

const onUrlconf = (view, use) => async (table) => {
  const urlconf = await loadPackage('fetch');
  const routes = buildPatterns(urlconf, table, urlconf.methods({ GET: view }));
  return urlconf.djangoRouter(use ? [urlconf.path('', urlconf.include(routes, { use }))] : routes).fetch;
};

const onHono = (view, use) => async (table) => {
  const app = new (await import('hono')).Hono();
  if (use) app.use(use);
  for (const { pattern } of simpleRoutes(table)) app.get(pattern, view);
  return app.fetch;
};

const text = { urlconf: () => new Response('ok'), Hono: (c) => c.text('ok') };
const plain = { urlconf: onUrlconf(text.urlconf), Hono: onHono(text.Hono) };

export const ANSWERS = {
  'Request to Response: a text': { inputs: requests(), ...plain },
  'Request to Response: the parameters as JSON': {
    inputs: requests(),
    urlconf: onUrlconf((c) => Response.json(c.params)),
    Hono: onHono((c) => c.json(c.req.param())),
  },
  'Request to Response: middleware that sets a header': {
    inputs: requests(),
    urlconf: onUrlconf(text.urlconf, async (_c, next) => {
      const response = await next();
      response.headers.set('x-served-by', 'bench');
      return response;
    }),
    Hono: onHono(text.Hono, async (c, next) => {
      await next();
      c.res.headers.set('x-served-by', 'bench');
    }),
  },
  'Request to Response: a 404': { inputs: requests({ miss: true }), ...plain },
};
