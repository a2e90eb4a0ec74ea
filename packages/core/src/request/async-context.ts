// Where the free functions find their table. Core imports no Node built-in, so an adapter supplies the storage.
import type { RequestFacts } from '../constraints/constraint';
import type { Engine } from '../engine';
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

export function registerAmbientRouter(router: Ambient, createStorage: () => AmbientStorage): AmbientStorage {
  latestRouter = router;
  return (storage ??= createStorage());
}

export const ambientRequest = (): Ambient | undefined => storage?.getStore();

export const ambientRouter = (): Ambient | undefined => latestRouter;
