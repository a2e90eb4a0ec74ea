import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { project } from './project';

const root = path.join(__dirname, '../../..');
const tool = (name: string, ...args: string[]) =>
  execFileSync(path.join(root, 'node_modules/.bin', name), args, { encoding: 'utf8' });

const documents: string[] = [];

// The validator is an ES module, and takes a while to start in a process of its own. So it gets all the documents at once.
afterAll(() => {
  const script = `import { json } from 'node:stream/consumers';
    import { Validator } from '@seriousme/openapi-schema-validator';
    const validator = new Validator();
    for (const text of await json(process.stdin)) console.log(JSON.stringify(await validator.validate(JSON.parse(text))));`;
  const options = { cwd: root, input: JSON.stringify(documents), encoding: 'utf8' } as const;
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', script], options);
  expect(printed).toBe('{"valid":true}\n'.repeat(documents.length));
});

/** The document for a table. `get` is a view for GET alone. */
function describeTable(source: string) {
  const { status, stdout, stderr } = project({
    'urls.js': `const core = require('@urlconf/core');
const { createDispatcher, host, i18nPatterns, include, method, methods, mount, oneOf, path, registerConverter, rePath, route, scheme, uriTemplate } = core;
const view = () => {};
const get = methods({ GET: view });
${source}`,
  }).urlconf('openapi', 'urls.js');
  if (status !== 0) throw new Error(stderr);
  return { ...validated(stdout), notes: stderr.split('\n').filter(Boolean) };
}

/** The validator gets it at the end. */
function validated(text: string) {
  documents.push(text);
  const document = JSON.parse(text);
  // What the schema of OpenAPI cannot say.
  const operations = Object.entries<any>(document.paths).flatMap(([text, item]) =>
    Object.values<any>(item).map((each) => ({ text, ...each })),
  );
  const ids = operations.flatMap(({ operationId }) => operationId ?? []);
  expect(new Set(ids).size).toBe(ids.length);
  for (const { text, parameters = [] } of operations) {
    const meant = parameters.map((each: any) => document.components?.parameters?.[each.$ref?.split('/').pop()] ?? each);
    expect(new Set(meant.map((each: any) => each.in + each.name)).size).toBe(meant.length);
    const inPath = meant.filter((each: any) => each.in === 'path');
    expect(inPath.map(({ name }: any) => `{${name}}`)).toEqual(text.match(/\{.*?\}/g) ?? []);
    for (const { schema } of inPath) for (const flags of ['', 'u']) new RegExp(schema.pattern, flags);
  }
  return { document, paths: Object.keys(document.paths) };
}

test('converters give the schemas', () => {
  const { document } = describeTable(`
registerConverter('feed', oneOf('rss', 'atom'));
registerConverter('code', { regex: '[A-Z]{2}-[0-9.]+', toValue: String, toUrl: String });
exports.urlpatterns = [path('<int:a>/<uuid:b>/<slug:c>/<feed:d>/<code:e>/<f>', get)];`);
  expect(document.paths['/{a}/{b}/{c}/{d}/{e}/{f}'].get.parameters.map(({ schema }: any) => schema)).toMatchObject([
    { type: 'integer', minimum: 0 },
    { format: 'uuid' },
    { pattern: '^[-a-zA-Z0-9_]+$' },
    { enum: ['rss', 'atom'] },
    { pattern: '^[A-Z]{2}-[0-9.]+$' },
    { type: 'string', minLength: 1, pattern: '^[^/]+$' },
  ]);
});

test('a regex or a URI template has a path for each of its forms', () => {
  const { paths, notes } = describeTable(String.raw`exports.urlpatterns = [
  rePath('^a/(?P<page>page-(?P<n>\\d+)/)?$', get, { name: 'a' }),
  rePath('^b/(?:id/(\\d+)|tag/(?P<tag>\\w+))/?$', get, { name: 'a' }),
  rePath('^(?P<which>all)/$', get),
  rePath(/^C\.txt$/i, get),
  path('é {}/<id>/', include([path('<id>', get), route(uriTemplate('{/x,y}'), get)])),
];`);
  expect(paths).toEqual([
    ...['/a/', '/a/page-{n}/', '/b/id/{_0}', '/b/id/{_0}/', '/b/tag/{tag}', '/b/tag/{tag}/', '/all/', '/C.txt'],
    ...['{id_2}', '', '{x}/{y}'].map((end) => `/%C3%A9%20%7B%7D/{id}/${end}`),
  ]);
  expect(notes.filter((note) => !/narrower|operationId/.test(note))).toEqual([
    expect.stringMatching('already stands for'),
  ]);
});

test('hosts become servers, names operationIds, and namespaces tags', () => {
  const { document } = describeTable(`
const api = [path('a', methods({ GET: view, PUT: view }), { name: 'a' })];
exports.default = createDispatcher([
  route(host(['<slug:org>.example.org', '<slug:org>.example.net']), include(api, { appName: 'api' })),
  ...i18nPatterns([path('b', get, { name: 'b' })], { languages: ['en', 'de'] }),
], { origin: 'https://example.org', scriptPrefix: '/app/' });`);
  expect(document.servers).toEqual([{ url: 'https://example.org/app' }]);
  expect(document.paths['/a'].put).toMatchObject({
    operationId: 'api_a_put',
    tags: ['api'],
    servers: ['org', 'net'].map((end) => ({
      url: `https://{org}.example.${end}/app`,
      variables: { org: { default: 'org' } },
    })),
  });
  expect(document.paths['/de/b'].get.operationId).toBe('b_de_get');
});

test('meta adds to a route, to a method and to a parameter', () => {
  const { document } = describeTable(`
const openapi = {
  summary: 'Any',
  parameters: [{ name: 'id', in: 'path', description: 'Its key' }, { name: 'q', in: 'query', schema: {} }],
  requestBody: { content: {} },
  PUT: { summary: 'Put', responses: { 204: { description: 'Done' } } },
};
const inside = [path('<int:id>', methods({ GET: view, PUT: view }), { meta: { openapi } }), path('any', view, { meta: { openapi: { post: {} } } })];
exports.urlpatterns = [path('', include(inside), { meta: { openapi: { responses: { 401: { description: 'Who?' } } } } })];`);
  const { get, put } = document.paths['/{id}'];
  expect([get.summary, get.requestBody, put.summary, put.requestBody]).toEqual([
    'Any',
    undefined,
    'Put',
    { content: {} },
  ]);
  expect(Object.keys(put.responses)).toEqual(['204', '401']);
  expect(put.parameters).toMatchObject([{ description: 'Its key', schema: { type: 'integer' } }, { name: 'q' }]);
  expect(Object.keys(document.paths['/any'])).toEqual(['post']);
});

test('whatever is left out is listed with its reason', () => {
  const { paths, notes } = describeTable(String.raw`exports.urlpatterns = [
  path('any', view),
  mount('static/', view),
  rePath('^n/\\d+$', get),
  rePath('^(?P<a>.)(?P=a)$', get),
  route({ match: () => null, construct: () => false, describe: () => 'own' }, get),
  path('m', methods({ PURGE: view, GET: view, ALL: view }), { meta: { openapi: { parameters: [{ name: 'id', in: 'path' }] } } }),
  path('u/<int:id>', get, { meta: { openapi: { post: {} } } }),
  path('u/<slug:name>', get),
];`);
  expect(paths).toEqual(['/m', '/u/{id}']);
  const reasons = [
    'every method',
    'a mount',
    'no group captures',
    'backreference',
    "constraint 'own'",
    'for ALL',
    'PURGE',
    "parameter 'id'",
    'POST, which it does not serve',
    "stands for 'u/<int:id>'",
  ];
  expect(notes).toEqual(reasons.map((reason) => expect.stringContaining(reason)));
});

test.each([
  ['{ sumary: "" }', "'a': meta.openapi has no field 'sumary'. Did you mean 'summary'?"],
  ['{ requestBody: new Map(), responses: { 200: new Map() } }', 'must be JSON'],
])('the slip %s is an error', (openapi, message) => {
  expect(() => describeTable(`exports.urlpatterns = [path('a', get, { meta: { openapi: ${openapi} } })];`)).toThrow(
    message,
  );
});

test('--only takes the unnamed routes of a namespace too, and --check notices a change', () => {
  const source = (route: string) => `const { include, methods, path } = require('@urlconf/core');
const get = methods({ GET() {} });
const meta = { title: 'A' };
meta.self = meta;
exports.urlpatterns = [path('', get), path('api/', include([path('${route}', get, { meta }), path('b', get, { name: 'b' })], { appName: 'api' }))];`;
  const { urlconf, write, read } = project({ 'urls.js': source('<int:a>'), 'package.json': { name: 'own' } });
  const openapi = (...args: string[]) =>
    urlconf('openapi', 'urls.js', '--only', 'api:*', '--except', 'api:b', '--out', ...args).status;
  expect([
    openapi('api.json', '--check'),
    openapi('api.json'),
    openapi('api.json', '--check'),
    openapi('package.json'),
  ]).toEqual([1, 0, 0, 1]);
  expect(Object.keys(JSON.parse(read('api.json')).paths)).toEqual(['/api/{a}']);
  expect(JSON.parse(urlconf('routes', 'urls.js', '--json').stdout)[1]).toMatchObject({
    parameters: [{ name: 'a', converter: 'int', in: 'path' }],
    meta: { title: 'A' },
  });
  write('urls.js', source('<slug:a>'));
  expect(openapi('api.json', '--check')).toBe(1);
});

// Other projects' tables, which are kept outside this repository.
const shared = path.join(root, '../shared/conformance');
(fs.existsSync(shared) ? test : test.skip)(
  'the document for each recorded Django table is valid',
  () => {
    for (const name of fs.readdirSync(path.join(shared, 'tables'))) {
      const { urlconf } = project({
        'urls.js': `const core = require('@urlconf/core');
const { buildPatterns, readTable } = require(${JSON.stringify(path.join(shared, 'tables.mjs'))});
const table = buildPatterns(core, readTable(${JSON.stringify(path.join(shared, 'tables', name))}));
exports.urlpatterns = [core.path('', core.include(table), { meta: { openapi: { get: {} } } })];`,
      });
      const { status, stdout } = urlconf('openapi', 'urls.js');
      expect(status).toBe(0);
      expect(validated(stdout).paths.length).toBeGreaterThan(0);
    }
  },
  120_000,
);

test("a client made from the example's document calls it, and a wrong parameter does not compile", async () => {
  const example = path.join(root, 'examples/api');
  const { urlconf, tsc, folder } = project({
    'client.mts': `import createClient from 'openapi-fetch';
import type { paths } from './api.js';
const client = createClient<paths>({ baseUrl: process.argv[2] });
const added = await client.POST('/v1/notes', { body: { text: 'Buy boots' } });
const read = await client.GET('/v1/notes/{id}', { params: { path: { id: added.data!.id } } });
console.log(read.data?.text);
// @ts-expect-error: the id is a number
export const wrong = () => client.GET('/v1/notes/{id}', { params: { path: { id: 'one' } } });`,
  });
  fs.symlinkSync(path.join(root, 'node_modules/openapi-fetch'), path.join(folder, 'node_modules/openapi-fetch'));
  expect(
    urlconf('openapi', `${example}/src/urls.ts`, '--only', 'v1:*', '--out', `${example}/openapi.json`, '--check'),
  ).toMatchObject({ status: 0, stderr: '' });
  tool('validate-api', `${example}/openapi.json`);
  tool('openapi-typescript', `${example}/openapi.json`, '--output', `${folder}/api.d.ts`);
  expect(tsc('client.mts')).toBe('');

  const tsx = ['--import', pathToFileURL(require.resolve('tsx')).href];
  const server = spawn(process.execPath, [...tsx, `${example}/src/main.ts`], {
    cwd: folder,
    env: { ...process.env, PORT: '0' },
  });
  try {
    const [origin] = /http:\S+/.exec(String(await once(server.stdout, 'data')))!;
    expect(execFileSync(process.execPath, [...tsx, 'client.mts', origin], { cwd: folder, encoding: 'utf8' })).toBe(
      'Buy boots\n',
    );
  } finally {
    server.kill();
  }
}, 60_000);

// The command is cut off after a minute. Quadratic, it would take many times that.
test('40,000 hosts of one list, and 100,000 routes of one name', () => {
  const { urlconf, read } = project({
    'urls.js': `const { host, include, methods, path, route } = require('@urlconf/core');
const get = methods({ GET() {} });
const shop = include([path('', get)]);
exports.urlpatterns = [
  ...Array.from({ length: 40000 }, (_, n) => route(host('h' + n + '.test'), shop)),
  ...Array.from({ length: 100000 }, (_, n) => path(n + '/', get, { name: 'page' })),
];`,
  });
  const { status, stderr } = urlconf('openapi', 'urls.js', '--out', 'openapi.json');
  expect([status, stderr.match(/has the operationId/g)?.length]).toEqual([0, 99_999]);
  const { paths } = JSON.parse(read('openapi.json'));
  expect([paths['/'].get.servers.length, paths['/99999/'].get.operationId]).toEqual([40_000, 'page_get_100000']);
});

test('a declared query gives parameters, to which meta adds', () => {
  const { document } = describeTable(`
const query = {
  q: 'str', page: { converter: 'int', default: 1 }, state: oneOf('open', 'closed'), tag: { converter: 'slug', many: true },
  since: { converter: core.isoDateConverter, required: true }, mine: { converter: core.booleanConverter, default: false },
};
const meta = { openapi: { parameters: [{ name: 'q', in: 'query', description: 'Words' }] } };
exports.urlpatterns = [path('', include([path('issues', get, { query, meta })]), { query: { q: 'int' } })];`);
  expect(document.paths['/issues'].get.parameters).toEqual(
    [
      { name: 'q', description: 'Words', schema: { type: 'string' } },
      { name: 'page', schema: { type: 'integer', minimum: 0, maximum: Number.MAX_SAFE_INTEGER, default: 1 } },
      { name: 'state', schema: { type: 'string', enum: ['open', 'closed'] } },
      { name: 'tag', schema: { type: 'array', items: { type: 'string', pattern: '^[-a-zA-Z0-9_]+$' } } },
      { name: 'since', required: true, schema: { type: 'string', format: 'date' } },
      { name: 'mine', schema: { type: 'boolean', default: false } },
    ].map((each) => ({ ...each, in: 'query' })),
  );
});

test("a key's methods, list style, bounds and fallback are described", () => {
  const { document } = describeTable(`
registerConverter('signed', core.numberConverter({ max: 9, integer: true }));
const query = {
  lat: { converter: core.numberConverter({ min: -90, max: 90 }), default: 0.5, fallback: true },
  ring: { converter: core.numberConverter(), many: 'comma', required: true, methods: ['GET'] },
};
exports.urlpatterns = [path('<signed:n>', methods({ GET: view, POST: view }), { query, strictQuery: true })];`);
  const { get, post } = document.paths['/{n}'];
  const [n, lat, ring] = [
    {
      name: 'n',
      in: 'path',
      required: true,
      schema: { type: 'integer', minimum: Number.MIN_SAFE_INTEGER, maximum: 9 },
    },
    {
      name: 'lat',
      in: 'query',
      description: 'A value that is not valid counts as absent.',
      schema: { type: 'number', minimum: -90, maximum: 90, default: 0.5 },
    },
    {
      name: 'ring',
      in: 'query',
      required: true,
      style: 'form',
      explode: false,
      schema: { type: 'array', items: { type: 'number' }, minItems: 1 },
    },
  ];
  expect([get.parameters, post.parameters]).toEqual([
    [n, lat, ring],
    [n, lat],
  ]);
});

test('patterns need no flag, and one that is narrower than its route says so', () => {
  const groups = ['\\d+', '[\\w.-]+', '\\S+', '(?s:.)', '[ä-ü😀]', '[^a\\d]'];
  const regex = `^${groups.map((group, index) => `(?P<p${index}>${group})`).join('/')}$`;
  const { document, notes } = describeTable(`exports.urlpatterns = [rePath(${JSON.stringify(regex)}, get)];`);
  const { parameters } = Object.values<any>(document.paths)[0].get;
  const patterns = parameters.map(({ schema }: any) => schema.pattern);
  expect(patterns).toEqual([
    '^[0-9]+$',
    '^[\\--.0-9A-Z_a-z]+$',
    expect.stringMatching(/^\^\[\^\\u0009-.*\\u3000\]\+\$$/),
    '^[\\s\\S]$',
    '^[\\u00e4-\\u00fc]$',
    '^[\\u0000-/:-`b-\\u007f]$',
  ]);
  expect(notes.map((note) => /'(p\d)' is narrower/.exec(note)?.[1])).toEqual(['p0', 'p1', 'p4', 'p5']);
  expect(parameters[0].description).toMatch('beyond ASCII');
});

test('a route that is left out gets no word about its patterns', () => {
  const { notes } = describeTable(String.raw`exports.urlpatterns = [path('', get), rePath('^(?P<n>\\d+)$', view)];`);
  expect(notes).toEqual([expect.stringMatching('is left out')]);
});

test('a $ref takes the place of the parameter that it names, and a numbered operationId is told of', () => {
  const { document, notes } = describeTable(`
const refs = ['Id', 'Page'].map((name) => ({ $ref: '#/components/parameters/' + name }));
const parameters = {
  Id: { name: 'id', in: 'path', required: true, schema: { type: 'integer' } },
  Page: { name: 'page', in: 'query', schema: { type: 'integer' } },
};
const options = { name: 'note', query: { page: 'int' }, meta: { openapi: { parameters: refs } } };
exports.urlpatterns = [
  path('a/<int:id>', get, options),
  path('a', get, options),
  path('b', get, { meta: { openapi: { components: { parameters } } } }),
];`);
  const refsOf = (text: string) => document.paths[text].get.parameters.map(({ $ref }: any) => $ref.split('/').pop());
  expect([refsOf('/a/{id}'), refsOf('/a')]).toEqual([['Id', 'Page'], ['Page']]);
  expect(notes).toEqual(["'a' (note) has the operationId note_get_2 for /a, since note_get is taken."]);
});

describe('a file that is already there', () => {
  const tableOf = (...routes: string[]) => `const { methods, path } = require('@urlconf/core');
exports.urlpatterns = ${JSON.stringify(routes)}.map((route) => path(route, methods({ GET() {} })));`;
  const { urlconf, write, read, folder } = project({ 'urls.js': tableOf('a/<id>', 'b'), 'other.js': tableOf('c') });
  const openapi = (table: string, ...flags: string[]) => urlconf('openapi', table, '--out', 'api.json', ...flags);
  const released = fs.readFileSync(path.join(__dirname, 'fixtures/unmarked-openapi.json'), 'utf8');
  const edited = (change: (document: any) => unknown) => {
    const document = JSON.parse(released);
    change(document);
    return JSON.stringify(document, null, 2);
  };

  test.each([
    ['written by hand', '{ "openapi": "3.0.3", "info": { "title": "Shop", "version": "2" }, "paths": {} }'],
    ['written by hand in YAML', 'openapi: 3.1.0\n'],
    ['with a summary added', edited(({ paths }) => (paths['/a/{id}'].get.summary = 'Mine'))],
    ['with a path added', edited(({ paths }) => (paths['/mine'] = {}))],
    ['with a comment added', `// Mine\n${released}`],
  ])('one that is %s is left as it is', (_, text) => {
    write('api.json', text);
    expect(openapi('urls.js')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('delete it and run this again'),
    });
    expect(read('api.json')).toBe(text);
  });

  test("one with no mark is replaced if nothing is lost, and is the command's from then on", () => {
    write('api.json', released);
    expect(openapi('urls.js').stdout).toBe('Wrote api.json.\n');
    expect(JSON.parse(tool('validate-api', path.join(folder, 'api.json')))).toEqual({ valid: true });
    write('api.json', `<<<<<<< ours\n${read('api.json')}`);
    expect(openapi('other.js').status).toBe(0);
    expect(Object.keys(JSON.parse(read('api.json')).paths)).toEqual(['/c']);
  });

  test('--check does not ask for the mark, which is not printed', () => {
    write('api.json', urlconf('openapi', 'urls.js').stdout);
    expect(read('api.json')).not.toContain('x-written-by');
    expect(openapi('urls.js', '--check').status).toBe(0);
  });
});
