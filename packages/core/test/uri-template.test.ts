import { createReverser, include, path, route, uriTemplate } from '@urlconf/core';
import fc from 'fast-check';
import { engineOf } from '../src/dispatcher';
import { decodePath } from '../src/resolve/decode';
import { SEED } from '../../../test/seed';
import { table, view } from './support';

const entry = (template: string) => route(uriTemplate(template), view, { name: 'it' });

/** As a request would be matched, escapes and all. */
function kwargsAt(urls: object, raw: string) {
  const { path, escapes } = decodePath(raw);
  return engineOf(urls)!.match(path, { escapes })?.kwargs;
}

test.each([
  ['/users/{id}', { id: '7' }, '/users/7'],
  ['{/a}', { a: 'x' }, '/x'],
  ['{/a}', {}, '/'],
  ['{/a,b}/end', { a: 'x' }, '/x/end'],
  ['{/a}/end', {}, '/end'],
  ['caf%C3%A9/{id}', { id: '1' }, '/caf%C3%A9/1'],
  ['café/{id}', { id: '1' }, '/caf%C3%A9/1'],
  ['a%2Fb/%40{id}', { id: '1' }, '/a%2Fb/%401'],
  ['100%/{id}', { id: '1' }, '/100%25/1'],
  ['m/{a,b}', { a: 'x,y', b: 'z' }, '/m/x%2Cy,z'],
  ['{a}:{b}', { a: '1:2', b: "50% (it's)!" }, '/1%3A2:50%25%20%28it%27s%29%21'],
  ['{user.name}', { 'user.name': 'ann' }, '/ann'],
])('%s with %j is %s, both ways', (template, kwargs, url) => {
  const urls = table(entry(template));
  expect([urls.reverse('it', kwargs), createReverser(urls.manifest())('it', kwargs)]).toEqual([url, url]);
  expect(kwargsAt(urls, url)).toEqual(kwargs);
});

test.each(['api', 'api/'])('below the prefix %s there is one slash', (prefix) => {
  const urls = table(path(prefix, include([entry('/users{/id}')])));
  expect([urls.reverse('it', [7]), urls.resolve('/api/users/7').kwargs]).toEqual(['/api/users/7', { id: '7' }]);
  expect([urls.match('/api//users'), urls.match('/apiusers')]).toEqual([null, null]);
});

test('an escaped character is never a delimiter, and no value holds a slash', () => {
  const urls = table(entry('m/{a,b}'));
  for (const raw of ['/m/x%2Cy', '/m%2Fx,y', '/m/x%2Fy,z', '/%6D/x,y']) expect(kwargsAt(urls, raw)).toBeUndefined();
});

test("values are expanded as the RFC's simple expansion says, and come back", () => {
  const urls = table(entry('/m/{a,b}{/c}'));
  const value = fc.string({ unit: fc.constantFrom(..."ab,;=@:!'()*+$&%?# é-_~"), minLength: 1 });
  const encode = (text: string) =>
    encodeURIComponent(text).replace(/[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
  const holds = fc.property(value, value, value, (a, b, c) => {
    const url = urls.reverse('it', { a, b, c });
    expect([url, kwargsAt(urls, url)]).toEqual([`/m/${encode(a)},${encode(b)}/${encode(c)}`, { a, b, c }]);
  });
  fc.assert(holds, { seed: SEED });
});
