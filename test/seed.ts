/** Every property test starts from this. `SEED=7 npx jest` tries other cases. */
export const SEED = Number(process.env.SEED ?? 20051);

if (!Number.isSafeInteger(SEED)) throw new Error(`SEED must be a whole number, not '${process.env.SEED}'.`);
