import type { ResolverMatch } from '../resolve/match';
import { isRecord, show } from '../values';
import type { AnyRequest, BareRequest, RequestReader } from './adapter';
import { firstValue, nodeAddress } from './hosts';
import type { Router } from './router';
import { Visit } from './visit';

/** A request that no framework has seen, and how to read it. */
export type Unrouted = readonly [AnyRequest, RequestReader];

export function readNodeRequest(bare: BareRequest, trustProxy = false): Unrouted {
  if (typeof bare?.url !== 'string' || !isRecord(bare.headers)) {
    throw new TypeError(
      `matchRequest() takes Node's request, not ${show(bare, 1)}. For a path, use dispatcher.match().`,
    );
  }
  const { method = 'GET', url, headers, urlconf } = bare;
  const address = nodeAddress(bare, trustProxy ? firstValue(headers['x-forwarded-proto']) : undefined, trustProxy);
  return [
    { method, originalUrl: url, urlconf },
    { url: () => url, headers: () => headers, address: () => address, mountPath: () => '' },
  ];
}

/** Null wherever the router would call no view. */
export function matchRequest(router: Router, [request, reader]: Unrouted): ResolverMatch | null {
  const visit = new Visit(router, request, undefined, undefined, reader);
  visit.beginRouting();
  return visit.refusal || visit.decoded.fault ? null : (visit.spellings.served(visit.target.path)?.match ?? null);
}
