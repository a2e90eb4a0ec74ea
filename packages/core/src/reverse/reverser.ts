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
import { quoteDraft, writeFragment, writeQuery } from './quote';
import { withoutKeywordMark } from './template-calls';

const NO_OPTIONS: ReverseOptions = {};
/** Further than any other host and scheme. */
const OTHER_TENANCY = 4;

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
    given: ReverseParams,
    options: ReverseOptions,
    context: ReverseContext,
  ): string | Failure {
    const params = withoutKeywordMark(given);
    const refuse = ({ reason }: Refusal): Failure => new Failure(() => `Cannot reverse ${show(target)}: ${reason}.`);
    const plans = this.choose(candidates, options.language ?? undefined, context);
    if (plans instanceof Refusal) return refuse(plans);
    const suffix = writeSuffix(options);
    if (suffix instanceof Refusal) return refuse(suffix);

    const absolute = options.absolute === true;
    const defaults = mergeDefaults(context.defaults, options.defaults);
    const refusals = new Map<Plan, Refusal>();
    const finish = (draft: UrlDraft, quoted: string, ending = suffix): string =>
      writeSite(draft, absolute, context) + context.prefix + quoted + ending;
    const attempt = (plan: Plan, using: typeof defaults, extras: Readonly<Params>): string | undefined => {
      const path = plan.shortcut?.write(params, using);
      if (path !== undefined) return finish({ path }, path);
      const draft = bind(plan, { name: candidates.name, params, defaults: using, extras });
      if (draft instanceof Refusal) return void (refusals.has(plan) || refusals.set(plan, draft));
      const ending = withOwnSuffix(draft, suffix);
      if (ending instanceof Refusal) return void refusals.set(plan, ending);
      const { domainKey: key } = plan;
      // A domain that the call leaves to the request is whatever the client put in its Host header.
      const isGiven = (source: ReverseParams | undefined): boolean =>
        !isAbsent((source as Params | undefined)?.[key ?? '']);
      if (absolute && key && isGiven(using) && !isGiven(params) && !isGiven(options.defaults))
        context.checkOwnHost?.(draft);
      return finish(draft, quoteDraft(draft), ending);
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

  /** The plans in the right language, nearest first: the request's own tenancy, then its host, then its scheme. */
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
    if (chosen.length < 2) return chosen;
    const { tenancy, site } = context;
    const distanceOf = (plan: Plan): number =>
      (tenancy === undefined || plan.tenancy === tenancy ? 0 : OTHER_TENANCY) + (site ? plan.distanceFrom(site) : 0);
    const distances = new Map(chosen.map((plan) => [plan, distanceOf(plan)]));
    return chosen.toSorted((a, b) => Number(distances.get(a)) - Number(distances.get(b)));
  }
}

function writeSuffix({ query, fragment }: ReverseOptions): string | Refusal {
  const search = isAbsent(query) ? '' : writeQuery(query);
  const hash = isAbsent(fragment) ? '' : writeFragment(fragment);
  if (search instanceof Refusal) return search;
  return hash instanceof Refusal ? hash : search + hash;
}

/** Adds the query and the fragment that constraints wrote to the call's, which win. */
function withOwnSuffix({ query = {}, fragment }: UrlDraft, suffix: string): string | Refusal {
  if (Object.keys(query).length === 0 && !fragment) return suffix;
  const [, search, hash] = /^\??([^#]*)(.*)$/.exec(suffix) as string[];
  const given = new URLSearchParams(search);
  const kept = Object.entries(query).filter(([key]) => !given.has(key));
  return writeSuffix({
    query: [...kept, ...given],
    fragment: hash ? decodeURIComponent(hash.slice(1)) : fragment || undefined,
  });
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
