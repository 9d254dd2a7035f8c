// What a spec file says that a procedure returns, in words.
import { type Datum, headOf, itemsOf } from "../../sexp/datum.js";
import { printDatum } from "../../sexp/print.js";
import { tryReadData } from "../../sexp/read.js";

const COUNTS = ["no values", "one value", "two values", "three values", "four values"];

const WORDS = new Map([
  ["*", "any value"],
  ["undefined", "unspecified"],
]);

/** `(or (values * *) (values))` is `two values or no values`. */
export function resultInWords(written: string): string {
  const [datum] = tryReadData(written).data;
  return datum ? inWords(datum) : written;
}

function inWords(datum: Datum): string {
  const words = (itemsOf(datum) ?? []).slice(1).map(inWords);
  if (headOf(datum) === "or") return words.join(" or ");
  if (headOf(datum) !== "values") {
    const name = printDatum(datum);
    return WORDS.get(name) ?? name.replace(/\?$/, "");
  }
  const types = words.filter((word) => word !== WORDS.get("*"));
  if (types.length === 0) return COUNTS[words.length] ?? `${words.length} values`;
  if (types.join() === "..." && words.length === 2) return "any number of values";
  return words.join(", ").replaceAll(", ...", " ...");
}
