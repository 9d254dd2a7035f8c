// The modules that a file holds, in whichever dialect it is.
import { resolve } from "node:path";
import type { Finding } from "../model/finding.js";
import type { Source } from "../read/source.js";
import { libraryName } from "../spec/library-name.js";
import { placeOf } from "../spec/place.js";
import { DIALECTS } from "./dialects/table.js";
import { readCode } from "./read-code.js";
import type { FoundModule } from "./read-module.js";
import { portFinding } from "./rules.js";
import { pathWords, srfiNameIn } from "./srfi-name.js";

export interface ModuleFile {
  modules: FoundModule[];
  /** Why a file that seems to hold a module cannot be read. */
  faults: Finding[];
}

export function findModules(source: Source): ModuleFile {
  let faults: Finding[] | undefined;
  for (const dialect of DIALECTS.filter((each) => each.claims(source))) {
    const reading = readCode(source, dialect.lexicon);
    const modules = reading.faults[0] ? [] : dialect.modulesIn(reading.data, source);
    if (modules.length > 0) {
      const titleOf = ({ name }: (typeof modules)[number]): string | null =>
        name ? (libraryName(name) ?? null) : nameFromPath(source.path);
      return {
        modules: modules.map((each) => ({ ...each, source, dialect, title: titleOf(each) })),
        faults: [],
      };
    }
    faults ??= reading.faults.map((fault) =>
      portFinding("spec-syntax", placeOf(source, fault), fault.message),
    );
  }
  return { modules: [], faults: faults ?? [] };
}

/** `srfi/160/u8` for `src/std/srfi/160/u8.ss`. */
export function nameFromPath(path: string): string | null {
  if (path === "-") return null;
  const words = pathWords(resolve(path));
  const named = srfiNameIn(words);
  const at = words.length - 1 - (named?.words.length ?? 0);
  // A file that merely lies in a folder such as `srfi-1/` is not named for it.
  const isBare = /^srfi/i.test(words[at] ?? "");
  if (!named || (isBare && named.words.length > 0 && words[at - 1] !== "srfi"))
    return words.at(-1) ?? null;
  return words.slice(isBare ? at : at - 1).join("/");
}
