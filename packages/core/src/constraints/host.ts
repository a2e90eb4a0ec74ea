import { isBuiltin } from '../syntax/builtin-converters';
import type { Pattern } from '../syntax/model';
import { appendTo, type Params } from '../values';
import { defaultPort, parseAuthority } from './authority';
import { Condition, type ConstraintMatch, type RequestFacts, type UrlDraft } from './constraint';
import { PathConstraint } from './path';

export const takesDomain = ({ parameters }: Pattern): boolean =>
  parameters.some(({ converter }) => converter?.name === 'domain' && isBuiltin(converter));

/** Matches the host label by label, so that no parameter but a `<domain:…>` can span a dot. */
export class HostConstraint extends Condition {
  readonly labels: readonly PathConstraint[];
  readonly params: readonly string[];
  /** The index of the label that is a `<domain:…>`, or -1. */
  readonly domainAt: number;
  /** The host's name, if it has no parameter. */
  readonly fixedName: string | undefined;
  /** `fixedName` as a list of one, so that callers can treat `host('a.org')` and `host(['a.org', 'b.org'])` alike. */
  readonly fixedNames: readonly string[] | undefined;

  constructor(
    readonly source: string,
    labels: readonly Pattern[],
    readonly port: string | undefined,
  ) {
    super();
    this.labels = labels.map((pattern) => new PathConstraint(pattern));
    this.params = this.labels.flatMap((label) => label.params);
    this.domainAt = labels.findIndex(takesDomain);
    this.fixedName = this.params.length > 0 ? undefined : parseAuthority(source)?.name;
    this.fixedNames = this.fixedName === undefined ? undefined : [this.fixedName];
  }

  match(path: string, request?: RequestFacts): ConstraintMatch | null {
    const authority = parseAuthority(request?.host);
    if (!authority) return null;
    if (this.port !== undefined && this.port !== (authority.port ?? defaultPort(request?.scheme))) return null;
    if (this.fixedName !== undefined) return authority.name === this.fixedName ? { rest: path } : null;
    const names = authority.name.split('.');
    const surplus = names.length - this.labels.length;
    if (surplus < 0 || (surplus > 0 && this.domainAt < 0)) return null;
    if (surplus > 0) names.splice(this.domainAt, 0, names.splice(this.domainAt, surplus + 1).join('.'));
    let kwargs: Params = {};
    for (const [index, label] of this.labels.entries()) {
      const found = label.match(names[index]);
      if (!found) return null;
      if (found.kwargs) kwargs = { ...kwargs, ...found.kwargs };
    }
    return { rest: path, kwargs };
  }

  override construct(url: UrlDraft, params: Params): boolean {
    const host = this.join(
      this.labels.map((label) => {
        const draft = { path: '' };
        return label.construct(draft, params) && draft.path;
      }),
    );
    if (host !== undefined) url.host = host;
    return host !== undefined;
  }

  /** The host that has these labels, with its port. Undefined unless each is text that a label can hold. */
  join(labels: readonly unknown[]): string | undefined {
    // Nothing quotes a host, so a value may hold only what a label can.
    const isLabel = (label: unknown, index: number): boolean =>
      typeof label === 'string' &&
      (this.labels[index].params.length === 0 ||
        (index === this.domainAt ? /^[\w-]+(?:\.[\w-]+)*$/ : /^[\w-]+$/).test(label));
    if (!labels.every(isLabel)) return undefined;
    return labels.join('.').toLowerCase() + (this.port === undefined ? '' : `:${this.port}`);
  }

  describe(): string {
    return `host(${this.source})`;
  }
}

/** Any one of several hosts, which capture the same parameters. */
export class HostChoice extends Condition {
  readonly params: readonly string[];
  /** Their names, if they have no parameters. */
  readonly fixedNames: readonly string[] | undefined;
  private readonly byName = new Map<string | undefined, HostConstraint[]>();
  private description: string | undefined;

  constructor(readonly hosts: readonly HostConstraint[]) {
    super();
    this.params = hosts[0].params;
    for (const host of hosts) appendTo(this.byName, host.fixedName, host);
    this.fixedNames = this.params.length > 0 ? undefined : ([...this.byName.keys()] as string[]);
  }

  /** Those that could take a host of this name, which is all of them if the name is not known. */
  hostsFor(name: string | undefined): readonly HostConstraint[] {
    return this.fixedNames && name !== undefined ? (this.byName.get(name) ?? []) : this.hosts;
  }

  match(path: string, request?: RequestFacts): ConstraintMatch | null {
    for (const host of this.hostsFor(parseAuthority(request?.host)?.name ?? '')) {
      const found = host.match(path, request);
      if (found) return found;
    }
    return null;
  }

  override construct(url: UrlDraft, params: Params): boolean {
    return this.hosts.some((host) => host.construct(url, params));
  }

  describe(): string {
    return (this.description ??= `host(${this.hosts.map(({ source }) => source).join(', ')})`);
  }
}

export const limitsHost = (constraint: unknown): constraint is HostConstraint | HostChoice =>
  constraint instanceof HostConstraint || constraint instanceof HostChoice;
