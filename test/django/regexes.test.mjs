// Generated regexes, on generated texts, against Python's own engine.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import core from '../../packages/core/dist/index.js';
import { askPython, SEED } from './python.mjs';

const RUNS = Number(process.env.RUNS ?? 3000);

const LETTERS = [...'aAbBkK\u212asSſiIıİéÉσςΣßẞａＡ𐐀𐐨1٣_-/. \n'];
const letter = fc.constantFrom(...LETTERS);
const single = fc.oneof(
  letter.map((char) => (char === '.' ? '\\.' : char)),
  fc.constantFrom('a', 'b', '.', '\\w', '\\W', '\\d', '\\D', '\\s', '\\S'),
  fc.constantFrom('[a-z]', '[^a-z]', '[^/]', '[A-b]', '[\\w-]', '[^\\W\\d]', '[α-ω]', '[ａ-ｚ]', '[^é]', '[ab]'),
);
const wrap = (openers, body) =>
  fc.tuple(fc.constantFrom(...openers), body).map(([opener, inner]) => `${opener}${inner})`);
const quantified = (atom, manners = ['', '', '?', '+']) =>
  fc
    .tuple(atom, fc.constantFrom('?', '*', '+', '{2}', '{,2}', '{1,2}'), fc.constantFrom(...manners))
    .map((pieces) => pieces.join(''));

const { sequence } = fc.letrec((tie) => ({
  group: wrap(
    ['(', '(', '(?:', '(?>', '(?i:', '(?-i:', '(?a:', '(?u:', '(?s:', '(?m:'],
    fc.oneof(
      tie('sequence'),
      fc.tuple(tie('sequence'), tie('sequence')).map((branches) => branches.join('|')),
    ),
  ),
  // The docs list what differs in a loop whose body can be empty, so each body here takes a character.
  // None is possessive, since Python before 3.11.5 gets that wrong on a group.
  loop: quantified(
    wrap(
      ['(', '(?:'],
      fc.tuple(single, tie('sequence')).map((pieces) => pieces.join('')),
    ),
    ['', '', '?'],
  ),
  item: fc.oneof(
    { maxDepth: 2 },
    single,
    single,
    quantified(single),
    quantified(single),
    fc.constantFrom('\\b', '\\B', '^', '$', '\\A', '\\Z'),
    tie('group'),
    tie('loop'),
    wrap(['(?=', '(?!'], tie('sequence')),
    wrap(['(?<=', '(?<!'], fc.oneof(single, wrap(['(?>', '('], single))),
  ),
  sequence: fc.array(tie('item'), { maxLength: 3 }).map((items) => items.join('')),
}));

const flags = fc.constantFrom('', '', '(?i)', '(?i)', '(?ai)', '(?a)', '(?s)', '(?m)');
const regex = fc
  .oneof(
    { weight: 9, arbitrary: fc.tuple(flags, fc.constantFrom('', '^'), sequence, fc.constantFrom('', '$')) },
    {
      weight: 1,
      arbitrary: fc.tuple(fc.constantFrom('', '(?i)'), wrap(['('], quantified(single)), single, fc.constant('\\1')),
    },
  )
  .map((pieces) => pieces.join(''));
const text = fc.oneof(
  fc.string({ unit: letter, minLength: 1, maxLength: 3 }),
  fc.string({ unit: fc.constantFrom(...'aAb/'), maxLength: 5 }),
);

const isListedInTheDocs = (source, path) =>
  (path === '' && source.includes('\\B')) || (source.endsWith('\\1') && /[İıſς]/.test(path));

test("generated regexes match as in Python's re", () => {
  const cases = fc.sample(fc.tuple(regex, fc.array(text, { minLength: 30, maxLength: 30 })), {
    seed: SEED,
    numRuns: RUNS,
  });
  const answers = askPython('regex_answers.py', cases);
  const differences = [];
  let matches = 0;
  for (const [index, [source, texts]] of cases.entries()) {
    if (!answers[index]) continue;
    const urls = core.createDispatcher([core.rePath(source, () => {})]);
    for (const [at, path] of texts.entries()) {
      if (isListedInTheDocs(source, path)) continue;
      const [ours, theirs] = [urls.match(`/${path}`)?.args ?? null, answers[index][at]].map((answer) =>
        JSON.stringify(answer),
      );
      if (theirs !== 'null') matches++;
      if (ours !== theirs && differences.at(-1)?.[0] !== source) differences.push([source, path, ours, theirs]);
    }
  }
  assert.ok(matches > RUNS, `only ${matches} texts matched`);
  differences.sort(([a], [b]) => a.length - b.length);
  assert.equal(
    differences.length,
    0,
    differences
      .slice(0, 40)
      .map((each) => JSON.stringify(each))
      .join('\n'),
  );
});
