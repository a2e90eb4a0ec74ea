export { createReverser } from './browser/create-reverser';
export { createDispatcher } from './dispatcher';
export { BadRequest, Http404, ImproperlyConfigured, NoReverseMatch, PermissionDenied } from './errors';
export { getScriptPrefix, resolve, reverse } from './server/ambient';
export { permalink, reverseLazy } from './server/ambient';
export { lazyView } from './server/lazy-view';
export { redirectTo } from './server/redirect-to';
export { matchUrl, safeUrl } from './server/outside-urls';
export { Resolver404 } from './resolve/tried';
export { registerConverter } from './syntax/converters';
export { bigintConverter, isoDateConverter, monthConverter, oneOf } from './syntax/ready-converters';
export { host, method, scheme, uriTemplate } from './urlconf/constraints';
export { i18nPatterns } from './urlconf/i18n';
export { include, methods, mount, path, patterns, rePath, route, url } from './urlconf/index';
export { localized } from './urlconf/localized';

export type { Manifest } from './browser/format';
export type { Finding } from './checks/finding';
export type { Constraint, RequestFacts, UrlDraft } from './constraints/constraint';
export type { Dispatcher, Urlconf } from './dispatcher';
export type { ResolverMatch } from './resolve/match';
export type { ReverseOptions } from './reverse/options';
export type { Converter } from './syntax/builtin-converters';
export type { RouteInfo } from './table/listing';
export type { Resolver } from './urlconf/resolver';
export type { RouteMeta } from './urlconf/types/meta';
export type { Params } from './values';

// These make up the inferred type of a table, which a project that emits declarations must be able to name.
export type { ConverterTypes, Param, TypedConstraint } from './urlconf/types/parameters';
export type { LazyUrl, PartialUrl, Register, Reverse } from './reverse/types';
export type { Contents, Entry, Include, Localized, Methods, NeedsOnly } from './urlconf/types/table';
