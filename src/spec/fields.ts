// Association lists with a fixed set of keys, as entries and indexes are written.
import { type Datum, itemsOf, type ListDatum, restOf, type StringDatum } from "../sexp/datum.js";
import { nearestName } from "../signature/near-miss.js";
import { insert, quote, replace, type Report, safeFix, suggest } from "./place.js";

export interface Field {
  key: string;
  keyAt: Datum;
  whole: ListDatum;
  /** Everything after the key. */
  value: Datum;
}

export type Fields = Map<string, Field>;

/** A mistyped key is reported, and then read as the key that was meant. */
export function readFields(items: Datum[], keys: readonly string[], report: Report): Fields {
  const fields: Fields = new Map();
  for (const item of items) {
    const field = readField(item, keys, report);
    if (!field) continue;
    if (fields.has(field.key)) report("spec-key", field.keyAt, `\`${field.key}\` is given twice`);
    else fields.set(field.key, field);
  }
  return fields;
}

function readField(whole: Datum, keys: readonly string[], report: Report): Field | undefined {
  const keyAt = whole.type === "list" ? whole.items[0] : undefined;
  if (whole.type !== "list" || keyAt?.type !== "symbol") {
    report("spec-shape", whole, `expected a key with its value, found ${quote(whole)}`);
    return undefined;
  }
  const written = keyAt.name;
  const value = restOf(whole);
  if (keys.includes(written)) return { key: written, keyAt, whole, value };

  const undotted = written.slice(0, -1);
  const only = whole.items.length === 2 && !whole.tail ? whole.items[1] : undefined;
  if (written.endsWith(".") && keys.includes(undotted) && only) {
    report("spec-key", keyAt, `unknown key \`${written}\`: a space is missing before the dot`, {
      fix: safeFix(`Write \`${undotted} .\``, replace(keyAt, `${undotted} .`)),
    });
    return { key: undotted, keyAt, whole, value: only };
  }
  const key =
    nearestName(written, keys) ??
    keys.find(
      (each) => written.startsWith(each) || (written.length > 2 && each.startsWith(written)),
    );
  const advice = key ? `did you mean \`${key}\`?` : `expected one of ${keys.join(", ")}`;
  report("spec-key", keyAt, `unknown key \`${written}\`; ${advice}`, {
    fix: key ? suggest(keyAt, key) : undefined,
  });
  return key === undefined ? undefined : { key, keyAt, whole, value };
}

/** The string of `(key . "text")`, or of the relaxed `(key "text")`. */
export function stringField(field: Field | undefined, report: Report): StringDatum | undefined {
  if (!field) return undefined;
  const { key, keyAt, whole, value } = field;
  if (value.type === "string") return value;
  const [only, ...others] = itemsOf(value) ?? [];
  if (only?.type === "string" && others.length === 0) {
    report("spec-relaxed", keyAt, `\`(${key} "…")\` without a dot is not valid upstream`, {
      fix: whole.tail ? undefined : safeFix("Add the dot", insert(keyAt.end, " .")),
    });
    return only;
  }
  report("spec-shape", whole, `expected \`(${key} . "…")\` with one string, found ${quote(whole)}`);
  return undefined;
}

export function listField(field: Field | undefined, report: Report): Datum[] {
  if (!field) return [];
  const items = itemsOf(field.value);
  if (!items) report("spec-shape", field.whole, `expected a list after \`${field.key}\``);
  return items ?? [];
}

export function symbolsIn(items: Datum[], what: string, report: Report): string[] {
  return items.flatMap((item) => {
    if (item.type === "symbol") return item.name;
    report("spec-shape", item, `expected a symbol as ${what}, found ${quote(item)}`);
    return [];
  });
}

/** Reports the `keys` that are absent, at the opening of the list that should have them. */
export function requireFields(fields: Fields, keys: string[], owner: Datum, report: Report): void {
  for (const key of keys.filter((each) => !fields.has(each))) {
    report(
      "spec-key",
      { start: owner.start, end: owner.start + 1 },
      `this entry has no \`${key}\``,
    );
  }
}
