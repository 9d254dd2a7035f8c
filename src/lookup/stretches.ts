// A Scheme file in stretches that can be read apart, so that an edit rereads only its own.
import type { Extent } from "../sexp/datum.js";
import { type Form, nameOf, readForms } from "./forms.js";
import { importSets } from "./imports.js";
import { topLevelNames } from "./locals.js";

/** What a file says of the names that it has from elsewhere. */
export interface Header {
  /** Its import sets. Their offsets count from the start of their stretch. */
  sets: Form[];
  /** The names of the libraries that it defines. */
  names: Form[];
  /** Where its own forms tell that it has the bindings of one system. */
  dialect: "guile" | "racket" | undefined;
}

interface Reading extends Header {
  defined: string[];
  /** False where a string or a comment runs on into the next stretch. */
  whole: boolean;
}

export interface Stretches extends Header {
  extents: Extent[];
  /** The names that the file defines at its top level. */
  defined: Set<string>;
  /** By the text that was read. */
  readings: ReadonlyMap<string, Reading>;
}

/** Cuts before each parenthesis in the first column, where `readForms` starts afresh anyway. */
export function readStretches(text: string, earlier?: Stretches): Stretches {
  const readings = new Map<string, Reading>();
  const read = (part: string): Reading => {
    const reading = earlier?.readings.get(part) ?? readStretch(part);
    readings.set(part, reading);
    return reading;
  };
  const stretches: Stretches = {
    extents: [],
    sets: [],
    names: [],
    dialect: undefined,
    defined: new Set(),
    readings,
  };
  for (let start = 0, end: number; start < text.length; start = end) {
    end = text.indexOf("\n(", start) + 1 || text.length;
    let reading = read(text.slice(start, end));
    if (!reading.whole) reading = read(text.slice(start, (end = text.length)));
    stretches.extents.push({ start, end });
    for (const set of reading.sets) stretches.sets.push(set);
    for (const name of reading.names) stretches.names.push(name);
    for (const name of reading.defined) stretches.defined.add(name);
    stretches.dialect ??= reading.dialect;
  }
  return stretches;
}

function readStretch(text: string): Reading {
  const forms = readForms(`${text}\n(`);
  const headed = (keyword: RegExp): Form[][] =>
    forms.top.items.flatMap((form) =>
      form.type === "list" && keyword.test(nameOf(form.items[0]) ?? "") ? [form.items] : [],
    );
  const isGuile = headed(/^(?:define-module|use-modules)$/).some(
    ([, first, ...rest]) =>
      first?.type === "list" &&
      !rest.some((each) => each.type !== "list" && each.text === "#:pure"),
  );
  return {
    sets: importSets(forms),
    names: headed(/^(?:library|define-library|define-module|module)$/).flatMap(
      ([, name]) => name ?? [],
    ),
    dialect: isGuile ? "guile" : /^#lang racket/m.test(text) ? "racket" : undefined,
    defined: topLevelNames(forms),
    whole: forms.top.items.at(-1)?.start === text.length + 1,
  };
}
