/** A call in a template whose name is written out. */
export interface Link {
  readonly line: number;
  readonly name: string;
  /** Undefined where the values go by position, or are not all in sight. */
  readonly keywords: readonly string[] | undefined;
  /** Whether more values may come later, or from the call's `defaults`. */
  readonly isOpen: boolean;
}

/** A template that cannot be read. */
export class TemplateSyntaxError extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}
