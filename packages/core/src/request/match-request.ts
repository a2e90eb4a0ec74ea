import { BOOLEAN, checkOptions } from '../check-options';
import type { ResolverMatch } from '../resolve/match';
import { isRecord, show } from '../values';
import type { AnyRequest, BareRequest, MatchRequestOptions } from './framework';
import { firstValue } from './hosts';
import type { Router } from './router';
import { Visit } from './visit';

/** The match for a request that no framework has seen. Null wherever the router would call no view. */
export function matchRequest(
  router: Router,
  bare: BareRequest,
  options: MatchRequestOptions = {},
): ResolverMatch | null {
  checkOptions('matchRequest()', options, { trustProxy: BOOLEAN });
  if (typeof bare?.url !== 'string' || !isRecord(bare.headers)) {
    throw new TypeError(
      `matchRequest() takes Node's request, not ${show(bare, 1)}. For a path, use dispatcher.match().`,
    );
  }
  const { method = 'GET', url, headers, socket = {}, urlconf } = bare;
  const { trustProxy = false } = options;
  const protocol = (trustProxy && firstValue(headers['x-forwarded-proto'])) || '';
  const request: AnyRequest = { method, url, originalUrl: url, headers, protocol, socket, urlconf };
  const reader = { mountPath: () => '', trustsProxy: () => trustProxy };
  const visit = new Visit(router, request, undefined, undefined, reader);
  visit.beginRouting();
  return visit.refusal || visit.decoded.fault ? null : (visit.spellings.served(visit.target.path)?.match ?? null);
}
