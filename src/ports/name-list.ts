// A plain list of names, which stands in for a library of any Scheme.
import type { Source } from "../read/source.js";
import { itemsOf } from "../sexp/datum.js";
import { tryReadData } from "../sexp/read.js";
import { placeOf } from "../spec/place.js";
import { nameFromPath } from "./find-modules.js";
import { type Library, libraryOfNames } from "./library.js";
import { R7RS_NAMES } from "./r7rs-names.js";
import { srfiNameOf } from "./srfi-name.js";

/** Names alone, as words or as one list. It is an SRFI's if its file is named for one. */
export function readNameList(source: Source): Library | undefined {
  const { data, faults } = tryReadData(source.text);
  const listed = data.length === 1 ? itemsOf(data[0]) : undefined;
  const items = listed ?? data;
  const names = items.flatMap((item) =>
    item.type === "symbol" ? { name: item.name, at: placeOf(source, item) } : [],
  );
  const isCode = listed !== undefined && names.length < 4 && R7RS_NAMES.has(names[0]?.name ?? "");
  const isProse = names.some(({ name }) => /\w[.,]$/.test(name));
  if (faults[0] || names.length === 0 || names.length < items.length || isCode || isProse)
    return undefined;
  const name = nameFromPath(source.path);
  const at = placeOf(source, { start: 0, end: 0 });
  return { ...libraryOfNames(srfiNameOf(name) ? name : null, at, names), isList: true };
}
