import type { Pattern } from '../syntax/model';
import type { Params } from '../values';
import { defaultPort, parseAuthority } from './authority';
import { Condition, type ConstraintMatch, type RequestFacts, type UrlDraft } from './constraint';
import { PathConstraint } from './path';

/** Matches the host label by label, so that no parameter can span a dot. */
export class HostConstraint extends Condition {
  readonly labels: readonly PathConstraint[];
  readonly params: readonly string[];

  constructor(
    readonly source: string,
    labels: readonly Pattern[],
    readonly port: string | undefined,
  ) {
    super();
    this.labels = labels.map((pattern) => new PathConstraint(pattern));
    this.params = this.labels.flatMap((label) => label.params);
  }

  match(path: string, request?: RequestFacts): ConstraintMatch | null {
    const authority = parseAuthority(request?.host);
    if (!authority) return null;
    if (this.port !== undefined && this.port !== (authority.port ?? defaultPort(request?.scheme))) return null;
    const names = authority.name.split('.');
    if (names.length !== this.labels.length) return null;
    let kwargs: Params = {};
    for (const [index, label] of this.labels.entries()) {
      const found = label.match(names[index]);
      if (!found) return null;
      if (found.kwargs) kwargs = { ...kwargs, ...found.kwargs };
    }
    return { rest: path, kwargs };
  }

  override construct(url: UrlDraft, params: Params): boolean {
    const names: string[] = [];
    for (const label of this.labels) {
      const draft = { path: '' };
      // Nothing quotes a host, so a value may hold only what a label can.
      if (!label.construct(draft, params) || (label.params.length > 0 && !/^[\w-]+$/.test(draft.path))) return false;
      names.push(draft.path.toLowerCase());
    }
    url.host = names.join('.') + (this.port === undefined ? '' : `:${this.port}`);
    return true;
  }

  describe(): string {
    return `host(${this.source})`;
  }
}
