import type { Dialect } from "../module.js";
import { chicken } from "./chicken.js";
import { gauche } from "./gauche.js";
import { gerbil } from "./gerbil.js";
import { guile } from "./guile.js";
import { racket } from "./racket.js";
import { standard } from "./standard.js";
import { stklos } from "./stklos.js";

/** A file is read by the first that claims it and finds a module in it. */
export const DIALECTS: readonly Dialect[] = [
  standard,
  stklos,
  guile,
  gauche,
  racket,
  gerbil,
  chicken,
];
