import { HostConstraint } from '../../constraints/host';
import { isAbsent, type Params, type ReverseParams } from '../../values';
import type { Candidates } from '../candidates';
import type { ReverseContext } from '../context';
import type { Failure } from '../failure';
import { nearestFirst, nearestOf } from '../nearness';
import type { ReverseOptions } from '../options';
import type { Plan } from '../plan';
import { NO_OPTIONS, Reverser, writeSuffix } from '../reverser';
import { writerFor, type Writer } from './quick-plan';

/** What is kept for a name: its routes, and the writer if there is only one. */
interface Prepared {
  readonly candidates: Candidates;
  readonly only: Writer | undefined;
}

/** The server's reverser. It lets each route's writer try, and turns to the full procedure when that is unsure. */
export class QuickReverser extends Reverser {
  // These hold only what the table has, whatever names and instances are asked for.
  private readonly byTarget = new Map<unknown, Prepared>();
  private readonly byInstance = new Map<string, Map<unknown, Prepared>>();
  private readonly writers = new Map<Plan, Writer | undefined>();
  private readonly choosers = new WeakMap<readonly Plan[], ReturnType<typeof nearestOf>>();

  override reverse(
    target: unknown,
    params: ReverseParams,
    options: ReverseOptions,
    context: ReverseContext,
  ): string | Failure {
    const currentApp = options.currentApp ?? context.currentApp;
    const known = currentApp ? this.namesIn(currentApp) : this.byTarget;
    const prepared = known?.get(target) ?? this.prepare(target, currentApp, known);
    if (prepared === undefined) return super.reverse(target, params, options, context);
    const url = options === NO_OPTIONS ? prepared.only?.write(params, false, context) : undefined;
    return url ?? this.build(target, prepared.candidates, params, options, context);
  }

  override build(
    target: unknown,
    candidates: Candidates,
    params: ReverseParams,
    options: ReverseOptions,
    context: ReverseContext,
  ): string | Failure {
    return (
      this.write(candidates, params, options, context) ?? super.build(target, candidates, params, options, context)
    );
  }

  private write(
    candidates: Candidates,
    params: ReverseParams,
    options: ReverseOptions,
    context: ReverseContext,
  ): string | undefined {
    const plans = this.inLanguage(candidates, options, context);
    if (!Array.isArray(plans)) return undefined;
    for (const plan of plans.length === 1 ? (plans as Plan[]) : this.chooserFor(plans)(context)) {
      const url = this.writerFor(plan)?.write(params, options.absolute === true, context, options.defaults);
      if (url === undefined) return undefined;
      if (url === null) continue;
      const suffix = writeSuffix(options);
      return typeof suffix === 'string' ? url + suffix : undefined;
    }
    return undefined;
  }

  /** Undefined for an instance that the table does not have. */
  namesIn(currentApp: string): Map<unknown, Prepared> | undefined {
    let names = this.byInstance.get(currentApp);
    if (names) return names;
    const namespaces = currentApp.split(':');
    if (this.finder.root.descend(namespaces, currentApp).namespaces.length < namespaces.length) return undefined;
    this.byInstance.set(currentApp, (names = new Map<unknown, Prepared>()));
    return names;
  }

  private prepare(
    target: unknown,
    currentApp: string | undefined,
    known: Map<unknown, Prepared> | undefined,
  ): Prepared | undefined {
    const candidates = this.finder.find(target, currentApp);
    if (!candidates?.isListed) return undefined;
    const { plans, languages } = candidates;
    const prepared = {
      candidates,
      only: plans.length === 1 && languages.length === 0 ? this.writerFor(plans[0]) : undefined,
    };
    known?.set(target, prepared);
    return prepared;
  }

  private writerFor(plan: Plan): Writer | undefined {
    const writer = this.writers.get(plan);
    if (writer || this.writers.has(plan)) return writer;
    return this.writers.set(plan, writerFor(plan)).get(plan);
  }

  private chooserFor(plans: readonly Plan[]): ReturnType<typeof nearestOf> {
    let chooser = this.choosers.get(plans);
    if (!chooser) this.choosers.set(plans, (chooser = nearestOf(plans)));
    return chooser;
  }

  protected override nearestFirst(plans: readonly Plan[], context: ReverseContext): readonly Plan[] {
    return nearestFirst(plans, context);
  }

  /** A domain at the end of a host that the call leaves to the request is whatever the client put in its Host header. */
  protected override checkHost(
    plan: Plan,
    name: string | undefined,
    calls: readonly unknown[],
    defaults: unknown,
    context: ReverseContext,
  ): void {
    const host = plan.pieces.findLast((piece) => piece instanceof HostConstraint);
    if (!host || host.domainAt !== host.labels.length - 1) return;
    const hasDomain = (source: unknown): boolean =>
      !isAbsent((source as Params | undefined)?.[host.params[host.params.length - 1]]);
    if (hasDomain(defaults) && !calls.some(hasDomain)) context.checkOwnHost?.(name);
  }
}
