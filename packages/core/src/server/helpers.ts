// What a router puts on the request, and among the locals of its templates.
import { urlHelpersFor } from '../dispatcher';
import { createReverse } from '../reverse/reverse-function';
import type { Params } from '../values';
import type { Visit } from './visit';

/** A second name for the local `url`, by which the template tag finds it when a page has its own `url`. */
export const REVERSE_LOCAL = '__reverse';

const ON_REQUEST = ['resolverMatch', 'reverse', 'objectUrl', 'objectListUrl', 'translateUrl'];
const IN_LOCALS = ['url', REVERSE_LOCAL, 'objectUrl', 'objectListUrl', 'translateUrl'];

export function writeHelpers(visit: Visit): void {
  const reverse = createReverse(visit);
  const { objectUrl, objectListUrl, translateUrl } = urlHelpersFor(visit);

  // Plain assignments: this runs for every request, and Object.assign costs several times as much.
  const request = visit.request as unknown as Params;
  request.resolverMatch = visit.match;
  request.reverse = reverse;
  request.objectUrl = objectUrl;
  request.objectListUrl = objectListUrl;
  request.translateUrl = translateUrl;

  const locals = visit.router.framework.locals(visit.request);
  locals.url = locals[REVERSE_LOCAL] = reverse;
  locals.objectUrl = objectUrl;
  locals.objectListUrl = objectListUrl;
  locals.translateUrl = translateUrl;
}

/** Returns what puts the helpers back as they are now, with any that the app has replaced. */
export function saveHelpers({ request, router }: Visit): () => void {
  const pick = (holder: object, keys: readonly string[]): Params =>
    Object.fromEntries(keys.map((key) => [key, (holder as Params)[key]]));
  const onRequest = pick(request, ON_REQUEST);
  const inLocals = pick(router.framework.locals(request), IN_LOCALS);
  return () => {
    Object.assign(request, onRequest);
    Object.assign(router.framework.locals(request), inLocals);
  };
}
