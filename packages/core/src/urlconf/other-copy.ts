import { isRecord } from '../values';

export const OTHER_COPY =
  "was made by another copy of urlconf. Install either 'urlconf' or the '@urlconf/…' packages, at one version; " +
  '`npm ls @urlconf/core urlconf` shows the copies.';

/** For a value that has been refused: whether it is a route, include() or methods() all the same. */
export function isFromOtherCopy(value: unknown): boolean {
  if (!isRecord(value)) return false;
  const isEntry = Object.getOwnPropertySymbols(value).some(({ description }) => description === 'urlconf entry');
  return isEntry || ['Inclusion', 'MethodViews'].includes(value.constructor?.name);
}

export const looksLikeDispatcher = (value: unknown): boolean =>
  isRecord(value) && ['resolveErrorHandler', 'manifest'].every((key) => typeof value[key] === 'function');
