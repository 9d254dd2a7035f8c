// Which libraries a manual documents, and how a reader imports them.
import type { FoundDefinition } from "../../extract/extraction.js";
import { importForm, libraryOf } from "../../lookup/library.js";
import { isImportable, librariesOf } from "../../model/binding.js";
import { singleLine } from "../../prose/plain-text.js";
import { distinct, isDefinition, namesOf } from "./definitions.js";
import type { Manual, Outline } from "./manual.js";
import type { PlanOptions } from "./options.js";

/** Gives each definition its libraries and import lines, and returns those of the whole manual. */
export function planLibraries(
  { metadata, parts, definitions }: Outline,
  { importLine, split }: PlanOptions,
): Pick<Manual, "libraries" | "imports"> {
  const bindings = definitions.filter(isImportable);
  const homesOf = (some: FoundDefinition[]): string[] =>
    distinct(some.flatMap((each) => libraryOf(metadata, each) ?? []));
  const importsOf = (libraries: string[]): string[] => {
    if (importLine === undefined) return libraries.map(importForm).map(singleLine);
    // A draft names no library, and the implementation's line may need none.
    if (libraries.length === 0 && !PLACEHOLDER.test(importLine)) return [singleLine(importLine)];
    return distinct(libraries.map((library) => filledIn(importLine, library)));
  };

  const differ = new Set(bindings.map((each) => librariesOf(each).join())).size > 1;
  const libraries = homesOf(bindings);
  // The manual's import line goes for every entry, and so do that library's other names.
  const everywhere = libraries.length === 1 ? sharedLibraries(bindings) : [];
  const whole = { libraries, imports: bindings.length > 0 ? importsOf(libraries) : [] };
  if (!differ && !split) return whole;

  const byName = new Map(bindings.map((definition) => [definition.name, definition]));
  // A renamed twin has no placeholder to be written with: its template is a binding of its own.
  for (const [name, definition] of byName) {
    if (definition.family && byName.has(definition.family.template))
      byName.set(name, { ...definition, family: null });
  }
  for (const part of parts.filter(isDefinition)) {
    const own = namesOf(part).flatMap((name) => {
      const definition = byName.get(name);
      const { libraries } = definition?.variants?.find(({ group }) => group === part.group) ?? {};
      if (!definition || !libraries) return definition ?? [];
      return { ...definition, libraries, library: libraries[0] ?? null };
    });
    if (split) part.imports = own.length > 0 ? importsOf(homesOf(own)) : [];
    const homes = differ ? distinct(own.flatMap(asWritten)) : [];
    part.libraries = homes.filter((library) => !everywhere.includes(library)).map(singleLine);
    if (own.length > 1) part.exportedOnly = partialExports(own, part.libraries);
  }
  return whole;
}

/** For each library that lacks some of an entry's names, those that it has. */
function partialExports(own: FoundDefinition[], libraries: string[]): Map<string, string[]> {
  const written = (some: FoundDefinition[]): string[] =>
    distinct(some.map(({ name, family }) => family?.template ?? name));
  const all = written(own);
  const partial = new Map<string, string[]>();
  if (all.length === 1) return partial;
  for (const library of libraries) {
    const names = written(own.filter((each) => asWritten(each).includes(library)));
    if (names.length < all.length) partial.set(library, names);
  }
  return partial;
}

function sharedLibraries(bindings: readonly FoundDefinition[]): string[] {
  const [first = [], ...rest] = bindings.map((each) => librariesOf(each));
  return first.filter((library) => rest.every((others) => others.includes(library)));
}

/** Where each member of a family has a library of its own, they are written as one, like the name. */
function asWritten(definition: FoundDefinition): string[] {
  const { family } = definition;
  return librariesOf(definition).map((library) =>
    family ? library.replace(` ${family.value})`, () => ` ${family.placeholder})`) : library,
  );
}

const PLACEHOLDER = /\{(?:library|path|n)\}/;

function filledIn(template: string, library: string): string {
  const words = library.split(/[\s():]+/).filter(Boolean);
  const values: Record<string, string> = {
    "{library}": library,
    "{path}": words.join("/"),
    "{n}": words.find((word) => /^\d+$/.test(word)) ?? "",
  };
  return singleLine(template.replace(new RegExp(PLACEHOLDER, "g"), (key) => values[key] ?? key));
}
