import type { Setting } from "../setting.js";
import type { Weighed } from "../weighed.js";

interface Evidence {
  /** As `--explain` prints it, after the line. */
  reason: string;
  weight: number;
  /** Markdown in which the clue holds for the line that starts at «, and not for one at ». */
  example: string;
}

/** Evidence that one line gives by itself. */
export interface Clue extends Evidence {
  holds(setting: Setting): boolean;
}

/** Evidence from comparing lines: the clear cases teach how to read the doubtful ones. */
export interface JointClue extends Evidence {
  /** The lines that it holds for, given the scores so far. */
  pick(all: readonly Weighed[]): readonly Weighed[];
}
