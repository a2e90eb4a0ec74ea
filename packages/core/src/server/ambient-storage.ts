// Where the free functions find their table. Core imports no Node built-in, so the storage is looked for at run time.
import type { RequestFacts } from '../constraints/constraint';
import type { Engine } from '../engine';
import { ImproperlyConfigured } from '../errors';
import type { Reversing } from '../reverse/reverse-function';

/** A router, or a request at one. */
export interface Ambient extends Reversing {
  readonly engine: Engine;
  readonly facts?: RequestFacts;
}

export interface AmbientStorage {
  run<Result>(request: Ambient, action: () => Result): Result;
  getStore(): Ambient | undefined;
}

let storage: AmbientStorage | undefined;
let latestRouter: Ambient | undefined;

interface AsyncHooks {
  readonly AsyncLocalStorage?: new () => AmbientStorage;
}

function createStorage(own: (() => AmbientStorage) | undefined): AmbientStorage {
  const runtime = globalThis as AsyncHooks & { process?: { getBuiltinModule?(name: string): AsyncHooks | undefined } };
  const Storage = runtime.AsyncLocalStorage ?? runtime.process?.getBuiltinModule?.('async_hooks')?.AsyncLocalStorage;
  if (Storage) return new Storage();
  if (own) return own();
  throw new ImproperlyConfigured(
    'ambient: true needs AsyncLocalStorage, which this runtime does not offer. On Node, it takes 20.16 or 22.3. On Workers, turn on the nodejs_compat flag, with a compatibility date of 2024-09-23 or later. Elsewhere, set globalThis.AsyncLocalStorage.',
  );
}

/** `own` is the adapter's way to a storage, for where the runtime shows none. */
export function registerAmbientRouter(router: Ambient, own: (() => AmbientStorage) | undefined): AmbientStorage {
  storage ??= createStorage(own);
  latestRouter = router;
  return storage;
}

export const ambientRequest = (): Ambient | undefined => storage?.getStore();

export const ambientRouter = (): Ambient | undefined => latestRouter;
