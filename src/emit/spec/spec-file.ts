// Writes a spec file, laid out like those of index.scheme.org.
import { isImportable } from "../../model/binding.js";
import type { Document } from "../../model/document.js";
import { groupBy } from "../../model/group-by.js";
import type { SpecParameter, SpecSignature } from "../../model/subsignature.js";
import { type Datum, list, symbol } from "../../sexp/datum.js";
import { layOutDatum, printDatum, printString } from "../../sexp/print.js";
import { mainLibrary } from "../../spec/homes.js";
import {
  areWrappedTwice,
  patternFromText,
  rulePattern,
  verbatimPattern,
} from "../../spec/pattern.js";
import { returnDatum, typeDatum } from "../../spec/results.js";
import { entriesOf, type SchemeIndexEntry, type SingleEntry } from "./entries.js";

const WIDTH = 80;

/** One file for all that can be imported, with a comment where the library changes. */
export function writeSpecFile(document: Document): string {
  const byLibrary = groupBy(
    document.definitions.filter(isImportable),
    ({ library }) => library ?? mainLibrary(document),
  );
  const entries = [...byLibrary].flatMap(([lib, definitions]) => entriesOf(definitions, lib));
  const hasSeveralLibraries = entries.some(({ lib }) => lib !== entries[0]?.lib);
  const blocks = entries.map((entry, index) => {
    const opensLibrary = hasSeveralLibraries && entry.lib !== entries[index - 1]?.lib;
    return (opensLibrary ? `${comment(entry.lib)}\n ` : "") + writeEntry(entry);
  });
  return `${header(document)}(${blocks.join("\n ")})\n`;
}

/** The descriptions are the SRFI's text, whose licence asks that its notice goes with them. */
function header({ srfi, title, url, copyright, license }: Document): string {
  const heading = [srfi === null ? null : `SRFI ${srfi}`, title].filter(Boolean).join(": ");
  const notice = [heading, url, copyright, license?.text].filter(Boolean).join("\n\n");
  return notice === "" ? "" : `${comment(notice)}\n\n`;
}

function comment(text: string): string {
  const lines = text.split("\n").flatMap((line) => {
    const rows = [";;"];
    for (const word of line.split(/[\s\p{Cc}]+/u).filter(Boolean)) {
      const row = rows.pop() as string;
      if (row !== ";;" && row.length + word.length >= WIDTH) rows.push(row, `;; ${word}`);
      else rows.push(`${row} ${word}`);
    }
    return rows;
  });
  return lines.join("\n");
}

function writeEntry(entry: SchemeIndexEntry): string {
  const desc = `(desc . ${printString(entry.description, { rawNewlines: true })})`;
  if (entry.kind === "single") return `(${[...fieldsOf(entry, 2), desc].join("\n  ")})`;
  const members = entry.entries.map((member) => {
    const fields = fieldsOf(member, 4);
    const flat = fields.join(" ");
    return `(${flat.length + 5 <= WIDTH ? flat : fields.join("\n    ")})`;
  });
  return `((group\n   ${members.join("\n   ")})\n  ${desc})`;
}

function fieldsOf({ name, signature, subsignatures, tags }: SingleEntry, indent: number): string[] {
  const subsigs = subsignatures.map((each) =>
    list([symbol(each.name), list(formOf(each.signature))]),
  );
  const fields = [
    list([symbol("signature"), ...formOf(signature)]),
    ...(subsigs.length > 0 ? [list([symbol("subsigs"), ...subsigs])] : []),
    ...(tags.length > 0 ? [list(["tags", ...tags].map(symbol))] : []),
  ];
  return [
    `(name . ${printString(name)})`,
    ...fields.map((field) => layOutDatum(field, { width: WIDTH, indent })),
  ];
}

function formOf(signature: SpecSignature): Datum[] {
  switch (signature.type) {
    case "function": {
      const clauses = signature.variants.map((each) => [
        list(each.params.map(parameterOf)),
        returnDatum(each.return),
      ]);
      return clauses.length === 1
        ? [symbol("lambda"), ...clauses.flat()]
        : [symbol("case-lambda"), ...clauses.map((clause) => list(clause))];
    }
    case "syntax": {
      const rules = signature.patterns.map(({ pattern, type }) =>
        list([rulePattern(pattern), ...(type ? [returnDatum(type)] : [])]),
      );
      return [symbol("syntax-rules"), list(signature.literals.map(symbol)), ...rules];
    }
    case "value":
      return [symbol("value"), returnDatum(signature.value)];
    case "pattern": {
      const patterns = signature.patterns.map(patternFromText);
      // Patterns that only look like the relaxed spelling must not be read as it.
      return [
        symbol("pattern"),
        ...(areWrappedTwice(patterns)
          ? patterns.map((each) => verbatimPattern(printDatum(each)))
          : patterns),
      ];
    }
    case "alist":
      return [symbol("alist"), parameterOf(signature.car), parameterOf(signature.cdr)];
    default:
      return [symbol(signature.type), parameterOf(signature.element)];
  }
}

function parameterOf({ name, types }: SpecParameter): Datum {
  const [only, ...others] = types.map(typeDatum);
  if (!only) return symbol(name);
  return list([others.length === 0 ? only : list([symbol("or"), only, ...others]), symbol(name)]);
}
