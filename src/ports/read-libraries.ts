import type { Finding } from "../model/finding.js";
import type { Source } from "../read/source.js";
import type { LoadSource } from "../spec/scheme-file.js";
import type { Library } from "./library.js";
import { Tree } from "./tree.js";

export type { Library };

/** The libraries and native modules of one file. `load` opens the files that they refer to. */
export function readLibraries(
  source: Source,
  load: LoadSource,
): { libraries: Library[]; findings: Finding[] } {
  const tree = new Tree([source], load);
  const { modules, faults } = tree.fileOf(source);
  const libraries = modules.map((found) => tree.libraryOf(found));
  return { libraries, findings: [...faults, ...libraries.flatMap((each) => each.faults)] };
}
