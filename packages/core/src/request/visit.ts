import type { RequestFacts } from '../constraints/constraint';
import type { Engine } from '../engine';
import { BadRequest, ImproperlyConfigured } from '../errors';
import { decodePath, type DecodedPath } from '../resolve/decode';
import type { Match } from '../resolve/match';
import type { MatchContext } from '../resolve/step';
import { writeHost, type ReverseContext, type Site } from '../reverse/context';
import { normalizePrefix } from '../reverse/quote';
import type { Reversing } from '../reverse/reverse-function';
import { mergeDefaults, type Reverser } from '../reverse/reverser';
import type { Params } from '../values';
import type { AnyRequest } from './framework';
import { isLocalhost, readScheme, readSite } from './hosts';
import type { Router } from './router';
import { tenantAndLanguageOfMatch, tenantAndLanguageOfMiss, type TenantAndLanguage } from './tenant-and-language';
import { readTarget, type Target } from './target';

/** One request at one router. Whatever only some requests need is worked out when first asked for. */
export class Visit<R extends AnyRequest = AnyRequest> implements ReverseContext, Reversing {
  readonly target: Target;
  readonly decoded: DecodedPath;
  engine: Engine;
  match: Match | null = null;
  private knownPrefix: string | undefined = undefined;
  private knownTenantAndLanguage: TenantAndLanguage | undefined = undefined;
  /** Null once it is known that the request has no valid host. */
  private knownSite: Site | null | undefined = undefined;

  constructor(
    readonly router: Router<R>,
    readonly request: R,
    /** The visit to another router that this request made before. */
    readonly previous: Visit<R> | undefined,
  ) {
    this.engine = router.engine;
    this.target = readTarget(request, router.framework);
    this.decoded = decodePath(this.isTooLong ? '' : this.target.path);
  }

  get isTooLong(): boolean {
    return this.target.mountPath.length + this.target.path.length > this.router.maxPathLength;
  }

  get facts(): RequestFacts {
    const { request, site } = this;
    return {
      method: request.method,
      scheme: readScheme(request),
      host: site && writeHost(site),
      headers: request.headers,
    };
  }

  matchContextFor({ escapes }: DecodedPath): MatchContext {
    return { request: this.engine.table.readsRequest ? this.facts : undefined, escapes };
  }

  /** Runs `action` where the free functions can see this request. */
  within<Result>(action: () => Result): Result {
    const { storage } = this.router;
    return storage ? storage.run(this, action) : action();
  }

  get reverser(): Reverser {
    return this.engine.reverser;
  }

  get context(): ReverseContext {
    return this;
  }

  get prefix(): string {
    const { hasScriptPrefix, context } = this.router;
    return (this.knownPrefix ??= hasScriptPrefix ? context.prefix : normalizePrefix(this.target.mountPath));
  }

  get currentApp(): string | undefined {
    return this.match?.namespace;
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
    // Without a match, a path that merely looks like a tenant's is weaker evidence than what middleware has set.
    return this.match ? mergeDefaults(reverseDefaults, sticky) : mergeDefaults(sticky, reverseDefaults);
  }

  get origin(): Site | undefined {
    return this.router.context.origin;
  }

  get site(): Site | undefined {
    if (this.knownSite === undefined)
      this.knownSite = readSite(this.request, this.router.framework.trustsProxy(this.request)) ?? null;
    const { knownSite: site, router } = this;
    // Not even the 400 page may link to a host that is not allowed.
    return site && (!router.allowsHost || router.allowsHost(site.name)) ? site : undefined;
  }

  trustedSite(): Site {
    const { origin, site } = this;
    if (origin) return origin;
    if (!site) throw this.badHost();
    if (this.router.allowsHost || isLocalhost(site.name)) return site;
    throw new ImproperlyConfigured(
      'absolute: true will not build on a Host header that any client can set. Give the router origin or allowedHosts.',
    );
  }

  badHost(): BadRequest {
    return new BadRequest(this.knownSite ? 'The host is not one of allowedHosts.' : 'The Host header is not valid.');
  }

  private get tenantAndLanguage(): TenantAndLanguage {
    const { match, engine, decoded } = this;
    return (this.knownTenantAndLanguage ??= match
      ? tenantAndLanguageOfMatch(match)
      : tenantAndLanguageOfMiss(engine.table, decoded, this.matchContextFor(decoded)));
  }
}
