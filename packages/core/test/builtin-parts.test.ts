import { BUILTIN_CONVERTERS } from '../src/syntax/builtin-converters';
import { BUILTIN_PARTS } from '../src/syntax/builtin-parts';
import { rewrite } from '../src/syntax/model';
import { parseParts } from '../src/syntax/regex';

test.each(Object.entries(BUILTIN_CONVERTERS))("the parts of '%s' are what its regex parses to", (name, { regex }) => {
  const parsed = rewrite(parseParts(regex, name).parts, (part) =>
    name === 'segment' && part.kind === 'set' ? { ...part, takesEscapedSlash: true } : part,
  );
  expect(BUILTIN_PARTS[name]).toEqual(parsed);
});
