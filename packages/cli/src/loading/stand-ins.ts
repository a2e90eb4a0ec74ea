// A table for another runtime, or for a bundler, imports what Node cannot load. The command calls no view, so anything
// will do in the place of those modules, as long as the table's own module can run to its end.
import Module, { register } from 'node:module';
import { extname, isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { IMPORTS_FILE, logImport, logMissingImport } from './imports-log';
import { isAsset, isForeign, load as loadStandIn, resolve, STAND_IN } from './stand-in-hooks';

const used = new Set<string>();

/** It can be called, extended and read to any depth. In a route's text it shows as its module's name. */
function anything(specifier: string, isPrototype = false): unknown {
  const special: Record<PropertyKey, unknown> = {
    [Symbol.toPrimitive]: () => `[${specifier}]`,
    [Symbol.iterator]: () => [].values(),
    __esModule: undefined,
    then: undefined,
  };
  const standIn: unknown = new Proxy(function () {}, {
    get(target, key): unknown {
      if (Object.hasOwn(special, key) || typeof key === 'symbol') return special[key];
      return key === 'prototype' ? target.prototype : standIn;
    },
    apply: () => standIn,
    // A subclass keeps its own members.
    construct: (target, _, subclass) =>
      (subclass === standIn ? standIn : Reflect.construct(target, [], subclass)) as object,
    // Compiled to CommonJS, `import * as all` copies a module's own names onto an object with the same prototype.
    getPrototypeOf: () => (isPrototype ? Function.prototype : (anything(specifier, true) as object)),
  });
  return standIn;
}

function standInFor(specifier: string): unknown {
  used.add(specifier);
  return anything(specifier);
}

interface CommonJsLoader {
  _load(specifier: string, ...rest: unknown[]): unknown;
  _resolveFilename(specifier: string, ...rest: unknown[]): string;
  readonly _extensions: object;
  registerHooks?: (this: void, hooks: object) => unknown;
}

const loader = Module as unknown as CommonJsLoader;

/**
 * Node has two kinds of hook, and tsx chooses one by Node's version. Ours must be of the same kind: the newer kind is
 * always asked first, and before Node 22.22.3 and 24.11.1 a mix of the two cannot load CommonJS.
 */
export function hookImports(registerTsx: () => void): void {
  Object.assign(globalThis, { [Symbol.for(STAND_IN)]: standInFor });
  const { registerHooks } = loader;
  let isSynchronous = false;
  if (registerHooks) loader.registerHooks = (hooks) => ((isSynchronous = true), registerHooks(hooks));
  registerTsx();
  if (registerHooks) loader.registerHooks = registerHooks;
  if (isSynchronous) registerHooks?.({ resolve, load: loadStandIn });
  else register(pathToFileURL(require.resolve('./stand-in-hooks.js')));
}

/** Call it after tsx has been registered, so that it is asked first. */
export function hookRequire(): void {
  const load = loader._load.bind(loader);
  function isUnloadable(specifier: string, rest: unknown[]): boolean {
    if (isForeign(specifier)) return true;
    if (!isAsset(specifier)) return false;
    // './schema.sql' may mean schema.sql.ts, and a file that is missing is still an error.
    const file = loader._resolveFilename(specifier.replace(/\?.*/, ''), ...rest);
    return specifier.includes('?') || (isAsset(file) && !(extname(file) in loader._extensions));
  }
  function logRequire(specifier: string, rest: unknown[]): void {
    try {
      const file = loader._resolveFilename(specifier, ...rest);
      if (isAbsolute(file)) logImport(file);
    } catch {
      logMissingImport(specifier, (rest[0] as { filename?: string } | undefined)?.filename);
    }
  }
  loader._load = (specifier, ...rest) => {
    if (isUnloadable(specifier, rest)) return standInFor(specifier);
    if (IMPORTS_FILE in process.env) logRequire(specifier, rest);
    return load(specifier, ...rest);
  };
}

/** The same for jiti, which gives no way to find the file first. */
export const virtualModules = new Proxy<Record<string, unknown>>(
  {},
  {
    has: (_, specifier: string) => isForeign(specifier) || (isAsset(specifier) && !specifier.endsWith('.sql')),
    get: (_, specifier) => (typeof specifier === 'string' ? standInFor(specifier) : undefined),
  },
);

/** A line for standard error, if any stand-in was needed. */
export function noteOnStandIns(): string | undefined {
  if (used.size === 0) return undefined;
  const names = [...used].sort().map((name) => `'${name}'`);
  return `urlconf: loaded with stand-ins for ${names.join(', ')}. Routes that depend on their values may differ.`;
}
