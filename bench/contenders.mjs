// Each contender imports its library, then returns `build(table)`, which returns the function to time.
import { buildPatterns, chainsOf, simpleRoutes } from './tables.mjs';

export const loadPackage = async (name) => (await import(`../packages/${name}/dist/index.js`)).default;

const noop = () => {};
const CONVERTERS = { str: '[^/]+', int: '[0-9]+', slug: '[-\\w]+', uuid: '[-0-9a-f]{36}', path: '.+' };

/** One RegExp for a whole chain, with JavaScript's quick ASCII classes. */
function chainRegExp(chain, converters) {
  const sources = chain.map(({ path, rePath }, depth) => {
    if (path === undefined)
      return rePath
        .replace(/^\^/, '')
        .replace(/\(\?P<(\w+)>/g, `(?<$1${depth}>`)
        .replace(/\(\?P=(\w+)\)/g, `\\k<$1${depth}>`);
    const literal = path.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
    return literal.replace(
      /<(?:(\w+):)?([^>]+)>/g,
      (_, kind = 'str', name) => `(?<${name}${depth}>${converters[kind]})`,
    );
  });
  return new RegExp(`^/${sources.join('')}${chain.at(-1).path === undefined ? '' : '$'}`);
}

/** The timed function takes a path, and returns its parameters as an object, or undefined on a miss. */
export const matchers = {
  async urlconf() {
    const urlconf = await loadPackage('core');
    return (table) => {
      const urls = urlconf.createDispatcher(buildPatterns(urlconf, table));
      return (path) => urls.match(path)?.kwargs;
    };
  },

  async 'find-my-way'() {
    const { default: createRouter } = await import('find-my-way');
    return (table) => {
      const router = createRouter();
      for (const { pattern } of simpleRoutes(table)) router.on('GET', pattern, noop);
      return (path) => router.find('GET', path)?.params;
    };
  },

  async '@medley/router'() {
    const { default: Router } = await import('@medley/router');
    return (table) => {
      const router = new Router();
      for (const { pattern } of simpleRoutes(table)) router.register(pattern).GET = noop;
      return (path) => {
        const found = router.find(path);
        return found?.store.GET && found.params;
      };
    };
  },

  async memoirist() {
    const { Memoirist } = await import('memoirist');
    return (table) => {
      const router = new Memoirist();
      for (const { pattern } of simpleRoutes(table)) router.add('GET', pattern, noop);
      return (path) => router.find('GET', path)?.params;
    };
  },

  async 'rou3 (compiled)'() {
    const [{ createRouter, addRoute }, { compileRouter }] = await Promise.all([
      import('rou3'),
      import('rou3/compiler'),
    ]);
    return (table) => {
      const router = createRouter();
      for (const { pattern } of simpleRoutes(table)) addRoute(router, 'GET', pattern, noop);
      const find = compileRouter(router);
      return (path) => {
        const found = find('GET', path);
        return found && (found.params ?? {});
      };
    };
  },

  async 'Hono RegExpRouter'() {
    const { RegExpRouter } = await import('hono/router/reg-exp-router');
    return (table) => {
      const router = new RegExpRouter();
      for (const { pattern } of simpleRoutes(table)) router.add('GET', pattern, noop);
      return (path) => {
        const [[found], texts] = router.match('GET', path);
        if (!found) return undefined;
        const params = {};
        for (const key in found[1]) params[key] = texts[found[1][key]];
        return params;
      };
    };
  },

  async '@koa/router'() {
    const { default: Router } = await import('@koa/router');
    return (table) => {
      const router = new Router();
      for (const { pattern } of simpleRoutes(table)) router.get(pattern, noop);
      return (path) => {
        const [layer] = router.match(path, 'GET').pathAndMethod;
        return layer?.params(path, layer.captures(path));
      };
    };
  },

  async 'Express router'() {
    const { default: express } = await import('express');
    return (table) => {
      const router = express.Router();
      let params;
      for (const { pattern } of simpleRoutes(table)) router.get(pattern, (req) => (params = req.params));
      return (path) => {
        params = undefined;
        router.handle({ method: 'GET', url: path }, {}, noop);
        return params;
      };
    };
  },

  async 'ordered RegExp scan'() {
    return (table) => {
      const regexes = chainsOf(table.urlpatterns).map((chain) =>
        chainRegExp(chain, { ...CONVERTERS, ...table.converters }),
      );
      return (path) => {
        for (const regex of regexes) {
          const found = regex.exec(path);
          if (found) return found.groups ?? {};
        }
        return undefined;
      };
    };
  },
};

/** The timed function takes `{ name, params }`, and returns the URL. */
export const reversers = {
  'urlconf links': async () => (await import('./links.mjs')).generatedLinks,

  async urlconf() {
    const urlconf = await loadPackage('core');
    return (table) => {
      const { reverse } = urlconf.createDispatcher(buildPatterns(urlconf, table));
      return ({ name, params }) => reverse(name, params);
    };
  },

  async 'path-to-regexp'() {
    const { compile } = await import('path-to-regexp');
    return (table) => {
      const byName = new Map(simpleRoutes(table).map(({ name, pattern }) => [name, compile(pattern)]));
      return ({ name, params }) => byName.get(name)(params);
    };
  },
};
