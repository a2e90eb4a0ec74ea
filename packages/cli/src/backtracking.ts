import type { Finding } from '@urlconf/core';
import {
  describeChain,
  emit,
  everyLevel,
  everyPart,
  PathConstraint,
  type Engine,
  type Pattern,
} from '@urlconf/core/internal';
import { isDisjointWith, JS, NFA } from 'refa';
import { analyse } from 'scslre';

type Parts = Pattern['parts'];

/** Patterns with a loop that can match one text in exponentially many ways. */
export function findSlowRegexes({ table }: Engine): Finding[] {
  const seen = new Set<Pattern>();
  return everyLevel(table.roots).flatMap((level) =>
    level.own.flatMap((constraint) => {
      if (!(constraint instanceof PathConstraint) || seen.has(constraint.pattern)) return [];
      seen.add(constraint.pattern);
      if (!isExponential(constraint.pattern.parts)) return [];
      return {
        id: 'regex-backtracking',
        route: describeChain(level.constraints),
        message:
          'A repeated group can match the same text in many ways, which takes a backtracking engine exponential time.',
        cure: 'Give each repetition one way to match: (a+)+ is a+, and (\\w+-?)+ is \\w+(?:-\\w+)*-?.',
      };
    }),
  );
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
