// All that an adapter needs besides the main entry. It is public: docs/writing-an-adapter.md describes each name.
export { createRouter, type RoutedEntries, type RouterMembers } from './server/create-router';
export type { Adapter, RequestExtensions } from './server/adapter';
export type { RouterOptions } from './server/router';
export { addressOf } from './server/hosts';
export { locationFor } from './server/redirect-to';
export { scopeOf } from './server/scope';
export { asHttpError } from './server/thrown';
export { endOfOrigin, splitUrl } from './split-url';
export { show } from './values';

// These type a table's views for one framework.
export type { ParamsWith } from './reverse/types';
export type { Flavor, TableKit } from './urlconf/types/table';
