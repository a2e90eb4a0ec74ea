import assert from 'node:assert/strict';
import { test } from 'node:test';
import express from 'express';
import fc from 'fast-check';
import request from 'supertest';
import urlconf from '../../packages/express/dist/index.js';
import { askPython, SEED } from './python.mjs';

const TAGS =
  'en en-US en-GB de de-CH DE-at fr fr-CA pt pt-BR pt-PT zh zh-CN zh-SG zh-TW zh-HK zh-MO zh-Hans zh-Hant es-419 es-MX ja nl-BE *';
const range = fc.tuple(
  fc.constantFrom(...TAGS.split(' ')),
  fc.constantFrom('', '', ';q=0.9', ';q=0.5', '; q=0.125', ';q=1.0'),
);
const header = fc
  .array(range, { minLength: 1, maxLength: 4 })
  .map((ranges) => ranges.map((each) => each.join('')).join(', '));

for (const languages of [
  ['en', 'de', 'fr', 'pt-br', 'zh-hans', 'zh-hant'],
  ['de', 'en-gb', 'en', 'pt', 'pt-br', 'es', 'es-mx', 'zh-hant'],
]) {
  test(`the language redirect picks what Django picks among ${languages.join(', ')}`, async (t) => {
    const headers = fc.sample(header, { seed: SEED, numRuns: 1000 });
    const answers = askPython('language_answers.py', [languages, headers]);
    const server = express()
      .use(urlconf.djangoRouter(urlconf.i18nPatterns([urlconf.path('', () => {})], { languages })))
      .listen(0, '127.0.0.1');
    t.after(() => server.close());
    await new Promise((resolve) => server.once('listening', resolve));
    for (const [index, accepted] of headers.entries()) {
      const { headers: sent } = await request(server).get('/').set('Accept-Language', accepted);
      assert.equal(sent.location, `/${answers[index]}/`, accepted);
    }
  });
}
