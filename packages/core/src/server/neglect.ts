// A rejection that nobody handles ends the process. Where a promise goes to code that may drop it, its failure is
// given another way out.

/** It knows whether anyone has asked for its outcome. On a subclass, `await` has to call `then`. */
class Watched<Value> extends Promise<Value> {
  static override readonly [Symbol.species] = Promise;
  isAwaited = false;

  override then<Fulfilled = Value, Rejected = never>(
    onValue?: ((value: Value) => Fulfilled | PromiseLike<Fulfilled>) | null,
    onFailure?: ((thrown: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    this.isAwaited = true;
    return super.then(onValue, onFailure);
  }
}

/**
 * A promise with the outcome of `source`. If it fails and has never been awaited, `rescue` gets the failure.
 * `holder` gives what the promise's receiver returned, who may still await it until that has settled.
 */
export function rescueIfNeglected<Value>(
  source: Promise<Value>,
  rescue: (thrown: unknown) => void,
  holder?: () => unknown,
): Promise<Value> {
  const watched: Watched<Value> = new Watched((resolve, reject) => {
    source.then(resolve, (thrown: unknown) => {
      void Promise.prototype.then.call(watched, undefined, () => undefined);
      reject(thrown);
      void Promise.allSettled([holder?.()]).then(() => watched.isAwaited || rescue(thrown));
    });
  });
  return watched;
}
