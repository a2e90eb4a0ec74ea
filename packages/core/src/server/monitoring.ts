import type { AnyRequest } from './adapter';
import { stateOf } from './state';
import type { Visit } from './visit';
import type { Match } from '../resolve/match';
import { report } from './report';
import { labelInTables, wholeLabel } from './label';
import { findMetadata, SpanRoute } from './open-telemetry';

/** Tells monitoring tools of a match, each in the way that it listens. */
export function announce(visit: Visit, match: Match): void {
  const { marks } = visit.router.framework;
  const name = match.urlName === undefined ? undefined : match.viewName;
  marks?.set(visit.request, marks.includeMounts ? wholeLabel(visit) : labelInTables(visit), name);

  const metadata = findMetadata();
  const onMatch = nearestListener(visit);
  if (!metadata && !onMatch) return;
  const label = wholeLabel(visit);
  if (metadata) (stateOf(visit.request).span ??= new SpanRoute(metadata, visit)).name(label);
  if (onMatch) tellListener(onMatch, label, visit);
}

/** A fault in monitoring is reported, and the request goes ahead. */
function tellListener(onMatch: Listener, label: string, visit: Visit): void {
  new Promise((resolve) => resolve(onMatch(label, visit.request))).catch((cause: unknown) => {
    report(visit, new Error(`onMatch failed for '${label}'.`, { cause }));
  });
}

type Listener = (route: string, request: AnyRequest) => unknown;

const nearestListener = ({ router, nesting }: Visit): Listener | undefined =>
  router.options.onMatch ?? (nesting && nearestListener(nesting.visit));
