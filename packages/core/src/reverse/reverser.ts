import type { UrlDraft } from '../constraints/constraint';
import { closestLanguage } from '../constraints/locale';
import { Refusal } from '../patterns/template';
import { isAbsent, isList, setOwn, show, showAll, type Params, type ReverseParams } from '../values';
import { bind } from './bind';
import type { CandidateFinder, Candidates } from './candidates';
import { writeSite, type ReverseContext } from './context';
import { explainRefusals, explainUnknown, Failure } from './failure';
import type { ReverseOptions } from './options';
import type { Plan } from './plan';
import { escapeSecondSlash, quotePath, writeFragment, writeQuery } from './quote';

const NO_OPTIONS: ReverseOptions = {};

/** Builds the URL of the first candidate that takes the parameters. */
export class Reverser {
  constructor(
    readonly finder: CandidateFinder,
    private readonly languages: readonly string[],
  ) {}

  reverse(
    target: unknown,
    params: ReverseParams,
    options: ReverseOptions | undefined,
    context: ReverseContext,
  ): string | Failure {
    const currentApp = options?.currentApp ?? context.currentApp;
    const candidates = this.finder.find(target, currentApp);
    if (candidates === undefined) return this.unknown(target, currentApp);

    // The usual call: no options, and one route that takes the values as they are.
    const path = options === undefined ? candidates.shortcut?.write(params, context.defaults) : undefined;
    if (path !== undefined) return context.prefix + path;
    return this.build(target, candidates, params, options ?? NO_OPTIONS, context);
  }

  build(
    target: unknown,
    candidates: Candidates,
    params: ReverseParams,
    options: ReverseOptions,
    context: ReverseContext,
  ): string | Failure {
    const refuse = ({ reason }: Refusal): Failure => new Failure(() => `Cannot reverse ${show(target)}: ${reason}.`);
    const plans = this.choose(candidates, options.language ?? undefined, context);
    if (plans instanceof Refusal) return refuse(plans);
    const suffix = writeSuffix(options);
    if (suffix instanceof Refusal) return refuse(suffix);

    const absolute = options.absolute === true;
    const defaults = mergeDefaults(context.defaults, options.defaults);
    const refusals = new Map<Plan, Refusal>();
    const finish = (draft: UrlDraft, quoted: string): string =>
      writeSite(draft, absolute, context) + context.prefix + quoted + suffix;
    const attempt = (plan: Plan, using: typeof defaults, extras: Readonly<Params>): string | undefined => {
      const path = plan.shortcut?.write(params, using);
      if (path !== undefined) return finish({ path }, path);
      const draft = bind(plan, { name: candidates.name, params, defaults: using, extras });
      if (!(draft instanceof Refusal)) return finish(draft, escapeSecondSlash(`/${quotePath(draft.path)}`));
      if (!refusals.has(plan)) refusals.set(plan, draft);
      return undefined;
    };

    // First Django's reading of the call. Then positional values that spell out what defaults would have filled,
    // and keywords that repeat the extra kwargs of a match where Django's reverse sees other ones.
    let url: string | undefined;
    for (const plan of plans) url ??= attempt(plan, defaults, plan.tieBreakers);
    for (const plan of plans) {
      if (isList(params)) url ??= defaults && attempt(plan, undefined, plan.tieBreakers);
      else if (plan.extrasDiffer) url ??= attempt(plan, defaults, plan.extraKwargs);
    }
    if (url !== undefined) return url;
    return new Failure(() => {
      const reasons = new Map([...refusals].map(([plan, { reason }]) => [plan.describe(), reason]));
      const isKnown = [...refusals.keys()].some((plan) => !plan.resolver);
      return (
        explainRefusals(target, params, reasons) + (isKnown ? '' : `\n${this.unknown(target, undefined).explain()}`)
      );
    });
  }

  private unknown(target: unknown, currentApp: string | undefined): Failure {
    return new Failure(() => explainUnknown(this.finder.root, target, currentApp));
  }

  /** The plans in the right language, those of the request's own tenancy first. */
  private choose(
    { plans, languages, byLanguage }: Candidates,
    asked: string | undefined,
    context: ReverseContext,
  ): readonly Plan[] | Refusal {
    let chosen = plans;
    if (languages.length > 0) {
      if (asked !== undefined && closestLanguage(asked, this.languages) === undefined) {
        return new Refusal(`${show(asked)} is not one of the languages ${showAll(this.languages)}`);
      }
      chosen = byLanguage.get(closestLanguage(asked ?? context.language, languages)) ?? plans;
    }
    const tenancy = chosen.length > 1 ? context.tenancy : undefined;
    if (tenancy === undefined) return chosen;
    return chosen.toSorted((a, b) => Number(b.tenancy === tenancy) - Number(a.tenancy === tenancy));
  }
}

function writeSuffix({ query, fragment }: ReverseOptions): string | Refusal {
  const search = isAbsent(query) ? '' : writeQuery(query);
  const hash = isAbsent(fragment) ? '' : writeFragment(fragment);
  if (search instanceof Refusal) return search;
  return hash instanceof Refusal ? hash : search + hash;
}

/** The values of `stronger` win, except for the absent ones. */
export function mergeDefaults(
  weaker: Readonly<Params> | undefined,
  stronger: Readonly<Params> | undefined,
): Readonly<Params> | undefined {
  if (!weaker || !stronger) return weaker ?? stronger ?? undefined;
  const merged = { ...weaker };
  for (const [key, value] of Object.entries(stronger)) if (!isAbsent(value)) setOwn(merged, key, value);
  return merged;
}
