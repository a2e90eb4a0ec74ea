import type { Constraint, RequestFacts } from '../../constraints/constraint';
import { MethodConstraint } from '../../constraints/method';
import { SchemeConstraint } from '../../constraints/scheme';

const [HTTP, HTTPS, OTHER_SCHEME, OTHER_METHOD] = [1, 2, 4, 8];
const SCHEMES = HTTP | HTTPS | OTHER_SCHEME;
const LAST_BIT = 2 ** 29;
export const EVERYTHING = 2 * LAST_BIT - 1;

/** A request's method and scheme as one bit each. An endpoint takes the request if its own bits include both. */
export class Traits {
  private readonly methodBits = new Map<string, number>();
  private nextBit = 2 * OTHER_METHOD;

  /** The bits of all that a chain takes. */
  takenBy(constraints: readonly Constraint[]): number {
    let bits = EVERYTHING;
    for (const constraint of constraints) {
      if (constraint instanceof SchemeConstraint) bits &= ~SCHEMES | (constraint.name === 'https' ? HTTPS : HTTP);
      if (constraint instanceof MethodConstraint)
        bits &= constraint.allowed.reduce((all, name) => all | this.bitFor(name), SCHEMES);
    }
    return bits;
  }

  /** Whether checking the bits is enough, so that the constraint itself need not run, as with `method('GET')`. */
  settles(constraint: Constraint): boolean {
    return (
      constraint instanceof SchemeConstraint ||
      (constraint instanceof MethodConstraint && constraint.allowed.every((name) => this.methodBits.has(name)))
    );
  }

  of({ method = '', scheme }: RequestFacts = {}, anyMethod = false): number {
    const name = scheme === undefined || scheme === 'https' || scheme === 'http' ? scheme : scheme?.toLowerCase();
    const schemeBit = name === 'https' ? HTTPS : name === 'http' ? HTTP : OTHER_SCHEME;
    if (anyMethod) return schemeBit;
    return schemeBit | (this.methodBits.get(method) ?? this.methodBits.get(method?.toUpperCase()) ?? OTHER_METHOD);
  }

  private bitFor(name: string): number {
    if (!this.methodBits.has(name) && this.nextBit <= LAST_BIT) {
      this.methodBits.set(name, this.nextBit);
      this.nextBit *= 2;
    }
    return this.methodBits.get(name) ?? OTHER_METHOD;
  }
}
