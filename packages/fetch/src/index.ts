import * as core from '@urlconf/core';
import type { TableKit } from '@urlconf/core/adapter';
import { asViews } from './mount';
import type { FetchFlavor } from './types';

export * from '@urlconf/core';
export { djangoRouter, type DjangoRouter } from './router';
export type { Context, ErrorHandler, Next, RouterOptions, State, View } from './types';

type Kit = TableKit<FetchFlavor>;

// Core's functions, with views typed for this framework.
/* eslint-disable @typescript-eslint/no-unnecessary-type-assertion -- the casts give the exports their types */
export const path = core.path as unknown as Kit['path'];
export const rePath = core.rePath as unknown as Kit['rePath'];
export const route = core.route as unknown as Kit['route'];
export const mount: Kit['mount'] = (route, target, options) =>
  (core.mount as unknown as Kit['mount'])(route, asViews(target) as typeof target, options);
export const url = core.url as unknown as Kit['url'];
export const patterns = core.patterns as unknown as Kit['patterns'];
export const methods = core.methods as unknown as Kit['methods'];
export const include = core.include as unknown as Kit['include'];
