// For the other @urlconf packages only. None of this is public, and any release may change it.
export { appendTo, isPlainObject, NO_PARAMS, remember, sameValue, show } from './values';
export { BOOLEAN, checkOptions, undefinedAmong } from './check-options';
export { didYouMean } from './suggestions';
export { parseUrl } from './constraints/authority';
export { describeChain } from './constraints/describe';
export { PathConstraint } from './constraints/path';
export { engineOf, type Urlconf } from './dispatcher';
export type { Engine } from './engine';
export { settleLazyUrls } from './server/ambient';
export type { Address, Detour, MountedPath, Reply, RequestExtensions, Subtree } from './server/adapter';
export { REVERSE_LOCAL } from './server/helpers';
export { firstValue, nodeAddress, schemeOf } from './server/hosts';
export { readNodeRequest } from './server/create-router';
export type { RouterOptions } from './server/router';
export { routerOf } from './server/router';
export { currentVisit, stateOf } from './server/state';
export { activate, reenterRouter, type Stay } from './server/stay';
export { lostPrefix } from './server/target';
export { endOfOrigin, splitUrl } from './split-url';
export { isThenable, Onion } from './server/respond';
export {
  createShell,
  fail,
  notFound,
  type Adapter,
  type RoutedEntries,
  type RouterMembers,
  type Shell,
} from './server/create-router';
export { lastResort } from './server/error-pages';
export { tell } from './server/report';
export { notePageHeaders } from './server/headers';
export { continuationIn, MountStep, stepAt } from './server/pipeline';
export { isWithheld } from './server/withheld';
export { textReply } from './server/decision';
export { escapeHtml } from './server/debug/page';
export { asError, claimedStatusOf, statusOf, wrapThrown } from './server/thrown';
export type { Visit } from './server/visit';
export { Spellings } from './resolve/spellings';
export { decodePath } from './resolve/decode';
export { emit } from './syntax/emit';
export { capturesIn, everyPart, rewrite, type Parameter, type Part, type Parts, type Pattern } from './syntax/model';
export { parseRegex } from './syntax/regex';
export { parseRoute } from './syntax/route';
export { everyLevel } from './table/level';
export type { Flavor, Nested, TableKit } from './urlconf/types/table';
export type { Loose, ParamsWith } from './reverse/types';
export { tableKit } from './urlconf/kit';
export { flatten, labelOf, MethodViews, partsOf } from './urlconf/views';
export { parametersOf, patternsOf } from './constraints/parameters';
export { explainUnknown } from './reverse/failure';
export type { Plan } from './reverse/plan';
export type { Position } from './reverse/positions';
export { isBuiltin } from './syntax/builtin-converters';
export type { Endpoint } from './table/endpoint';
export { MIDDLEWARE } from './urlconf/include';
export { looksLikeDispatcher, OTHER_COPY } from './urlconf/other-copy';
export { forwarders, functionsFor, isForwarded } from './urlconf/views';
export { sampleOf, samplePathOf } from './checks/unreachable';
export { Match } from './resolve/match';
export { Condition, type Constraint } from './constraints/constraint';
export type { HostConstraint } from './constraints/host';
export { USUAL_METHODS } from './constraints/method';
export { SchemeConstraint } from './constraints/scheme';
export { hostsOf } from './constraints/sites';
export { UriTemplate } from './constraints/uri-template';
export { CharSet, mayHold } from './patterns/char-set';
export { writeHost, type ReverseContext } from './reverse/context';
export { finishWhole, type FinishedUrl } from './reverse/finish';
export { quotePath, quoteUnsafe } from './reverse/quote';
export { chooseRoutes, globToRegExp, type RouteChoice } from './table/choice';
export { pendingUrls } from './reverse/reverse-function';
