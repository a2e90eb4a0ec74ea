// For the other @urlconf packages only. None of this is public, and any release may change it.
export { appendTo, isPlainObject, NO_PARAMS, remember, sameValue, show } from './values';
export { BOOLEAN, checkOptions, undefinedAmong } from './check-options';
export { didYouMean } from './suggestions';
export { parseUrl } from './constraints/authority';
export { describeChain } from './constraints/describe';
export { PathConstraint } from './constraints/path';
export { engineOf, type Urlconf } from './dispatcher';
export type { Engine } from './engine';
export { settleLazyUrls } from './ambient/lazy-urls';
export type { Address, Detour, MountedPath, Reply, RequestExtensions, Subtree } from './request/framework';
export { REVERSE_LOCAL } from './request/helpers';
export { firstValue, nodeAddress, schemeOf } from './request/hosts';
export { readNodeRequest } from './request/match-request';
export type { RouterOptions } from './request/options';
export { routerOf } from './request/router';
export { currentVisit, stateOf } from './request/state';
export { activate, reenterRouter, type Stay } from './request/stay';
export { lostPrefix } from './request/target';
export { endOfOrigin, splitUrl } from './split-url';
export { isThenable, Onion } from './respond/onion';
export {
  createShell,
  fail,
  notFound,
  type Adapter,
  type RoutedEntries,
  type RouterMembers,
  type Shell,
} from './respond/shell';
export { lastResort } from './respond/error-pages';
export { tell } from './respond/report';
export { notePageHeaders } from './respond/headers';
export { continuationIn, MountStep, stepAt } from './respond/pipeline';
export { isWithheld } from './respond/withheld';
export { textReply } from './respond/replies';
export { escapeHtml } from './respond/html';
export { asError, claimedStatusOf, statusOf, wrapThrown } from './respond/thrown';
export type { Visit } from './request/visit';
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
export { forwarders, functionsFor, guards, isForwarded, type Demands } from './urlconf/django-views';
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
