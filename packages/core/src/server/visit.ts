import type { RequestFacts } from '../constraints/constraint';
import type { Engine } from '../engine';
import { BadRequest, ClientError, ImproperlyConfigured } from '../errors';
import { decodePath, type DecodedPath } from '../resolve/decode';
import { Match } from '../resolve/match';
import { Spellings } from '../resolve/spellings';
import { kwargsOf, tryChainQuietly, type LevelMatch, type MatchContext } from '../resolve/try-level';
import { readPrefix, writeHost, type ReverseContext, type Site } from '../reverse/context';
import { normalizePrefix, type Prefix } from '../reverse/finish';
import type { Reversing } from '../reverse/reverse-function';
import { mergeDefaults, type Reverser } from '../reverse/reverser';
import type { Table } from '../table/compile';
import type { Handlers } from '../table/handlers';
import { isForgiving } from '../urlconf/entry';
import type { AnyView, SlashOptions } from '../urlconf/types/table';
import { getOwn, isAbsent, show, type Params } from '../values';
import type { AnyRequest, MountedPath, RequestHeaders, RequestReader, Subtree } from './adapter';
import { isLocalhost, readSite } from './hosts';
import { Page } from './page';
import type { Router } from './router';
import { readTarget, type Target } from './target';

/** The router around another one, and the mount through which the request came, if it came through one. */
export interface Nesting {
  readonly visit: Visit;
  readonly subtree: Subtree | undefined;
}

export function pathHandedOn({ visit: { target }, subtree }: Nesting): MountedPath {
  return subtree ? { mountPath: target.mountPath + subtree.prefix, path: subtree.path } : target;
}

/** One request at one router. Whatever only some requests need is worked out when first asked for. */
export class Visit implements ReverseContext, Reversing {
  readonly target: Target;
  readonly decoded: DecodedPath;
  match: Match | null = null;
  /** The path that `match` is for. It may be the request's other spelling. */
  matchedPath: DecodedPath | undefined = undefined;
  /** Whether `match` is only the route that a redirect would have led to. */
  isNearMiss = false;
  /** With no match, the include whose error handlers answer. */
  owner: LevelMatch | undefined = undefined;
  /** A copy of the captured values, because middleware may change `params`, and the match must stay true. */
  params: Params | undefined = undefined;
  /** The error handler that is answering. Whatever fails meanwhile is the framework's. */
  handled: { readonly handler: AnyView; readonly error: Error } | undefined = undefined;
  /** Set when routing begins. Until then, middleware may still swap the table. */
  private fixedEngine: Engine | undefined = undefined;
  private urlconf: unknown = undefined;
  private scriptPrefix: unknown = undefined;
  private readonly paramsOnEntry: unknown;
  private readonly isTooLong: boolean;
  private knownPrefix: Prefix | undefined = undefined;
  private knownTenantAndLanguage: TenantAndLanguage | undefined = undefined;
  /** Null once it is known that the request has no valid host. */
  private knownSite: Site | null | undefined = undefined;

  constructor(
    readonly router: Router,
    readonly request: AnyRequest,
    readonly nesting: Nesting | undefined,
    /** The visit to another router that this request made before. */
    readonly previous: Visit | undefined,
    private readonly reader: RequestReader = router.framework,
  ) {
    this.paramsOnEntry = request.params;
    const { path, mountPath } = (this.target = readTarget(request, reader, nesting && pathHandedOn(nesting)));
    this.isTooLong = mountPath.length + path.length > router.maxPathLength;
    // The start of a path that is too long still says whose error page it gets.
    this.decoded = decodePath(this.isTooLong ? path.slice(0, router.maxPathLength) : path);
  }

  get engine(): Engine {
    return this.fixedEngine ?? this.chooseEngine();
  }

  get isRouted(): boolean {
    return this.fixedEngine !== undefined;
  }

  beginRouting(): void {
    if (this.fixedEngine) return;
    // If the request's own table is at fault, the router's serves the error page.
    this.fixedEngine = this.router.engine;
    const { urlconf, scriptPrefix } = this.request;
    if (urlconf) this.fixedEngine = this.chooseEngine();
    this.urlconf = urlconf;
    if (isAbsent(scriptPrefix)) return;
    this.knownPrefix = this.findPrefix(scriptPrefix);
    this.scriptPrefix = scriptPrefix;
  }

  private chooseEngine(): Engine {
    const { request, router, nesting } = this;
    // If this router is a view in the request's own `urlconf`, using that table again would lead back here for ever.
    const isSpent = nesting && !nesting.subtree && nesting.visit.urlconf === request.urlconf;
    return request.urlconf && !isSpent ? router.engineFor(request.urlconf) : router.engine;
  }

  accept(match: Match, path: DecodedPath): void {
    this.match = match;
    this.matchedPath = path;
    this.setParams(Match.paramsOf(match));
    this.knownTenantAndLanguage = undefined;
  }

  acceptOwner(owner: LevelMatch): void {
    this.owner = owner;
    this.setParams(kwargsOf(owner));
  }

  private setParams(own: Params): void {
    this.params = this.router.options.mergeParams ? { ...this.paramsAround, ...own } : own;
  }

  private get paramsAround(): Params {
    const { nesting, previous, paramsOnEntry } = this;
    // An earlier router that passed the request on is not around this one.
    const isLeftOver = previous !== nesting?.visit && paramsOnEntry === previous?.params;
    return { ...nesting?.visit.paramsAround, ...nesting?.visit.params, ...(!isLeftOver && (paramsOnEntry as Params)) };
  }

  get spellings(): Spellings {
    return new Spellings(this.engine, this.slashOptions, this.matchContextFor(this.decoded).request);
  }

  /** A router that says nothing of slashes takes `trailingSlash` from the route that leads to it. */
  get slashOptions(): SlashOptions {
    const { options } = this.router;
    const outer = (options.trailingSlash ?? options.appendSlash) === undefined ? this.nesting?.visit : undefined;
    const rule = outer?.match ? outer.spellings.ruleFor(outer.match) : undefined;
    return isForgiving(rule) ? { trailingSlash: rule } : options;
  }

  /** Those of the includes that the request got into, innermost first. */
  get includeHandlers(): readonly Handlers[] {
    return this.match ? Match.destinationOf(this.match).handlers : (this.owner?.level.allHandlers ?? []);
  }

  /** Whether this router, or one around it, has `debug`. */
  get isDebugged(): boolean {
    return this.router.options.debug ?? this.nesting?.visit.isDebugged ?? false;
  }

  /** Why no route may be tried. */
  get refusal(): ClientError | undefined {
    if (this.isTooLong) return new ClientError(414, 'URI Too Long');
    if (this.router.allowsHost && !this.site) return this.badHost();
    return this.target.fault === undefined ? undefined : new BadRequest(this.target.fault);
  }

  get headers(): RequestHeaders {
    return this.reader.headers(this.request);
  }

  get facts(): RequestFacts {
    // Not a spread: in Node 20, adding keys to a spread's copy costs microseconds.
    const { method, scheme, host } = this.builtInFacts;
    return { method, scheme, host, headers: this.headers, query: new URLSearchParams(this.target.query) };
  }

  /** All that the built-in constraints read. */
  private get builtInFacts(): RequestFacts {
    const { request, site } = this;
    return {
      method: request.method,
      scheme: site?.scheme ?? this.reader.address(request).scheme,
      host: site && writeHost(site),
    };
  }

  matchContextFor({ escapes }: DecodedPath): MatchContext {
    const { readsRequest, runsUsersCode } = this.engine.table;
    const request = runsUsersCode ? this.facts : readsRequest ? this.builtInFacts : undefined;
    return { request, escapes, wantsParams: true };
  }

  get page(): Page | undefined {
    return this.match ? new Page(this, this.match, this.matchedPath as DecodedPath) : undefined;
  }

  get reverser(): Reverser {
    return this.engine.reverser;
  }

  get context(): ReverseContext {
    return this;
  }

  get prefix(): Prefix {
    return this.isRouted ? (this.knownPrefix ??= this.findPrefix()) : this.findPrefix(this.request.scriptPrefix);
  }

  private findPrefix(fromRequest?: unknown): Prefix {
    const { router, engine, target, nesting } = this;
    const outer = nesting?.visit;
    // A router around this one has already built on the request's prefix.
    if (!isAbsent(fromRequest) && fromRequest !== outer?.scriptPrefix)
      return readPrefix(fromRequest, "A request's scriptPrefix");
    if (engine !== router.engine && engine.options.scriptPrefix !== undefined) return engine.context.prefix;
    if (router.hasScriptPrefix) return router.context.prefix;
    return normalizePrefix(
      outer ? outer.prefix + target.mountPath.slice(outer.target.mountPath.length) : target.mountPath,
    );
  }

  get currentApp(): string | undefined {
    const { currentApp } = this.request;
    if (isAbsent(currentApp)) return this.match ? this.match.namespace : this.owner?.level.namespaces.join(':');
    if (typeof currentApp === 'string') return currentApp;
    throw new TypeError(`A request's currentApp must be a namespace, not ${show(currentApp)}.`);
  }

  get language(): string | undefined {
    return this.tenantAndLanguage.language;
  }

  get tenancy(): unknown {
    return this.tenantAndLanguage.tenancy;
  }

  get defaults(): Readonly<Params> | undefined {
    const { reverseDefaults } = this.request;
    const { sticky } = this.tenantAndLanguage;
    // On a 404 the path may only look like a tenant's, so there the values from middleware win.
    return this.match ? mergeDefaults(reverseDefaults, sticky) : mergeDefaults(sticky, reverseDefaults);
  }

  /** A router with neither `origin` nor `allowedHosts` takes the origin of the router around it. */
  get origin(): Site | undefined {
    const { context, allowsHost, engine } = this.router;
    if (this.engine !== engine && this.engine.context.origin) return this.engine.context.origin;
    return context.origin ?? (allowsHost ? undefined : this.nesting?.visit.origin);
  }

  private get hasCheckedHost(): boolean {
    return this.router.allowsHost !== undefined || this.nesting?.visit.hasCheckedHost === true;
  }

  get site(): Site | undefined {
    if (this.knownSite === undefined) this.knownSite = readSite(this.reader.address(this.request)) ?? null;
    const { knownSite: site, router } = this;
    // Not even the 400 page may link to a host that is not allowed.
    return site && (!router.allowsHost || router.allowsHost(site.name)) ? site : undefined;
  }

  trustedSite(): Site {
    return this.origin ?? this.checkedSite('origin or allowedHosts');
  }

  checkDomain(key: string, name: string): void {
    const sticky = this.tenantAndLanguage.sticky?.[key];
    const isSticky = !isAbsent(sticky) && sticky === this.defaults?.[key];
    if ((!isSticky && name !== this.site?.name) || this.allowsHost(name) || isLocalhost(name)) return;
    const cure = 'allowedHosts, or pass the domain yourself';
    const domain = typeof sticky === 'string' ? sticky.toLowerCase() : name.slice(name.lastIndexOf('.') + 1);
    // A checked host vouches for its own ending, and not for a value from the path or from its front.
    if (`.${this.checkedSite(cure).name}`.endsWith(`.${domain}`)) return;
    throw new ImproperlyConfigured(
      `absolute: true will not build on ${show(name)}, whose ${key} the client chose. Add it to ${cure}.`,
    );
  }

  /** By the nearest router that has `allowedHosts`. */
  private allowsHost(name: string): boolean {
    return this.router.allowsHost?.(name) ?? this.nesting?.visit.allowsHost(name) ?? false;
  }

  /** Whether the nearest `allowedHosts` names it, and does not merely allow it with `*`. */
  listsHost(name: string): boolean {
    return this.router.listsHost?.(name) ?? this.nesting?.visit.listsHost(name) ?? false;
  }

  private checkedSite(cure: string): Site {
    const { site } = this;
    if (!site) throw this.badHost();
    if (this.hasCheckedHost || isLocalhost(site.name)) return site;
    throw new ImproperlyConfigured(
      `absolute: true will not build on a Host header that any client can set. Give the router ${cure}.`,
    );
  }

  private badHost(): BadRequest {
    return new BadRequest(this.knownSite ? 'The host is not one of allowedHosts.' : 'The Host header is not valid.');
  }

  private get tenantAndLanguage(): TenantAndLanguage {
    const { match, engine, decoded } = this;
    if (this.knownTenantAndLanguage) return this.knownTenantAndLanguage;
    const found = match
      ? tenantAndLanguageOfMatch(match)
      : tenantAndLanguageOfMiss(engine.table, decoded, this.matchContextFor(decoded));
    return this.isRouted ? (this.knownTenantAndLanguage = found) : found;
  }
}

/** The tenant and the language that a request is in. */
interface TenantAndLanguage {
  readonly sticky: Readonly<Params> | undefined;
  readonly language: string | undefined;
  readonly tenancy: unknown;
}

function pick(values: Readonly<Params>, names: readonly string[]): Params | undefined {
  return names.length > 0 ? Object.fromEntries(names.map((name) => [name, getOwn(values, name)])) : undefined;
}

function tenantAndLanguageOfMatch(match: Match): TenantAndLanguage {
  const { sticky, language, endpoint } = Match.destinationOf(match);
  return { sticky: pick(match.kwargs, sticky), language, tenancy: sticky.length > 0 ? endpoint.tenancy : undefined };
}

/** With no match, the includes that the path did get into still tell a 404 page where it is. */
function tenantAndLanguageOfMiss(
  { tenantAndLanguageIncludes }: Table,
  { path, fault }: DecodedPath,
  context: MatchContext,
): TenantAndLanguage {
  let deepest: LevelMatch | undefined;
  for (const level of fault ? [] : tenantAndLanguageIncludes) {
    if (!deepest || level.chain.includes(deepest.level))
      deepest = tryChainQuietly(level, path.slice(1), context) ?? deepest;
  }
  const sticky = deepest?.level.chain.flatMap(({ entry }) => entry.sticky ?? []) ?? [];
  return {
    sticky: deepest && pick(kwargsOf(deepest), sticky),
    language: deepest?.level.language,
    tenancy: deepest?.level.tenancy,
  };
}
