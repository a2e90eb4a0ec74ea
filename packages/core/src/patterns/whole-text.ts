import { asRun, END, type Part, type Parts } from '../syntax/model';
import { remember } from '../values';
import { CharSet } from './char-set';
import { Matcher } from './matcher';

const LONGEST_TABLE = 64;

export type TextTest = (text: string) => boolean;

/** V8 compiles a test's table into its callers, as long as they all call the same function. */
const shared = new Map<string, TextTest>();

/** Says whether a whole text matches the parts. */
export function wholeTextTest(parts: Parts): TextTest {
  return remember(shared, JSON.stringify(parts), () => compileTest(parts));
}

function compileTest(parts: Parts): TextTest {
  const run = asRun(parts);
  if (run && CharSet.of(run.set).beyondAscii === false) return runTest(CharSet.of(run.set).ascii, run.min);
  const rows = rowsOf(parts);
  if (!rows) {
    const matcher = new Matcher({ parts: [...parts, END], anchored: true });
    return (text) => matcher.test(text);
  }
  // On random text such as a UUID, a regex mispredicts a branch at every other character. A table has none.
  const table = Uint8Array.from(rows.flatMap((row) => [...row]));
  const { length } = rows;
  return (text) => {
    if (text.length !== length) return false;
    let fits = 1;
    let seen = 0;
    for (let at = 0; at < length; at++) {
      const code = text.charCodeAt(at);
      seen |= code;
      fits &= table[(at << 7) | (code & 127)];
    }
    return fits === 1 && seen < 128;
  };
}

/** On a short text, such as a number or a slug, the loop is done before a regex has begun. */
function runTest(members: Uint8Array, min: number): TextTest {
  return (text) => {
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= 128 || members[code] === 0) return false;
    }
    return text.length >= min;
  };
}

/** For parts of one length, in ASCII: which codes may stand at each position. */
function rowsOf(parts: Parts): Uint8Array[] | undefined {
  const rows = parts.flatMap((part: Part): (Uint8Array | undefined)[] => {
    if (part.kind === 'set') return [CharSet.of(part).beyondAscii === false ? CharSet.of(part).ascii : undefined];
    if (part.kind === 'text')
      return [...part.text].map((char) =>
        char < '\x80' ? new Uint8Array(128).with(char.charCodeAt(0), 1) : undefined,
      );
    const body =
      part.kind === 'repeat' && part.min === part.max && part.min <= LONGEST_TABLE ? rowsOf(part.parts) : undefined;
    return body && part.kind === 'repeat' ? Array.from({ length: part.min }, () => body).flat() : [undefined];
  });
  return rows.length <= LONGEST_TABLE && rows.every((row) => row !== undefined) ? rows : undefined;
}
