import type { Params } from '../values';
import { Condition, type ConstraintMatch, type RequestFacts, type UrlDraft } from './constraint';

export class SchemeConstraint extends Condition {
  constructor(readonly name: string) {
    super();
  }

  match(path: string, request?: RequestFacts): ConstraintMatch | null {
    return request?.scheme?.toLowerCase() === this.name ? { rest: path } : null;
  }

  override construct(url: UrlDraft, _params: Params): boolean {
    url.scheme = this.name;
    return true;
  }

  describe(): string {
    return `scheme(${this.name})`;
  }
}
