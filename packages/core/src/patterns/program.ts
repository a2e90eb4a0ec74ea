import { emit } from '../syntax/emit';
import { everyPart, type Part, type Parts, type RepeatPart } from '../syntax/model';
import { CharSet } from './char-set';

/** A pattern as a graph of instructions. `literal` marks the route's own text, as opposed to a value. */
export type Instruction =
  | { readonly op: 'text'; readonly text: string; readonly literal: boolean; readonly next: Instruction }
  | { readonly op: 'set'; readonly set: CharSet; readonly literal: boolean; readonly next: Instruction }
  | { readonly op: 'escaped slash'; readonly next: Instruction }
  | { readonly op: 'assert'; readonly regex: RegExp; readonly next: Instruction }
  | { readonly op: 'mark'; readonly slot: number; readonly next: Instruction }
  | Fork
  | { readonly op: 'accept' };

/** Tries `next`, and `otherwise` if that fails. */
interface Fork {
  readonly op: 'fork';
  readonly id: number;
  next: Instruction;
  otherwise: Instruction;
}

export interface Program {
  readonly start: Instruction;
  readonly forks: number;
}

// Counted repeats are written out, so `(a{99}){99}` has to stop somewhere.
const LARGEST_PROGRAM = 5000;

const BLANK = { op: '', text: '', set: null, literal: false, regex: null, slot: 0, id: 0, next: null, otherwise: null };

/** Gives every instruction the same hidden class. With one for each op, matching takes half as long again. */
const uniform = <Fields extends Instruction>(fields: Fields): Fields => Object.assign({ ...BLANK }, fields);

/** Undefined for a pattern whose future depends on more than a position, as with a backreference. */
export function compileProgram(root: Parts): Program | undefined {
  if (everyPart(root).some(needsHistory) || sizeOf(root) > LARGEST_PROGRAM) return undefined;
  let forks = 0;

  const fork = (next: Instruction, otherwise: Instruction): Fork =>
    uniform({ op: 'fork', id: forks++, next, otherwise });

  const sequence = (parts: Parts, next: Instruction, literal: boolean): Instruction =>
    parts.reduceRight((after, part) => one(part, after, literal), next);

  function one(part: Part, next: Instruction, literal: boolean): Instruction {
    switch (part.kind) {
      case 'text':
        return uniform({ op: 'text', text: part.text, literal, next });
      case 'set': {
        const member = uniform({ op: 'set', set: CharSet.of(part), literal, next });
        return part.takesEscapedSlash ? fork(member, uniform({ op: 'escaped slash', next })) : member;
      }
      case 'capture': {
        const body = sequence(part.parts, uniform({ op: 'mark', slot: 2 * part.index + 1, next }), false);
        return uniform({ op: 'mark', slot: 2 * part.index, next: body });
      }
      case 'choice':
        return part.branches.map((branch) => sequence(branch, next, literal)).reduceRight((rest, b) => fork(b, rest));
      case 'repeat':
        return repeat(part, next, literal);
      default:
        return uniform({ op: 'assert', regex: new RegExp(emit([part]).source, 'uy'), next });
    }
  }

  function repeat({ min, max, lazy, parts }: RepeatPart, exit: Instruction, inLiteral: boolean): Instruction {
    // An uncaptured `.*` or `[^/]+` is a wildcard, not the route's own text.
    const literal = inLiteral && !(max === undefined && parts.length === 1 && parts[0].kind === 'set');
    let entry = exit;
    if (max === undefined) {
      const loop = fork(exit, exit);
      loop[lazy ? 'otherwise' : 'next'] = sequence(parts, loop, literal);
      entry = loop;
    }
    for (let count = min; count < (max ?? min); count++) {
      const body = sequence(parts, entry, literal);
      entry = lazy ? fork(exit, body) : fork(body, exit);
    }
    for (let count = 0; count < min; count++) entry = sequence(parts, entry, literal);
    return entry;
  }

  const start = sequence(root, uniform({ op: 'accept' }), true);
  return { start, forks };
}

function needsHistory(part: Part): boolean {
  if (part.kind === 'look') return everyPart(part.parts).some((inner) => inner.kind === 'capture');
  return part.kind === 'backreference' || part.kind === 'atomic';
}

function sizeOf(parts: Parts): number {
  return parts.reduce((size, part) => {
    if (part.kind === 'repeat') return size + (part.max ?? part.min + 1) * (sizeOf(part.parts) + 1);
    if (part.kind === 'choice') return size + sizeOf(part.branches.flat()) + part.branches.length;
    return size + 1 + ('parts' in part ? sizeOf(part.parts) : 0);
  }, 0);
}
