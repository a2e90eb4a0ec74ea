import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { getTsconfig } from 'get-tsconfig';
import { logImport } from './imports-log';
import { hookImports, hookRequire, virtualModules } from './stand-ins';

/** Loads a module as `tsx file` would. `tsconfig` is by default the nearest to the file. */
export async function importWithTsx(file: string, tsconfig: string | undefined): Promise<unknown> {
  const config = tsconfig ?? process.env.TSX_TSCONFIG_PATH ?? getTsconfig(dirname(file))?.path;
  // tsx's hook for require() takes no option for it.
  if (config !== undefined) logImport((process.env.TSX_TSCONFIG_PATH = config));
  const [forImport, forRequire] = [await import('tsx/esm/api'), await import('tsx/cjs/api')];
  hookImports(() => void forImport.register());
  const unregister = forRequire.register();
  hookRequire();
  try {
    return await import(pathToFileURL(file).href);
  } finally {
    unregister();
  }
}

/** jiti ignores tsconfig, and allows what Node does not, such as `await` and `require` at the top of any module. */
export async function importWithJiti(file: string): Promise<unknown> {
  const { createJiti } = await import('jiti');
  const jiti = createJiti(file, { interopDefault: false, jsx: true, virtualModules });
  return jiti.import(file).finally(() => Object.keys(jiti.cache).forEach(logImport));
}
