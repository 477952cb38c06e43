/** A range of the query's text, as offsets. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

/** Why a query cannot be answered, and where in it. */
export class QueryProblem extends Error {
  constructor(
    message: string,
    readonly extent: Extent,
    /** Text that would mend the query in the place of `extent`. */
    readonly replacement?: string,
  ) {
    super(message);
  }

  /** The query with the suggestion taken. */
  mend(query: string): string | undefined {
    const { replacement, extent } = this;
    return replacement === undefined
      ? undefined
      : query.slice(0, extent.start) + replacement + query.slice(extent.end);
  }
}
