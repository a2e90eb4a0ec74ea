import { CharSet, mayHold } from '../patterns/char-set';
import { isBuiltin } from '../syntax/builtin-converters';
import { emit } from '../syntax/emit';
import { everyPart, rewrite, shortestLength, type Part, type Parts, type Pattern, type SetPart } from '../syntax/model';

// One set counts as part of another when it is so for these. A newline is not among them: that `<str>` takes one
// and `<path>` does not makes no route reachable in practice.
const PROBES = [...Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index)), ...'éÉßЖж中٣½😀'];
const MOST_STEPS = 5000;

export const ANYTHING: Part = { kind: 'repeat', min: 0, parts: [{ kind: 'set', source: '[^]', sample: 'x' }] };

/**
 * A pattern's parts without its groups. A user's converter may decline any text, so it leaves an assertion behind,
 * which only the same converter's can equal.
 */
export function comparable({ parts, parameters }: Pattern): Parts {
  return rewrite(parts, (part) => {
    if (part.kind === 'text') return [...part.text].map((text) => ({ kind: 'text', text }));
    if (part.kind === 'end') return { kind: 'end' };
    if (part.kind !== 'capture') return part;
    const { converter } = parameters[part.index];
    return converter && !isBuiltin(converter)
      ? [{ kind: 'assertion', source: converter.name }, ...part.parts]
      : part.parts;
  });
}

/** True only if every text that `narrow` matches is one that `wide` matches at its start. In doubt, false. */
export function covers(wide: Parts, narrow: Parts): boolean {
  if (everyPart(wide).some(({ kind }) => kind === 'backreference' || kind === 'look' || kind === 'atomic'))
    return false;
  let steps = 0;

  function compare([outer, ...outerRest]: Parts, inners: Parts): boolean {
    if (outer === undefined) return true;
    if (++steps > MOST_STEPS) return false;
    const [inner, ...innerRest] = inners;
    if (inner && emit([outer]).source === emit([inner]).source && compare(outerRest, innerRest)) return true;
    // Whatever else `narrow` insists on only makes it narrower.
    if (inner?.kind === 'assertion' || inner?.kind === 'look') return compare([outer, ...outerRest], innerRest);
    const cases = inner && casesOf(inner);
    if (cases?.every((each) => compare([outer, ...outerRest], [...each, ...innerRest]))) return true;
    if (casesOf(outer)?.some((each) => compare([...each, ...outerRest], inners))) return true;

    const { min, max, parts } = outer.kind === 'repeat' ? outer : { min: 1, max: 1, parts: [outer] };
    const [set] = parts;
    if (parts.length !== 1 || set.kind !== 'set') return false;
    for (let count = 0; count <= Math.min(inners.length, max ?? Infinity); count++) {
      if (count > 0 && !isWithin(inners[count - 1], set, max !== undefined)) break;
      if (shortestLength(inners.slice(0, count)) >= min && compare(outerRest, inners.slice(count))) return true;
    }
    return false;
  }

  return compare(wide, narrow);
}

function casesOf(part: Part): readonly Parts[] | undefined {
  if (part.kind === 'choice') return part.branches;
  return part.kind === 'repeat' && part.min === 0 && part.max === 1 ? [[], part.parts] : undefined;
}

function isWithin(part: Part, set: SetPart, mustBeOneCharacter: boolean): boolean {
  if (part.kind === 'end' || (mustBeOneCharacter && part.kind !== 'text' && part.kind !== 'set')) return false;
  const members = CharSet.of(set);
  const written = everyPart([part]).flatMap((each) =>
    each.kind === 'text' ? each.text : each.kind === 'set' ? each.sample : [],
  );
  return [...PROBES, ...written].every((char) => members.step(char, 0) > 0 || !mayHold(part, char));
}
