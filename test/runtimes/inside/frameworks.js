// Takes the place of test/behaviour/frameworks.ts and of jest, inside Bun, Deno or workerd. A site is served by the
// runtime's own server, and asked over a socket by the client in ../behaviour.mjs.
import { expect } from 'expect';
import { ModuleMocker } from 'jest-mock';
import { appOf, onFetch } from '../../behaviour/on-fetch';
import { toolsFor } from '../../behaviour/vocabulary';

export { ON_NODE, throwing } from '../../behaviour/vocabulary';

const mocker = new ModuleMocker(globalThis);
const tests = [];
const sites = [];
let titles = [];
let setUps = [];
let isInSuite = false;
let client;

const withEach = (register) =>
  Object.assign(register, {
    each: (rows) => (title, body) =>
      rows.forEach((row) => {
        const args = Array.isArray(row) ? row : [row];
        register(
          title.replace('%s', () => (typeof args[0] === 'string' ? args[0] : '…')),
          () => body(...args),
        );
      }),
  });

const test = withEach(
  (title, body) => isInSuite && tests.push({ title: [...titles, title].join(' › '), steps: [...setUps, body] }),
);
const describe = withEach((title, body) => {
  titles.push(title);
  if (isInSuite) body();
  titles.pop();
});
const jest = {
  fn: (body) => mocker.fn(body),
  spyOn: (holder, key) => mocker.spyOn(holder, key),
  replaceProperty: (holder, key, value) => mocker.replaceProperty(holder, key, value),
  requireActual: () => undefined,
};
Object.assign(globalThis, {
  expect,
  jest,
  describe,
  beforeEach: (setUp) => setUps.push(setUp),
  test: Object.assign(test, { skip: withEach(() => {}) }),
});

async function ask(order) {
  const body = JSON.stringify(order, (_, value) =>
    value instanceof RegExp ? { regex: [value.source, value.flags] } : value,
  );
  const { failure, answer } = await (await fetch(client.url, { method: 'POST', body })).json();
  if (failure) throw new Error(failure);
  return answer;
}

/** Notes a chain of supertest's calls, to be made by the real supertest. */
const chain = (site, calls) =>
  new Proxy(
    {},
    {
      get:
        (_, name) =>
        (...args) =>
          name === 'then' ? ask({ site, calls }).then(...args) : chain(site, [...calls, [name, args]]),
    },
  );

async function start(middleware, trustProxy) {
  const [errors, reports] = [[], []];
  const site = sites.push(appOf(middleware, trustProxy, errors, reports)) - 1;
  const http = new Proxy({}, { get: (_, method) => chain(site, [])[method] });
  const raw = (path, { method, headers } = {}) => ask({ site, raw: { path, method, headers } });
  return { http, raw, errors, reports, port: client.port };
}

export function onEveryFramework(suite, only = /./) {
  [isInSuite, setUps] = [true, []];
  if (only.test('Fetch')) suite(toolsFor('Fetch', onFetch, start));
  isInSuite = false;
}

/** `files` has a function that loads each test file. workerd lets them run only within a request. */
export const serverFor = (files) => ({
  async fetch(request, ...rest) {
    const site = request.headers.get('x-site');
    if (site !== null) return sites[site].fetch(request, ...rest);
    const order = await request.json();
    if (order.client) {
      client = order.client;
      for (const [file, load] of Object.entries(files)) {
        titles = [file];
        await load().catch((error) => tests.push({ title: file, steps: [() => Promise.reject(error)] }));
      }
      return Response.json(tests.map(({ title }) => title));
    }
    try {
      for (const step of tests[order.test].steps) await step();
      return Response.json({});
    } catch (error) {
      return Response.json({ failure: [error?.message, error?.cause?.message].join('\n') });
    } finally {
      mocker.restoreAllMocks();
    }
  },
});
