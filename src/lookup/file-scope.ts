// What the names of SRFIs mean in one Scheme file.
import { GUILE_CORE, librariesNamed } from "../model/library-aliases.js";
import { isStandardName } from "../model/standard-names.js";
import { type Binding, type Catalog, exportsOf, type Scope, scopeOf } from "./catalog.js";
import { bindingsOf, librariesOf } from "./imports.js";
import type { Header } from "./stretches.js";

/** `srfi/1/fold.scm`, `srfi-1.scm`, and `srfi/%3a1/lists.sls` in a URI. */
const SRFI_PATH = /.*\bsrfi[-/._](?:%(?:25)?3a|:|_)?(\d{1,9})\b/i;

export interface FileScope {
  scope: Scope;
  /** The names of the SRFI that the file implements. Its own definitions don't hide these. */
  implemented: ReadonlySet<string>;
}

export function fileScope(
  catalog: Catalog,
  { sets, names, dialect }: Header,
  uri: string,
): FileScope {
  const imported = sets.flatMap((set) => bindingsOf(catalog, set));
  const libraries =
    names.length > 0
      ? names.flatMap(librariesOf).filter(({ spell }) => !spell)
      : librariesNamed(["srfi", SRFI_PATH.exec(uri)?.[1] ?? ""]);
  // A library that exports its own `cons` may be written with Scheme's.
  const own = libraries.flatMap((library) => exportsOf(catalog, library)).filter(isNew);
  const builtIn = dialect === "guile" ? GUILE_CORE.flatMap((each) => exportsOf(catalog, each)) : [];
  // A file with no imports is a script or is included in a library, so any SRFI may be in force.
  const possible =
    sets.length === 0 && dialect === undefined ? catalog.everything.filter(isNew) : [];
  return {
    scope: new Map([possible, builtIn, imported, own].flatMap((each) => [...scopeOf(each)])),
    implemented: new Set(own.map(([name]) => name)),
  };
}

function isNew([name]: Binding): boolean {
  return !isStandardName(name);
}
