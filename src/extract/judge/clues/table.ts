import type { Clue, JointClue } from "./clue.js";
import { MENTION_CLUES } from "./mentions.js";
import * as names from "./names.js";
import { NOTATION_CLUES } from "./notation.js";
import { PLACE_CLUES } from "./place.js";
import { lastResort, repetition, resumption } from "./repetition.js";
import { STYLE_CLUES } from "./styles.js";
import { schema } from "./templates.js";
import { WORDING_CLUES } from "./wording.js";

export const CLUES: Clue[] = [
  ...NOTATION_CLUES,
  ...PLACE_CLUES,
  ...WORDING_CLUES,
  ...MENTION_CLUES,
];

/** In order. The clues of a round all see the scores that the rounds before it left. */
export const ROUNDS: JointClue[][] = [
  [resumption],
  [repetition],
  STYLE_CLUES,
  [lastResort],
  [names.kinship],
  names.NEIGHBOUR_CLUES,
  [names.parameterName],
  [names.bestForIndex],
  names.REPEAT_CLUES,
  [schema],
];
