import { parseAuthority } from '../constraints/authority';
import type { UrlDraft } from '../constraints/constraint';
import { closestLanguage } from '../constraints/locale';
import { Refusal } from '../patterns/filler';
import { isAbsent, isList, setOwn, show, showAll, type Params, type ReverseParams } from '../values';
import { bind } from './readings';
import type { CandidateFinder, Candidates } from './candidates';
import { writeSite, type ReverseContext } from './context';
import { explainRefusals, explainUnknown, Failure } from './failure';
import type { ReverseOptions } from './options';
import type { Plan } from './plan';
import { quoteDraft, writeFragment, writeQuery } from './quote';
import { withoutKeywordMark } from './template-calls';

export const NO_OPTIONS: ReverseOptions = {};

/** The full procedure, which defines reversing: it builds the URL of the first candidate that takes the parameters. */
export class Reverser {
  constructor(
    readonly finder: CandidateFinder,
    private readonly languages: readonly string[],
  ) {}

  reverse(target: unknown, params: ReverseParams, options: ReverseOptions, context: ReverseContext): string | Failure {
    const currentApp = options.currentApp ?? context.currentApp;
    const candidates = this.finder.find(target, currentApp);
    if (candidates) return this.build(target, candidates, params, options, context);
    return new Failure(() => explainUnknown(this.finder.root, target, currentApp));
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
    const inLanguage = this.inLanguage(candidates, options, context);
    if (inLanguage instanceof Refusal) return refuse(inLanguage);
    const suffix = writeSuffix(options);
    if (suffix instanceof Refusal) return refuse(suffix);

    const refusals = new Map<Plan, Refusal>();
    const attempt = (plan: Plan, defaults: Params | undefined, extras: Readonly<Params>): string | undefined => {
      const draft = bind(plan, { name: candidates.name, params, defaults, extras });
      const ending = draft instanceof Refusal ? draft : withOwnSuffix(draft, suffix);
      if (ending instanceof Refusal) return void (refusals.has(plan) || refusals.set(plan, ending));
      const { scheme, host } = draft as UrlDraft;
      const { name, port } = parseAuthority(host) ?? {};
      if (options.absolute) this.checkHost?.(plan, name, [params, options.defaults], defaults, context);
      return (
        writeSite(scheme, name, port, options.absolute === true, context) +
        context.prefix +
        quoteDraft(draft as UrlDraft) +
        ending
      );
    };

    // First Django's reading of the call. Then positional values that spell out what defaults would have filled,
    // and keywords that repeat the extra kwargs of a match where Django's reverse sees other ones.
    const plans = this.nearestFirst?.(inLanguage, context) ?? inLanguage;
    const defaults = mergeDefaults(context.defaults, options.defaults);
    let url: string | undefined;
    for (const plan of plans) url ??= attempt(plan, defaults, plan.tieBreakers);
    for (const plan of plans) {
      if (isList(params)) url ??= defaults && attempt(plan, undefined, plan.tieBreakers);
      else if (plan.extrasDiffer) url ??= attempt(plan, defaults, plan.extraKwargs);
    }
    if (url !== undefined) return url;
    return new Failure(() => {
      const reasons = new Map([...refusals].map(([plan, { reason }]) => [plan.describe(), reason]));
      const unknown = candidates.isListed ? '' : `\n${explainUnknown(this.finder.root, target, undefined)}`;
      return explainRefusals(target, params, reasons) + unknown;
    });
  }

  // These two are about a request, so a browser goes without them.
  protected nearestFirst?(plans: readonly Plan[], context: ReverseContext): readonly Plan[];
  protected checkHost?(
    plan: Plan,
    name: string | undefined,
    calls: readonly unknown[],
    defaults: unknown,
    context: ReverseContext,
  ): void;

  protected inLanguage(
    { plans, languages, byLanguage }: Candidates,
    options: ReverseOptions,
    context: ReverseContext,
  ): readonly Plan[] | Refusal {
    if (languages.length === 0) return plans;
    const asked = options.language ?? undefined;
    if (asked !== undefined && closestLanguage(asked, this.languages) === undefined) {
      return new Refusal(`${show(asked)} is not one of the languages ${showAll(this.languages)}`);
    }
    return byLanguage.get(closestLanguage(asked ?? context.language, languages)) ?? plans;
  }
}

export function writeSuffix({ query, fragment }: ReverseOptions): string | Refusal {
  const search = isAbsent(query) ? '' : writeQuery(query);
  const hash = isAbsent(fragment) ? '' : writeFragment(fragment);
  if (typeof search !== 'string') return search;
  return typeof hash === 'string' ? search + hash : hash;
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
