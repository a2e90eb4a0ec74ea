// What template engines make of a call's arguments. It is in core because templates call the URL functions directly,
// also in apps that have not installed @urlconf/nunjucks.
import { isRecord, without } from './values';

/** Nunjucks hands over the keywords of `url("p", page=2)` as an object with a mark in it. */
export const plainObject = <Given>(given: Given): Given =>
  isRecord(given) && given.__keywords === true ? (without(given, ['__keywords']) as Given) : given;

/** What a macro returns is a String object, with the line breaks of the macro's body around it. */
export const plainName = (target: unknown): unknown => (target instanceof String ? target.toString().trim() : target);
