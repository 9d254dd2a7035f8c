// A Scheme file in stretches that can be read apart, so that an edit rereads only its own.
import type { Extent } from "../sexp/datum.js";
import { type Form, readForms } from "./forms.js";
import { importSets } from "./imports.js";

interface Reading {
  /** Their offsets count from the start of the stretch. */
  sets: Form[];
  /** False where a string or a comment runs on into the next stretch. */
  whole: boolean;
}

export interface Stretches {
  extents: Extent[];
  /** The import sets of the whole file. */
  sets: Form[];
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
  const stretches: Stretches = { extents: [], sets: [], readings };
  for (let start = 0, end: number; start < text.length; start = end) {
    end = text.indexOf("\n(", start) + 1 || text.length;
    let reading = read(text.slice(start, end));
    if (!reading.whole) reading = read(text.slice(start, (end = text.length)));
    stretches.extents.push({ start, end });
    for (const set of reading.sets) stretches.sets.push(set);
  }
  return stretches;
}

function readStretch(text: string): Reading {
  const forms = readForms(`${text}\n(`);
  return { sets: importSets(forms), whole: forms.top.items.at(-1)?.start === text.length + 1 };
}
