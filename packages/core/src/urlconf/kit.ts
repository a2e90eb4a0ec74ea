import type { Flavor, TableKit } from './types/table';
import { patterns, url } from './classic';
import { include } from './include';
import { mount, path, rePath, route } from './routes';
import { methods } from './views';

/** The same functions serve every framework. Only their types differ. */
export function tableKit<F extends Flavor>(): TableKit<F> {
  return { path, rePath, route, mount, url, patterns, methods, include } as unknown as TableKit<F>;
}
