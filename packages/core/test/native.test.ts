import fc from 'fast-check';
import { createDispatcher, path, registerConverter } from '../src';
import { createReverser } from '../src/browser';
import { Matcher } from '../src/patterns/matcher';
import { converterParts } from '../src/syntax/converters';
import { END } from '../src/syntax/model';
import { wholeRegexOf } from '../src/syntax/native';
import { SEED } from '../../../test/seed';

const ATOMS = String.raw`a é . \. \[ \] \d \D \w \W \s \S [^\W\d] [\D-] [^a] []a] [a-c\d] [\^$.] \\ (?P<n>a|1) (?:a|) \x41`;
const ASSERTIONS = String.raw`^ $ \A \Z \b \B (?=a) (?<!1)`;
const atom = fc.tuple(fc.constantFrom(...ATOMS.split(' ')), fc.constantFrom('', '', '+', '*', '?', '{,2}', '+?'));
const piece = fc.oneof(
  { weight: 5, arbitrary: atom.map((parts) => parts.join('')) },
  { weight: 1, arbitrary: fc.constantFrom('|', ...ASSERTIONS.split(' ')) },
);
const regexes = fc
  .tuple(fc.constantFrom('', '', '(?i)', '(?s)', '(?a)', '(?x)'), fc.array(piece, { minLength: 1, maxLength: 3 }))
  .map(([flags, pieces]) => flags + pieces.map((each, at) => each.replace('<n>', `<n${at}>`)).join(''));
const CHARACTERS = ['', ...'aAé1٣_-.[]\\^ \n\x1c😀'];
const TEXTS = CHARACTERS.flatMap((first) => CHARACTERS.map((second) => first + second));

test('a converter takes the same texts as an object in a query and by its name in a path', () => {
  fc.assert(
    fc.property(regexes, (regex) => {
      const native = wholeRegexOf(regex, 'It');
      const parsed = new Matcher({ parts: [...converterParts('it', regex), END], anchored: true });
      expect(TEXTS.filter((text) => native.test(text))).toEqual(TEXTS.filter((text) => parsed.test(text)));
    }),
    { seed: SEED, numRuns: 600 },
  );
});

const converterOf = (regex) => ({ regex, toValue: String, toUrl: String });
const tableWith = (key) => createDispatcher([path('', () => {}, { name: 'a', query: { key } })]);

test('a RegExp keeps its flags, also through a manifest, and takes only a whole text', () => {
  const key = converterOf(/[a-f]+/gim);
  const urls = tableWith(key);
  const inBrowser = createReverser(JSON.parse(JSON.stringify(urls.manifest())), { converters: { key } });
  for (const reverse of [urls.reverse, inBrowser]) {
    const built = ['Ab', 'Ab', 'ab\nx', 'x'].map((key) => reverse.maybe('a', null, { query: { key } }));
    expect(built).toEqual(['/?key=Ab', '/?key=Ab', undefined, undefined]);
  }
});

test.each([
  ['(a)\\1', 'backreference'],
  [/(a)\1/, 'backreference'],
  ['a**', 'Nothing to repeat'],
  ['(a', 'Unterminated group'],
  ['a(?i:b)', 'registerConverter'],
  ['a++', 'registerConverter'],
])('%s is refused at start-up', (regex, cause) => {
  expect(() => tableWith(converterOf(regex))).toThrow(new RegExp(`in its query's 'key'.*${cause}`));
});

test('a regex that needs the parser works by its name', () => {
  registerConverter('mixed', converterOf('a(?i:b)'));
  expect(tableWith('mixed').reverse('a', null, { query: { key: 'aB' } })).toBe('/?key=aB');
});
