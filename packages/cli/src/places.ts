// Where each route was written, as terminals and editors open it.
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { recordPlaces, remember, type Endpoint, type Place } from '@urlconf/core/internal';
import { asTyped } from './paths';

/** Enough to get out of an adapter's and core's own functions. */
const FRAMES = 8;
const FRAME = /^(?:\s+at (?:async )?(?:.*? \()?)?((?:file:|\/|[A-Z]:\\).*?)(?:\?[^:]*)?:(\d+)(?::\d+)?\)?$/gm;

/** In a checkout, or under a link, urlconf's packages are not in node_modules, but they stand beside this one. */
const isUrlconfs = (file: string): boolean =>
  /[\\/]node_modules[\\/]@?urlconf[\\/]/.test(file) ||
  /^(?:\w+[\\/])?dist[\\/]/.test(relative(join(__dirname, '../..'), file));

/** For each file of a stack trace, its name as the user would type it, or nothing if it is urlconf's own. */
const names = new Map<string, string>();

/** The places of a stack trace that are outside urlconf, the innermost first. */
export function* placesIn(stack = ''): Generator<Place, undefined> {
  for (const [, written, line] of stack.matchAll(FRAME)) {
    const file = remember(names, written, () => {
      const path = written.startsWith('file:') ? fileURLToPath(written) : written;
      return isUrlconfs(path) ? '' : asTyped(path);
    });
    if (file) yield { file, line: Number(line) };
  }
}

function callersPlace(): Place | undefined {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = FRAMES;
  const { stack } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return placesIn(stack).next().value;
}

/** Call it before the table loads. `isOn` is false again once it has, for the tables that the command builds itself. */
export const notePlaces = (isOn: boolean): void => recordPlaces(isOn ? callersPlace : () => undefined);

export const placeOf = ({ entry: { place } }: Endpoint): string => (place ? `${place.file}:${place.line}` : '');
