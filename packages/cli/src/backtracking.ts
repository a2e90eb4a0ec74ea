import type { Finding } from '@urlconf/core';
import {
  describeChain,
  emit,
  everyLevel,
  everyPart,
  parsedFieldsOf,
  PathConstraint,
  rewrite,
  type Engine,
  type Pattern,
} from '@urlconf/core/internal';
import { isDisjointWith, JS, NFA, TooManyNodesError } from 'refa';
import { analyse } from 'scslre';

type Parts = Pattern['parts'];

const LARGEST_COUNT = 16;

/** Patterns with a loop that can match one text in exponentially many ways. */
export function findSlowRegexes({ table }: Engine): Finding[] {
  const seen = new Set<Parts>();
  const seenKeys = new Set<unknown>();
  return everyLevel(table.roots).flatMap((level) =>
    [
      ...level.own.flatMap((each) => (each instanceof PathConstraint ? [each.pattern.parts] : [])),
      ...(level.entry.query?.keys ?? [])
        .filter((key) => seenKeys.size < seenKeys.add(key).size)
        .map((key) => [...parsedFieldsOf(key).converter.parts, { kind: 'end' } as const]),
    ].flatMap((parts) => {
      if (seen.size === seen.add(parts).size) return [];
      const route = describeChain(level.constraints);
      try {
        if (!isExponential(withSmallCounts(parts))) return [];
      } catch (error) {
        if (!(error instanceof TooManyNodesError)) throw error;
        console.warn(`urlconf: '${route}' is too large to be checked for backtracking.`);
        return [];
      }
      return {
        id: 'regex-backtracking',
        route,
        ...level.entry.place,
        message:
          'A repeated group can match the same text in many ways, which takes a backtracking engine exponential time.',
        cure: 'Give each repetition one way to match: (a+)+ is a+, and (\\w+-?)+ is \\w+(?:-\\w+)*-?.',
      };
    }),
  );
}

/** An automaton has a state for each repetition. Whether a loop is ambiguous shows with a few. */
function withSmallCounts(parts: Parts): Parts {
  return rewrite(parts, (part) => {
    if (part.kind !== 'repeat') return part;
    const min = Math.min(part.min, LARGEST_COUNT);
    return {
      ...part,
      min,
      max: part.max === undefined ? undefined : min + Math.min(part.max - part.min, LARGEST_COUNT),
    };
  });
}

function isExponential(parts: Parts): boolean {
  const loops = everyPart(parts).flatMap((part) => (part.kind === 'repeat' && part.max === undefined ? [part] : []));
  // A loop around a single character is never to blame, and most routes have no other kind.
  const groups = loops.filter((loop) => loop.parts.some(({ kind }) => kind !== 'set' && kind !== 'text'));
  if (groups.length === 0) return false;
  const { reports } = analyse({ source: emit(parts).source, flags: 'u' }, { reportTypes: { Move: false } });
  return reports.some(({ exponential }) => exponential) || groups.some((loop) => hasOverlappingBranches(loop.parts));
}

/** scslre looks at nested loops only. This finds `(a|aa)+`: two branches that can begin the same run of repetitions. */
function hasOverlappingBranches(body: Parts): boolean {
  const [only] = body;
  if (body.length === 1 && only.kind === 'capture') return hasOverlappingBranches(only.parts);
  const isRegular = everyPart(body).every(({ kind }) => ['text', 'set', 'choice', 'repeat', 'capture'].includes(kind));
  if (body.length !== 1 || only.kind !== 'choice' || !isRegular || /\(\?[=!]/.test(emit(body).source)) return false;
  const automata = only.branches.map((branch) => {
    const source = emit([...branch, { kind: 'repeat', min: 0, parts: body }]).source;
    const { expression, maxCharacter } = JS.Parser.fromLiteral({ source, flags: 'u' }).parse();
    return NFA.fromRegex(expression, { maxCharacter });
  });
  return automata.some((one, index) => automata.slice(index + 1).some((other) => !isDisjointWith(one, other)));
}
