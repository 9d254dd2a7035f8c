import type { Entry } from "../extraction.js";
import type { Outline } from "../outline.js";

/** What a statement about libraries is read against. */
export interface Context {
  outline: Outline;
  /** The library of the SRFI as a whole. */
  main: string;
  entries: readonly Entry[];
  /** The defined names, and the templates of families. */
  names: ReadonlySet<string>;
}
