// Templates call the URL functions directly, also in apps that have not installed @urlconf/nunjucks. So each public
// function first turns what an engine made of its arguments into plain values, and the code behind it sees only those.
import { isRecord, without } from './values';

/** Nunjucks hands over the keywords of `url("p", page=2)` as an object with a mark in it. */
export const plainObject = <Given>(given: Given): Given =>
  isRecord(given) && given.__keywords === true ? (without(given, ['__keywords']) as Given) : given;

/** What a macro returns is a String object, with the line breaks of the macro's body around it. */
export const plainName = (target: unknown): unknown => (target instanceof String ? target.toString().trim() : target);
