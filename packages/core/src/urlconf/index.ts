import type { CoreFlavor, TableKit } from './types/table';
import { tableKit } from './kit';

type Kit = TableKit<CoreFlavor>;
const kit: Kit = tableKit();

// Annotated one by one, so that the declarations name these types and do not spell them out.
export const path: Kit['path'] = kit.path;
export const rePath: Kit['rePath'] = kit.rePath;
export const route: Kit['route'] = kit.route;
export const mount: Kit['mount'] = kit.mount;
export const url: Kit['url'] = kit.url;
export const patterns: Kit['patterns'] = kit.patterns;
export const methods: Kit['methods'] = kit.methods;
export const include: Kit['include'] = kit.include;
