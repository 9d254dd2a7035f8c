// The Schemes that are known by name.
import { delimiter } from "node:path";
import { CHEZ, CHICKEN, GAMBIT, GUILE, R7RS } from "../../examples/scheme/dialects.js";

/** Libraries that a Scheme must find before its own. */
export interface ExtraLibraries {
  folders: string[];
  /** Each comes after those that it imports. */
  files: string[];
}

export interface Preset {
  /** The names that its program goes by. */
  programs: string[];
  /** Where to get it. */
  source: string;
  dialect: string;
  /** The name of an SRFI's library, with `N` for the number. */
  library: string;
  /** The kinds of library definition that it loads, the best first. */
  standards: ("r7rs" | "r6rs")[];
  arguments(script: string, extra: ExtraLibraries): string[];
  /** Where it looks for a library with these words for a name. */
  libraryFile?(words: string[]): string;
}

/** In the order of choice where the user names none: by how many SRFIs each comes with. */
export const PRESETS = {
  chibi: {
    programs: ["chibi-scheme"],
    source: "https://github.com/ashinn/chibi-scheme",
    dialect: R7RS,
    library: "(srfi N)",
    standards: ["r7rs"],
    arguments: (script, { folders }) => [...folders.flatMap((path) => ["-I", path]), script],
  },
  guile: {
    programs: ["guile", "guile-3.0", "guile3.0", "guile3"],
    source: "the Debian package guile-3.0",
    dialect: GUILE,
    library: "(srfi N)",
    standards: ["r7rs", "r6rs"],
    arguments: (script, { folders }) => [
      ...["--no-auto-compile", "--r7rs"],
      ...folders.flatMap((path) => ["-L", path]),
      ...["-s", script],
    ],
    // It reads `(srfi 1 x)` as `(srfi srfi-1 x)`, and `(srfi :1 lists)` as `(srfi srfi-1)`.
    libraryFile: (words) =>
      `${words.join("/").replace(/^srfi\/(?::(\d+)(?:\/[^/]+)?|(\d+))/, "srfi/srfi-$1$2")}.scm`,
  },
  chez: {
    programs: ["chezscheme", "chez", "chez-scheme"],
    source: "the Debian packages chezscheme and scheme-chez-srfi",
    dialect: CHEZ,
    library: "(srfi :N)",
    standards: ["r6rs"],
    // A path that ends in a separator goes on with the usual folders.
    arguments: (script, { folders }) => [
      ...(folders.length > 0 ? ["--libdirs", [...folders, ""].join(delimiter)] : []),
      ...["--script", script],
    ],
  },
  mit: {
    programs: ["mit-scheme"],
    source: "the Debian package mit-scheme",
    dialect: R7RS,
    library: "(srfi N)",
    standards: ["r7rs"],
    arguments: (script, { files }) => ["--quiet", "--no-init-file", "--load", ...files, script],
  },
  chicken: {
    programs: ["csi", "chicken-csi"],
    source: "the Debian package chicken-bin",
    dialect: CHICKEN,
    library: "(srfi N)",
    standards: [],
    arguments: (script) => ["-s", script],
  },
  gambit: {
    programs: ["gsi", "gsi-gambit"],
    source: "the Debian package gambc",
    dialect: GAMBIT,
    library: "(srfi N)",
    standards: [],
    arguments: (script) => ["-:d-,f8,t8,-8", "-f", script],
  },
} satisfies Record<string, Preset>;

export type PresetName = keyof typeof PRESETS;
