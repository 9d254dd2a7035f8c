// A spec file: a list of entries, each a single identifier or a group that shares a description.
import type { Finding } from "../model/finding.js";
import type { Source } from "../read/source.js";
import type { SpecSignature, Subsignature } from "../model/subsignature.js";
import {
  type Datum,
  type Extent,
  headOf,
  itemsOf,
  type StringDatum,
  type SymbolDatum,
} from "../sexp/datum.js";
import { isIdentifier } from "../sexp/lexical.js";
import { printString } from "../sexp/print.js";
import {
  type Fields,
  listField,
  readFields,
  requireFields,
  stringField,
  symbolsIn,
} from "./fields.js";
import { findMarkup, findUnclosedBackticks, stripMarkup } from "./markup.js";
import {
  insert,
  type Place,
  placeOf,
  quote,
  replace,
  type Report,
  reportInto,
  safeFix,
  suggest,
} from "./place.js";
import { readSignature, readSubsignature } from "./read-signature.js";
import { type SchemeFile, tidyName } from "./scheme-file.js";

export interface SpecSubsignature extends Subsignature {
  at: Place;
}

export interface SpecEntry {
  name: string;
  at: Place;
  /** Undefined where it is too broken to be read. */
  signature: SpecSignature | undefined;
  signatureAt: Place;
  subsignatures: SpecSubsignature[];
  tags: string[];
  description: string;
  /** Entries that share a description share this. */
  group: number;
}

export interface Spec {
  source: Source;
  entries: SpecEntry[];
  typeUses: SymbolDatum[];
  /** Where the strings of the descriptions stand. */
  descriptions: Extent[];
  /** The faults of form, the relaxed spellings among them. */
  findings: Finding[];
  /** False if the text is unbalanced or no spec at all, so that `entries` says nothing. */
  isReadable: boolean;
}

interface Context extends Spec {
  report: Report;
  groups: number;
}

const ENTRY_KEYS = ["name", "signature", "subsigs", "tags", "desc", "group"];

/** Reads as much as can be read, and notes every fault on the way. */
export function readSpec({ source, kind, data, faults }: SchemeFile): Spec {
  const isReadable = kind === "spec" && data.length > 0;
  const spec: Spec = {
    source,
    entries: [],
    typeUses: [],
    descriptions: [],
    findings: [...faults],
    isReadable,
  };
  const context: Context = { ...spec, report: reportInto(spec.findings, source), groups: 0 };
  if (isReadable)
    for (const entry of topLevelEntries(data, context.report)) readEntry(entry, context);
  else if (faults.length === 0) {
    context.report("spec-shape", { start: 0, end: 0 }, "expected a list of entries");
  }
  return spec;
}

function topLevelEntries(data: Datum[], report: Report): Datum[] {
  const [first, ...others] = data as [Datum, ...Datum[]];
  const items = itemsOf(first);
  if (headOf(items?.[0]) !== undefined) {
    const edits = [insert(first.start, "("), insert((data.at(-1) as Datum).end, ")")];
    const at = { start: first.start, end: first.start + 1 };
    report("spec-relaxed", at, "entries without a list around them are not valid upstream", {
      fix: safeFix("Wrap the entries", ...edits),
    });
    return data;
  }
  if (!items) report("spec-shape", first, `expected a list of entries, found ${quote(first)}`);
  if (others[0])
    report("spec-shape", others[0], "this stands after the end of the list of entries");
  return [...(items ?? []), ...others.filter((other) => headOf(itemsOf(other)?.[0]) !== undefined)];
}

interface Group {
  group: number;
  description: string;
}

function readEntry(datum: Datum, context: Context, parent?: Group): void {
  const { report } = context;
  const items = itemsOf(datum);
  if (!items || headOf(datum) !== undefined) {
    report(
      "spec-shape",
      datum,
      `expected an entry, \`((name . "…") (signature …) …)\`, found ${quote(datum)}`,
    );
    return;
  }
  const fields = readFields(items, ENTRY_KEYS, report);
  const desc = stringField(fields.get("desc"), report);
  if (desc) {
    checkDescription(desc, context);
    context.descriptions.push(desc);
  }
  if (!parent && !fields.has("desc")) {
    report("spec-key", { start: datum.start, end: datum.start + 1 }, "this entry has no `desc`", {
      severity: "warning",
    });
  }
  const description = [parent?.description, desc?.value].filter(Boolean).join("\n\n");
  const shared = parent && !desc ? parent : { group: context.groups++, description };
  if (fields.has("group")) readGroup(fields, shared, context, parent !== undefined);
  else {
    requireFields(fields, ["name", "signature"], datum, report);
    readSingle(fields, shared, context);
  }
}

function readGroup(fields: Fields, shared: Group, context: Context, isNested: boolean): void {
  for (const { key, keyAt } of fields.values()) {
    if (key === "group" && isNested)
      context.report("spec-key", keyAt, "a group cannot hold a group");
    if (key !== "group" && key !== "desc") {
      context.report(
        "spec-key",
        keyAt,
        `\`${key}\` belongs in the members of a group, not beside them`,
      );
    }
  }
  for (const member of listField(fields.get("group"), context.report))
    readEntry(member, context, shared);
}

function readSingle(fields: Fields, shared: Group, context: Context): void {
  const { report, source, typeUses } = context;
  const written = stringField(fields.get("name"), report);
  const name = written ? readName(written, report) : "";
  const inner = { report, typeUses, name, text: source.text };
  const field = fields.get("signature");
  const signature = field && readSignature(field.value, inner);
  const tags = symbolsIn(listField(fields.get("tags"), report), "a tag", report);
  const subsignatures = listField(fields.get("subsigs"), report).flatMap((subsig) => {
    const [key, form, surplus] = itemsOf(subsig) ?? [];
    if (key?.type !== "symbol" || !form || surplus) {
      report(
        "spec-shape",
        subsig,
        `expected a subsig, \`(name (form …))\`, found ${quote(subsig)}`,
      );
      return [];
    }
    const read = readSubsignature(form, { ...inner, name: key.name });
    return read ? { name: key.name, signature: read, at: placeOf(source, key) } : [];
  });
  if (!written || name === "") return;
  const at = placeOf(source, written);
  const signatureAt = placeOf(source, field?.whole ?? written);
  context.entries.push({ name, at, signature, signatureAt, subsignatures, tags, ...shared });
}

/** A name with words after it is reported, and then stands for its first word. */
function readName(written: StringDatum, report: Report): string {
  const name = tidyName(written.value);
  if (isIdentifier(name)) return name;
  const meant = name.split(/[\s()]+/).find(isIdentifier);
  report("spec-name", written, `the name ${quote(written)} is not an identifier`, {
    fix: meant === undefined ? undefined : suggest(written, printString(meant)),
  });
  return meant ?? name;
}

/** Looks at the string as it is written, so that offsets are those of the file. */
function checkDescription({ start, end }: StringDatum, { source, report }: Context): void {
  const body = { start: start + 1, end: end - 1 };
  const text = source.text.slice(body.start, body.end);
  for (const offset of findUnclosedBackticks(text)) {
    const at = body.start + offset;
    // The tilde shares a key with the backtick.
    const tilde = /^`[^\s`~]+~/.exec(text.slice(offset, offset + 80))?.[0].length;
    report(
      "spec-backtick",
      { start: at, end: at + (tilde ?? 1) },
      "this backtick is never closed",
      {
        fix:
          tilde === undefined
            ? undefined
            : {
                title: "Close it in place of the `~`",
                safe: false,
                edits: [replace({ start: at + tilde - 1, end: at + tilde }, "`")],
              },
      },
    );
  }
  const [first] = findMarkup(text);
  if (!first) return;
  const at = { start: body.start + first.start, end: body.start + first.end };
  report("spec-relaxed", at, "Markdown in `desc` is not valid upstream, which shows plain text", {
    fix: safeFix(REMOVE_MARKUP, replace(body, stripMarkup(text))),
  });
}

/** The one fix that loses something, and so is made only where upstream's format is asked for. */
export const REMOVE_MARKUP = "Remove the markup";
