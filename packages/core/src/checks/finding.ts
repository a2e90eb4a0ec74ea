/** Something that works as written, but probably not as meant. */
export interface Finding {
  /** Stable, such as `unreachable-route`. */
  readonly id: string;
  /** The whole pattern of the route or include. */
  readonly route: string;
  readonly message: string;
  readonly cure: string;
}

export const formatFinding = ({ id, route, message, cure }: Finding): string => `${id} '${route}': ${message} ${cure}`;

/** A finding that has yet to be told its route. */
export type Remark = readonly [id: string, message: string, cure: string];
