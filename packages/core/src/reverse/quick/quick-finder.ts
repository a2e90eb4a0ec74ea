import type { Constraint } from '../../constraints/constraint';
import { CandidateFinder, type Candidates } from '../candidates';
import type { Plan, Reversible } from '../plan';
import { QuickPlan } from './quick-plan';

/** An object with no prototype, in which V8 finds a name by its address. A Map compares it letter by letter. */
type ByName<Value> = Record<string, Value | undefined>;

const byName = <Value>(): ByName<Value> => Object.create(null) as ByName<Value>;

/** The server's finder. It remembers what each name led to, and its plans are quick ones. */
export class QuickFinder extends CandidateFinder {
  // These hold only what the table has, whatever names and instances are asked for.
  private readonly known = byName<Candidates>();
  private readonly knownIn = byName<ByName<Candidates>>();

  override find(target: unknown, currentApp: string | undefined): Candidates | undefined {
    if (typeof target !== 'string') return super.find(target, currentApp);
    return (currentApp ? this.knownIn[currentApp] : this.known)?.[target] ?? this.findAndKeep(target, currentApp);
  }

  private findAndKeep(name: string, currentApp: string | undefined): Candidates | undefined {
    const candidates = super.find(name, currentApp);
    if (!candidates?.isListed) return candidates;
    if (!currentApp) this.known[name] = candidates;
    else if (this.root.hasInstance(currentApp)) (this.knownIn[currentApp] ??= byName())[name] = candidates;
    return candidates;
  }

  protected override prepare(route: Reversible, constraints: readonly Constraint[]): Plan {
    return new QuickPlan(route, constraints);
  }
}
