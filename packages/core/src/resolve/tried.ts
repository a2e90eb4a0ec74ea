import { Condition } from '../constraints/constraint';
import { PathConstraint } from '../constraints/path';
import { Http404 } from '../errors';
import type { Table } from '../table/compile';
import { Endpoint } from '../table/endpoint';
import { everyLevel } from '../table/level';
import { summarize, type RouteSummary } from '../table/listing';
import type { MatchContext } from './try-level';
import { walk } from './walk';

/** A route that did not take a path. */
export interface TriedRoute extends RouteSummary {
  /** The index in `chain` of the level that refused. */
  readonly refusedAt: number;
  readonly reason: string;
}

export class Resolver404 extends Http404 {
  override name = 'Resolver404';
  #tried: readonly TriedRoute[] | (() => readonly TriedRoute[]);

  // The path stays out of the message, which frameworks send to the client.
  constructor(
    readonly path: string,
    tried: readonly TriedRoute[] | (() => readonly TriedRoute[]) = [],
  ) {
    super();
    this.#tried = tried;
  }

  /** Every route, in order, with why it refused. Worked out when first read. */
  get tried(): readonly TriedRoute[] {
    if (typeof this.#tried === 'function') this.#tried = this.#tried();
    return this.#tried;
  }
}

/** The routes before the one that takes `path`, or all of them. A refused include lists each route inside it. */
export function listTried(table: Table, path: string, context: MatchContext): TriedRoute[] {
  if (!path.startsWith('/')) return [];
  const tried: TriedRoute[] = [];
  walk(table.roots, path.slice(1), context, (level, constraint) => {
    const byResolver = !constraint && level instanceof Endpoint && level.resolver !== undefined;
    const refusedAt = level.chain.length - (byResolver ? 0 : 1);
    let reason = byResolver ? 'the resolver declined' : 'the path goes on';
    if (constraint === 'claimed') reason = 'without its needless escapes, the path belongs to an earlier route';
    else if (constraint instanceof PathConstraint)
      reason = level instanceof Endpoint ? 'the path differs' : 'the prefix differs';
    else if (constraint instanceof Condition) reason = `refused by ${constraint.describe()}`;
    else if (constraint) reason = `refused by '${constraint.describe()}'`;
    const endpoints = everyLevel([level]).filter((each) => each instanceof Endpoint);
    for (const endpoint of endpoints) tried.push({ ...summarize(endpoint), refusedAt, reason });
  });
  return tried;
}
