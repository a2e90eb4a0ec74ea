import { describeChain } from '../constraints/describe';
import type { Level } from '../table/level';

/** Something that works as written, but probably not as meant. */
export interface Finding {
  /** Stable, such as `unreachable-route`. */
  readonly id: string;
  /** The whole pattern of the route or include. */
  readonly route: string;
  readonly message: string;
  readonly cure: string;
  /** Where the route was written. Only the command gives these two. */
  readonly file?: string;
  readonly line?: number;
}

/** The part of a finding that says which route or include it is about. */
export const subjectOf = ({ constraints, entry }: Level): Pick<Finding, 'route' | 'file' | 'line'> => ({
  route: describeChain(constraints),
  ...entry.place,
});

export const formatFinding = ({ id, route, message, cure }: Finding): string => `${id} '${route}': ${message} ${cure}`;

/** A finding that has yet to be told its route. */
export type Remark = readonly [id: string, message: string, cure: string];
