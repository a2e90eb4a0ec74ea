import { ImproperlyConfigured, rePath } from '@urlconf/core';
import { oneRegex, view } from './support';

const captured = (regex: string | RegExp, path: string) => {
  const match = oneRegex(regex).match(`/${path}`);
  return match && [...match.args, ...Object.values(match.kwargs)];
};

describe("a string is read in Python's dialect", () => {
  test.each([
    [String.raw`^(\w+)$`, 'größe_中٣', ['größe_中٣']],
    [String.raw`^(\d+)$`, '٣4', ['٣4']],
    [String.raw`^a\sb$`, 'a\x1cb', []],
    [String.raw`^a\sb$`, 'a\ufeffb', null],
    [String.raw`^([^\W\d]+)$`, 'é_', ['é_']],
    [String.raw`^([^\W\d]+)$`, 'é1', null],
    [String.raw`^([\W\d]+)$`, '-1', ['-1']],
    [String.raw`^é\b`, 'éa', null],
    [String.raw`^é\b`, 'é-', []],
    ['^(.+)$', 'a\rb\u2028', ['a\rb\u2028']],
    ['^(.+)$', 'a\nb', null],
    ['^(.)$', '😀', ['😀']],
    ['^(?P<a>x+)-(?P=a)$', 'xx-xx', ['xx']],
    ['^(?<a>x+)-\\k<a>$', 'xx-x', null],
    [String.raw`^(a)(b)\2\1$`, 'abba', ['a', 'b']],
    [String.raw`\Aa\Z`, 'a', []],
    [String.raw`\Aa\Z`, 'a\n', null],
    ['^a$', 'a\n', null],
    ['^(a{,2})$', 'aa', ['aa']],
    ['^a{b}{}$', 'a{b}{}', []],
    ['^([]a[]+)]$', '][a]', ['][a']],
    ['^([^]]+)$', ']', null],
    [String.raw`^\_\-\ \:([\w-]+)$`, '_- :a-b', ['a-b']],
    [String.raw`^\x41\u00e9\U0001F600\101$`, 'Aé😀A', []],
    ['^a(?#note)b$', 'ab', []],
    ['(?i)^über/([a-c])$', 'ÜBER/B', ['B']],
    ['(?i)^(?P<x>[a-z]+)/(?P=x)$', 'ab/AB', ['ab']],
    ['^(?P<x>[a-z]+)/(?P=x)$', 'ab/AB', null],
    ['(?i)^ａ[α-ω]σ𐐨k$', 'ＡΣς𐐀\u212a', []],
    ['(?ai)^é$', 'É', null],
    ['(?ai)^k$', 'K', []],
    [String.raw`^(?a:\w)(\w)$`, 'aé', ['é']],
    [String.raw`^(?a:\w)$`, 'é', null],
    [String.raw`(?a)^(?u:\w)$`, 'é', []],
    ['^a(?<=(?>a))b$', 'ab', []],
    [String.raw`\B`, '𐐀', null],
    // What the docs list as different from Python, which gives the value in the comment.
    ['^(a*)*$', 'aa', ['aa']], // ''
    ['^(?>(a)|b)+$', 'ab', [undefined]], // 'a'
    [String.raw`^(a)(?i:\1)b$`, 'aAb', null], // 'a'
    ['^(?i:a)b$', 'Ab', []],
    ['^(?i:a)b$', 'AB', null],
    ['(?x) ^ a  (b) # note', 'ab', ['b']],
    [String.raw`(?a)^\w$`, 'é', null],
    ['(?s)^(.)$', '\n', ['\n']],
    ['^(a++)a$', 'aaa', null],
    ['^(?>a|ab)(c)$', 'ac', ['c']],
    ['^a/(.*)?$', 'a/', ['']],
    ['^(?:(a)|(b))+$', 'ab', ['a', 'b']],
    ['^(a)?(b)$', 'b', [undefined, 'b']],
    ['^(a)/(?P<b>b)$', 'a/b', ['b']],
    ['^open/', 'open/and/more', []],
    ['(b)/', 'ab/c', ['b']],
    ['b/$', 'ab/', null],
  ])('%s takes %j as %j', (regex, path, values) => {
    expect(captured(regex, path)).toEqual(values);
  });

  test.each([
    ['^(a', /Unterminated group/],
    ['^a)', /closes no group/],
    ['^[a', /ends in the middle/],
    ['^a**', /Nothing to repeat/],
    ['(?P<a>x)(?P<a>y)', /two groups are named 'a'/],
    ['(?P=a)', /refers to no group/],
    [String.raw`\p{L}`, /pass a RegExp/],
    ['(a)(?(1)b|c)', /conditional groups/],
    ['a{99999999999999999999999}', /count is larger/],
    [`${'('.repeat(200)}${')'.repeat(200)}`, /nested more than/],
  ])('%s is refused', (regex, reason) => {
    expect(() => rePath(regex, view)).toThrow(ImproperlyConfigured);
    expect(() => rePath(regex, view)).toThrow(reason);
    expect(() => rePath(regex, view)).toThrow(regex);
  });
});

describe("a RegExp keeps JavaScript's meaning", () => {
  test.each([
    [/^(\w+)$/, 'é', null],
    [/^(?<id>\d+)\/$/, '12/', ['12']],
    [/^about\/$/i, 'ABOUT/', []],
    [/^k$/iu, '\u212a', []],
    [/^(\p{Lu})$/u, 'É', ['É']],
    [new RegExp('^([\\p{L}--[a-z]])$', 'v'), 'a', null],
    [/^(..)$/, '😀', ['😀']],
    [/^([\u0080-\uffff]+)$/, '😀', ['😀']],
    [/tail\/$/, 'a/tail/', []],
    [/^b$/m, 'a\nb', []],
  ])('%s takes %j as %j', (regex, path, values) => {
    expect(captured(regex, path)).toEqual(values);
  });

  test('g and y carry nothing from one match to the next', () => {
    const urls = oneRegex(/^(a|b)$/gy);
    expect([urls.isValidPath('/a'), urls.isValidPath('/a')]).toEqual([true, true]);
  });

  test('it reverses', () => {
    const urls = oneRegex(/^post\/(?<slug>[a-z]+)\/$/i);
    expect(urls.reverse('it', { slug: 'Ab' })).toBe('/post/Ab/');
    expect(urls.reverse.maybe('it', { slug: '1' })).toBeUndefined();
  });
});
