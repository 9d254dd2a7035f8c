// What an R7RS `define-library` or an R6RS `library` exports. Nothing is evaluated.
import { dirname, isAbsolute, join, resolve } from "node:path";
import type { Finding } from "../model/finding.js";
import type { Source } from "../read/source.js";
import { type Datum, headOf, itemsOf } from "../sexp/datum.js";
import { identifierKey } from "../sexp/lexical.js";
import { libraryName } from "./library-name.js";
import { type Place, placeOf, quote, reportInto } from "./place.js";
import { LIBRARY_HEADS, type LoadSource, readSchemeFile, type SchemeFile } from "./scheme-file.js";

export interface Export {
  name: string;
  at: Place;
  /** A clause of a `cond-expand` does without it. */
  isConditional: boolean;
}

export interface Library {
  name: string | null;
  /** Its first `export`, or else its name. */
  at: Place;
  exports: Export[];
  /** False if some declarations could not be read. */
  isComplete: boolean;
}

interface Context {
  source: Source;
  load: LoadSource;
  findings: Finding[];
  /** The files that are being read, outermost first. */
  including: string[];
  /** Shared by all the files of one library. */
  state: { exportAt?: Place; isComplete: boolean; includes: number };
}

/** Files that include each other twice over would otherwise be read without end. */
const MAX_INCLUDES = 200;

export function readLibraries(
  file: SchemeFile,
  load: LoadSource,
): { libraries: Library[]; findings: Finding[] } {
  const { source } = file;
  const findings = [...file.faults];
  const libraries = file.data.flatMap(libraryForms).map((form): Library => {
    const [, name, ...declarations] = itemsOf(form) ?? [];
    const state: Context["state"] = { isComplete: true, includes: 0 };
    // An R6RS library has one `export`, and then a body that is none of our business.
    const read = headOf(form) === "library" ? declarations.slice(0, 1) : declarations;
    const exports = readDeclarations(read, {
      source,
      load,
      findings,
      including: [resolve(source.path)],
      state,
    });
    const at = state.exportAt ?? placeOf(source, name ?? form);
    return { name: libraryName(name) ?? null, at, exports, isComplete: state.isComplete };
  });
  return { libraries, findings };
}

function libraryForms(datum: Datum): Datum[] {
  if (headOf(datum) === "cond-expand") return clausesOf(datum).flat().flatMap(libraryForms);
  return LIBRARY_HEADS.has(headOf(datum) ?? "") ? [datum] : [];
}

function clausesOf(condExpand: Datum): Datum[][] {
  return operandsOf(condExpand).map(operandsOf);
}

function operandsOf(form: Datum): Datum[] {
  return itemsOf(form)?.slice(1) ?? [];
}

function readDeclarations(declarations: Datum[], context: Context): Export[] {
  return declarations.flatMap((declaration) => {
    switch (headOf(declaration)) {
      case "export":
        context.state.exportAt ??= placeOf(
          context.source,
          itemsOf(declaration)?.[0] ?? declaration,
        );
        return operandsOf(declaration).flatMap((spec) => readExportSpec(spec, context));
      case "cond-expand":
        return uniteClauses(
          clausesOf(declaration).map((clause) => readDeclarations(clause, context)),
        );
      case "include-library-declarations":
        return operandsOf(declaration).flatMap((path) => readIncluded(path, context));
      default:
        return [];
    }
  });
}

/** `name`, R7RS's `(rename inner outer)`, or R6RS's `(rename (inner outer) ...)`. */
function readExportSpec(spec: Datum, { source, findings }: Context): Export[] {
  const operands = operandsOf(spec);
  const pairs =
    operands[0]?.type === "symbol" ? [operands] : operands.map((pair) => itemsOf(pair) ?? []);
  const names =
    headOf(spec) === "rename" ? pairs.map((pair) => (pair.length === 2 ? pair[1] : spec)) : [spec];
  return names.flatMap((name) => {
    if (name?.type === "symbol")
      return { name: name.name, at: placeOf(source, name), isConditional: false };
    reportInto(findings, source)(
      "spec-shape",
      spec,
      `expected a name or a \`rename\` to export, found ${quote(spec)}`,
    );
    return [];
  });
}

function uniteClauses(clauses: Export[][]): Export[] {
  const counts = new Map<string, number>();
  for (const clause of clauses) {
    const sure = clause
      .filter((each) => !each.isConditional)
      .map(({ name }) => identifierKey(name));
    for (const key of new Set(sure)) counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return clauses.flat().map((each) => ({
    ...each,
    isConditional: counts.get(identifierKey(each.name)) !== clauses.length,
  }));
}

function readIncluded(name: Datum, context: Context): Export[] {
  const fail = (message: string): Export[] => {
    if (context.state.includes <= MAX_INCLUDES + 1) {
      reportInto(context.findings, context.source)("spec-reference", name, message);
    }
    context.state.isComplete = false;
    return [];
  };
  if (++context.state.includes > MAX_INCLUDES)
    return fail(`more than ${MAX_INCLUDES} files are included`);
  if (name.type !== "string") return fail(`expected the name of a file, found ${quote(name)}`);
  const source = findIncluded(name.value, context);
  if (!source) return fail(`\`${name.value}\` does not exist or cannot be read`);
  if (context.including.includes(resolve(source.path)))
    return fail(`\`${name.value}\` includes itself`);
  const { data, faults } = readSchemeFile(source);
  context.findings.push(...faults);
  if (faults.length > 0 && data.length === 0) context.state.isComplete = false;
  return readDeclarations(data, {
    ...context,
    source,
    including: [...context.including, resolve(source.path)],
  });
}

/** Most Schemes look beside the file; some look from the root of the library path, above it. */
function findIncluded(name: string, { source, load }: Context): Source | undefined {
  if (isAbsolute(name)) return load(name);
  const folder = dirname(source.path);
  return load(join(folder, name)) ?? load(join(folder, "..", name));
}
