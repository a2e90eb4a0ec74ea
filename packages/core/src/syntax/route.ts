import { ImproperlyConfigured } from '../errors';
import { findConverter } from './converters';
import { END, type Parameter, type Part, type Pattern } from './model';
import { isIdentifier } from './python';

const PLACEHOLDER = /<(?:([^>:]+):)?([^>]+)>/g;

/** Parses `blog/<int:year>/`. An endpoint is a pattern that leads to a view, and so must take the whole path. */
export function parseRoute(route: string, isEndpoint: boolean, inHost = false): Pattern {
  const parts: Part[] = [];
  const parameters: Parameter[] = [];
  let at = 0;
  for (const { 0: written, 1: converterName = 'str', 2: name, index } of route.matchAll(PLACEHOLDER)) {
    if (/\s/.test(written))
      throw new ImproperlyConfigured(`The route '${route}' has a space in ${written}. Remove it.`);
    if (!isIdentifier(name)) {
      throw new ImproperlyConfigured(
        `The route '${route}' has a parameter named '${name}'. Use letters, digits and _, as in <int:post_id>.`,
      );
    }
    if (parameters.some((parameter) => parameter.name === name)) {
      throw new ImproperlyConfigured(`The route '${route}' has two parameters named '${name}'. Rename one.`);
    }
    const converter = findConverter(converterName, route, inHost);
    if (index > at) parts.push({ kind: 'text', text: route.slice(at, index) });
    parts.push({ kind: 'capture', index: parameters.length, parts: converter.parts });
    parameters.push({ name, converter });
    at = index + written.length;
  }
  if (at < route.length) parts.push({ kind: 'text', text: route.slice(at) });
  if (isEndpoint) parts.push(END);
  // The copies drop the spare room of a grown array, which would otherwise be most of a large table's memory.
  return { source: route, syntax: 'route', parts: parts.slice(), parameters: parameters.slice(), anchored: true };
}
