// A template calls `url` directly, so what Nunjucks makes of its arguments arrives here.
import { isRecord } from '../values';

/** Nunjucks hands over `url("p", page=2)` as an object with a mark in it. */
export const isKeywordMark = (key: string, value: unknown): boolean => key === '__keywords' && value === true;

export function withoutKeywordMark<T>(given: T): T {
  if (!isRecord(given) || given.__keywords !== true) return given;
  return Object.fromEntries(Object.entries(given).filter((pair) => !isKeywordMark(...pair))) as T;
}

/** What a macro returns is a String object, with the line breaks of the macro's body around it. */
export const asPlainName = (target: unknown): unknown => (target instanceof String ? target.toString().trim() : target);
