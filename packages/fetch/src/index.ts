import { tableKit, type TableKit } from '@urlconf/core/internal';
import { asViews } from './mount';
import type { FetchFlavor } from './types';

export * from '@urlconf/core';
export { djangoRouter, type DjangoRouter } from './router';
export type { Context, ErrorHandler, Next, RouterOptions, State, View } from './types';

type Kit = TableKit<FetchFlavor>;
const kit: Kit = tableKit();

// Annotated one by one, so that the declarations name these types and do not spell them out.
export const path: Kit['path'] = kit.path;
export const rePath: Kit['rePath'] = kit.rePath;
export const route: Kit['route'] = kit.route;
export const mount: Kit['mount'] = (route, target, options) =>
  kit.mount(route, asViews(target) as typeof target, options);
export const url: Kit['url'] = kit.url;
export const patterns: Kit['patterns'] = kit.patterns;
export const methods: Kit['methods'] = kit.methods;
export const include: Kit['include'] = kit.include;
