// A plain table, rewritten in each shape that real routes have. A row has its inputs, and for each contender a
// function that takes the table and returns the function to time.
import { loadPackage } from './contenders.mjs';
import { below, callMaker, fresh, pathMaker, pick, plainValue, recordedCallMaker, recordedCalls } from './inputs.mjs';
import { buildPatterns, simpleRoutes } from './tables.mjs';

const urlconf = await loadPackage('core');
const { createDispatcher, host, include, method, path, rePath, route } = urlconf;
const { engineOf, readQuery } = await import('../packages/core/dist/internal.js');
const { compile } = await import('path-to-regexp');
const { default: findMyWay } = await import('find-my-way');

const view = () => {};
const UUID = '[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}';
const METHODS = ['GET', 'POST', 'DELETE'];
const TENANT = '<slug:tenant>.example.org';
const [HOSTS, ROUTES_PER_HOST] = [1000, 30];

const textFrom = (alphabet, length) => Array.from({ length }, () => pick(alphabet)).join('');
const uuid = () => [8, 4, 4, 4, 12].map((length) => textFrom('0123456789abcdef', length)).join('-');
const word = () => textFrom('abcdefghijklmnopqrstuvwxyz0123456789', 2 + below(11));

const paths = (table, parameter = '<$1>', options = {}) =>
  simpleRoutes(table).map(({ name, pattern }) =>
    path(pattern.slice(1).replace(/:(\w+)/g, parameter), view, { name, ...options }),
  );
const regexes = (table) =>
  simpleRoutes(table).map(({ name, pattern }) =>
    rePath(`^${pattern.slice(1).replace(/:(\w+)/g, '(?P<$1>[a-z0-9]{2,12})')}/?$`, view, { name }),
  );
const FILTERS = {
  q: 'str',
  page: { converter: 'int', default: 1 },
  state: urlconf.oneOf('open', 'closed'),
  tag: { converter: 'slug', many: true },
  mine: urlconf.booleanConverter,
};
const filterValues = () => ({
  q: `${word()} ${word()}`,
  page: 2 + below(100),
  state: pick(['open', 'closed']),
  tag: [word(), word()],
  mine: below(2) === 0,
});
/** Written out, since a spread gives each object a shape of its own, which would cost the timed code more than its work. */
const withQuery = ({ name, params }, query) => ({ name, params, query });
const queryWriter = (options) => (table) => {
  const { reverse } = createDispatcher(paths(table, undefined, options));
  return ({ name, params, query }) => reverse(name, params, { query });
};
const underTenant = (table) => [route(host(TENANT), include(paths(table)))];
const firstRoutes = (table) => ({ urlpatterns: table.urlpatterns.slice(0, ROUTES_PER_HOST) });
const hostName = (index) => `site${index}.example.org`;

/** Each host has routes of its own, as the peer's do. */
export const underHosts = (table, count) =>
  Array.from({ length: count }, (_, index) => route(host(hostName(index)), include(paths(firstRoutes(table)))));

const compiled = (table) => new Map(simpleRoutes(table).map(({ name, pattern }) => [name, compile(pattern)]));

function peerRouter(table, parameter = ':$1', methods = ['GET']) {
  const router = findMyWay({ maxParamLength: 200 });
  for (const { pattern } of simpleRoutes(table)) router.on(methods, pattern.replace(/:(\w+)/g, parameter), view);
  return router;
}

const reversing = (routesOf, value) => ({
  inputs: (table) => callMaker(table, { value }),
  urlconf(table) {
    const { reverse } = createDispatcher(routesOf(table));
    return ({ name, params }) => reverse(name, params);
  },
  'path-to-regexp'(table) {
    const writers = compiled(table);
    return ({ name, params }) => writers.get(name)(params);
  },
});

function linking(converter, value) {
  const { inputs, 'path-to-regexp': peer } = reversing(paths, value);
  const urlpatterns = (table) =>
    simpleRoutes(table).map(({ name, pattern }) => ({
      name,
      path: pattern.slice(1).replace(/:(\w+)/g, `<${converter}:$1>`),
    }));
  return {
    inputs,
    'urlconf links': async (table) => (await import('./links.mjs')).generatedLinks({ urlpatterns: urlpatterns(table) }),
    'path-to-regexp': peer,
  };
}

const matching = (
  routesOf,
  { value, hostOf = () => 'example.org', methodOf = () => 'GET', tableOf = (table) => table },
) => ({
  inputs(table) {
    const nextPath = pathMaker(tableOf(table), { value });
    return () => ({ path: nextPath(), method: methodOf(), host: fresh(hostOf()) });
  },
  urlconf(table) {
    const { match } = createDispatcher(routesOf(table));
    return (request) => match(request.path, request)?.kwargs;
  },
});

const finding = (router) => (request) => router.find(request.method, request.path)?.params;

export const SHAPES = {
  'generated links, <slug:…>': linking('slug', plainValue),
  'generated links, <int:…>': linking('int', () => String(below(1e6))),
  'generated links, <uuid:…>': linking('uuid', uuid),
  'reverse, <uuid:…>': reversing((table) => paths(table, '<uuid:$1>'), uuid),
  'reverse, values to quote': reversing(paths, () => `café ${below(100)}`),
  'reverse, regexes': reversing(regexes, word),
  'reverse, with a query': {
    inputs(table) {
      const nextCall = callMaker(table);
      return () => withQuery(nextCall(), { page: below(100), q: fresh(plainValue()) });
    },
    urlconf(table) {
      const { reverse } = createDispatcher(paths(table));
      return ({ name, params, query }) => reverse(name, params, { query });
    },
    'path-to-regexp, URLSearchParams'(table) {
      const writers = compiled(table);
      return ({ name, params, query }) => `${writers.get(name)(params)}?${new URLSearchParams(query)}`;
    },
  },
  'reverse, with a declared query': {
    inputs(table) {
      const nextCall = callMaker(table);
      return () => withQuery(nextCall(), { page: below(100), q: fresh(plainValue()) });
    },
    urlconf: queryWriter({ query: { page: 'int', q: 'str' } }),
    'urlconf, undeclared': queryWriter({}),
  },
  'reverse, with a declared query of five keys': {
    inputs(table) {
      const nextCall = callMaker(table);
      return () => withQuery(nextCall(), filterValues());
    },
    urlconf: queryWriter({ query: FILTERS }),
    'urlconf, undeclared': queryWriter({}),
  },
  'reading a query of five keys': {
    inputs: () => () => {
      const { tag, ...rest } = filterValues();
      return fresh(`?${new URLSearchParams([...Object.entries(rest), ...tag.map((each) => ['tag', each])])}`);
    },
    urlconf() {
      const [{ query }] = engineOf(createDispatcher([path('', view, { query: FILTERS })])).table.endpoints;
      return (search) => readQuery(query, search).values;
    },
    async 'URLSearchParams, zod'() {
      const { z } = await import('zod');
      const schema = z.object({
        q: z.string().optional(),
        page: z.coerce.number().int().min(0).default(1),
        state: z.enum(['open', 'closed']).optional(),
        tag: z.array(z.string().regex(/^[-\w]+$/)),
        mine: z.stringbool().optional(),
      });
      return (search) => {
        const sent = new URLSearchParams(search);
        const one = (key) => sent.get(key) || undefined;
        return schema.parse({
          q: one('q'),
          page: one('page'),
          state: one('state'),
          tag: sent.getAll('tag'),
          mine: one('mine'),
        });
      };
    },
  },
  "reverse, a tenant's host": {
    inputs: (table) => callMaker(table, { moreKeys: ['tenant'] }),
    urlconf: reversing(underTenant).urlconf,
    'path-to-regexp'(table) {
      const writers = compiled(table);
      return ({ name, params }) => `http://${params.tenant}.example.org${writers.get(name)(params)}`;
    },
  },
  'match, <uuid:…>': {
    ...matching((table) => paths(table, '<uuid:$1>'), { value: uuid }),
    'find-my-way': (table) => finding(peerRouter(table, `:$1(^${UUID}$)`)),
  },
  'match, three methods': {
    ...matching((table) => METHODS.flatMap((name) => paths(table, '<$1>', { constraints: method(name) })), {
      methodOf: () => pick(METHODS),
    }),
    'find-my-way': (table) => finding(peerRouter(table, ':$1', METHODS)),
  },
  'match, extra kwargs': {
    ...matching((table) => paths(table, '<$1>', { kwargs: { format: 'json' } }), {}),
    'find-my-way'(table) {
      const find = finding(peerRouter(table));
      return (request) => Object.assign(find(request), { format: 'json' });
    },
  },
  "match, a tenant's host": {
    ...matching(underTenant, { hostOf: () => `${word()}.example.org` }),
    'find-my-way, a RegExp'(table) {
      const find = finding(peerRouter(table));
      return (request) => {
        const [, tenant] = /^([-\w]+)\.example\.org$/.exec(request.host);
        const params = find(request);
        params.tenant = tenant;
        return params;
      };
    },
  },
  'match, 1,000 hosts': {
    ...matching((table) => underHosts(table, HOSTS), { hostOf: () => hostName(below(HOSTS)), tableOf: firstRoutes }),
    'a Map of find-my-way'(table) {
      const routers = new Map(
        Array.from({ length: HOSTS }, (_, index) => [hostName(index), peerRouter(firstRoutes(table))]),
      );
      return (request) => routers.get(request.host).find(request.method, request.path)?.params;
    },
  },
};

/** For a table with recorded cases. The peer is told which route each call means, and is given it as a plain pattern. */
export const RECORDED = {
  'reverse, every named route': {
    inputs: recordedCallMaker,
    urlconf(table) {
      const { reverse } = createDispatcher(buildPatterns(urlconf, table));
      return ({ name, params, options }) => reverse(name, params, options);
    },
    'path-to-regexp'(table) {
      const writers = recordedCalls(table).map(({ url, params }) => {
        let pattern = url.replace(/[{}()[\]+?!:*\\]/g, '\\$&');
        for (const [key, value] of Object.entries(params).reverse()) {
          const at = pattern.lastIndexOf(encodeURIComponent(value));
          const isPlace = value !== '' && at >= 0 && !/:"[^"]*$/.test(pattern.slice(0, at));
          if (isPlace)
            pattern = `${pattern.slice(0, at)}:"${key}"${pattern.slice(at + encodeURIComponent(value).length)}`;
        }
        return compile(pattern);
      });
      const asText = (params) =>
        Object.values(params).every((value) => typeof value === 'string')
          ? params
          : Object.fromEntries(Object.entries(params).map(([key, value]) => [key, String(value)]));
      const needsText = recordedCalls(table).map(({ params }) => asText(params) !== params);
      return ({ index, params }) => writers[index](needsText[index] ? asText(params) : params);
    },
  },
};
