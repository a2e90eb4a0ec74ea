// Serves a few requests under the real OpenTelemetry SDK, and prints each server span's name and route.
const { once } = require('node:events');
const { context, SpanKind } = require('@opentelemetry/api');
const { registerInstrumentations } = require('@opentelemetry/instrumentation');
const { ExpressInstrumentation } = require('@opentelemetry/instrumentation-express');
const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http');
const { KoaInstrumentation } = require('@opentelemetry/instrumentation-koa');
const { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } = require('@opentelemetry/sdk-trace-node');

const [major, ...urls] = process.argv.slice(2);
const isKoa = major.startsWith('koa');

const exporter = new InMemorySpanExporter();
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
registerInstrumentations({
  instrumentations: [new HttpInstrumentation(), new ExpressInstrumentation(), new KoaInstrumentation()],
});

// Instrumentation applies to what is loaded after it.
require('node:http');
const framework = require(major);
const { djangoRouter, mount, path, rePath } = require(`../../packages/${isKoa ? 'koa' : 'express'}`);

const answer = isKoa ? (ctx) => (ctx.body = 'ok') : (_req, res) => res.send('ok');
const pass = (...args) => args.at(-1)();
const fail = () => {
  throw new Error('boom');
};
const nameItself = (...args) => {
  context.active().getValue(Symbol.for('OpenTelemetry SDK Context Key RPC_METADATA')).route = '/chosen';
  return answer(...args);
};

function ownRouter(routes) {
  const router = isKoa ? new (require('@koa/router').Router)() : framework.Router();
  for (const [route, view] of Object.entries(routes)) router.get(route, view);
  return isKoa ? router.routes() : router;
}
const under = (prefix, middleware) =>
  isKoa ? require('koa-mount')(prefix, middleware) : framework.Router().use(prefix, middleware);

const legacy = ownRouter({ '/orders/:id': answer, '/list': answer, '/broken': fail });
const router = djangoRouter([
  path('blog/<int:year>/', answer),
  rePath('^archive/(?P<year>\\d{4})/$', answer),
  path('fails/<id>/', fail),
  path('passes/<id>/', pass),
  path('handed/<id>', pass),
  path('names-itself/', nameItself),
  mount('<org>/shop/', djangoRouter([path('<int:id>/', answer)])),
  mount('<org>/legacy/', legacy),
]);

const app = isKoa ? new framework() : framework();
app.silent = true;
app.use(under('/v1', router));
if (major === 'express4') app.use('/r\\d+', router).use('/:a(x(y)z+)', router);
if (major === 'express') app.use('/twice/:a/:a', router);
app.use(router);
app.use(ownRouter({ '/handed/:later': answer }));
// Express takes this for a pattern, and koa-mount for text.
app.use(under('/:section/:id', answer));
app.use(answer);

async function main() {
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  for (const url of urls) await (await fetch(`http://127.0.0.1:${server.address().port}${url}`)).text();
  await once(server.close(), 'close');
  const spans = exporter.getFinishedSpans().filter(({ kind }) => kind === SpanKind.SERVER);
  console.log(JSON.stringify(spans.map(({ name, attributes }) => [name, attributes['http.route']])));
}

main();
