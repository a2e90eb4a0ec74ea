// Where a command's result goes, and what it may replace.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { processProject as project } from './project';

const { urlconf, folder, write, read } = project({
  'urls.js': `const { createDispatcher, djangoRouter, methods, path } = require('@urlconf/express');
console.log('Loading');
exports.urls = createDispatcher([path('a/', methods({ GET() {} }), { name: 'a' })]);
exports.router = djangoRouter(exports.urls, { scriptPrefix: '/app' });`,
});
fs.symlinkSync('/dev/stdout', path.join(folder, 'link.json'));

test.each([
  ['openapi', '/dev/stdout', /^\{\n {2}"openapi"[^]*\}\n$/],
  ['openapi', 'link.json', /^\{\n {2}"openapi"/],
  ['manifest', '/dev/fd/1', /^\{"version":1,.*"scriptPrefix":"\/app"/],
  ['types', '/dev/stdout', /^\/\/ Written by `urlconf types`/],
  ['links', '/dev/stdout', /^\/\/ Written by `urlconf links`/],
  ['lock', '/dev/stdout', /^# The URLs[^]*\nend\n$/],
])('%s --out %s prints its file, and nothing else, on standard output', (command, out, text) => {
  expect(urlconf(command, 'urls.js', '--out', out)).toEqual({
    status: 0,
    stdout: expect.stringMatching(text),
    stderr: 'Loading\n',
  });
});

test("manifest leaves another program's JSON alone, though it has a version and pieces", () => {
  const text = '{ "version": 2, "pieces": ["rook"] }';
  write('game.json', text);
  expect([urlconf('manifest', 'urls.js', '--out', 'game.json').status, read('game.json')]).toEqual([1, text]);
});

test('a slow reader of standard error gets every warning, and the error after them', () => {
  write('noisy.js', `for (let n = 0; n < 20000; n++) console.warn('A warning of some length');`);
  const command = [process.execPath, path.join(__dirname, '../dist/bin.js'), 'routes', 'noisy.js'];
  const { stdout } = spawnSync('sh', ['-c', '"$@" 2>&1 | (sleep 3; cat)', 'sh', ...command], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(stdout.match(/A warning/g)).toHaveLength(20_000);
  expect(stdout).toMatch(/length\nurlconf: 'noisy.js' exports no .*\n$/);
});
