// The statements of a document, with the names that tie them together.
import type { Extraction } from "../../extract/extraction.js";
import { isSignatureLine } from "../../extract/signature-lines.js";
import { type Span, Style } from "../../page/page.js";
import { type Form, readForms } from "../forms.js";
import { namesDefinedBy, type Use, usesIn } from "./names.js";
import { findPassages, hasStyle, pieceAt, treeOffsetIn } from "./passages.js";
import { readStatements, type Statement } from "./statements.js";
import { BRACED, matchAt } from "./text.js";
import { vocabularyOf } from "./vocabulary.js";

export interface Code extends Statement, Span {
  /** Its place among the document's code. */
  index: number;
  form: Form | undefined;
  /** In lower case. */
  defines: string[];
  /** `isItalic`: set as a variable is, or with a subscript. */
  uses: (Use & { isItalic: boolean })[];
}

export function findCode(extraction: Extraction): Code[] {
  const { definitionOf } = vocabularyOf(extraction);
  const statements = findPassages(extraction.page)
    .flatMap(readStatements)
    .filter(({ outcome, isDisplayed }) => outcome || isDisplayed)
    .filter(({ passage, start }) => !isSignatureLine(extraction, pieceAt(passage, start).line));
  const macros = new Set<string>();
  return statements.map((statement, index) => {
    const { passage, start, text } = statement;
    // Of a literal in braces, only what stands in brackets is code.
    const { forms } = readForms(matchAt(BRACED, text, 0) && !/[[(]/.test(text) ? "" : text);
    const defines = namesDefinedBy(forms[0]);
    if (/^\(define-(?:syntax|macro)/.test(text)) for (const name of defines) macros.add(name);
    const target = defines.length > 0 && forms[0]?.type === "list" ? forms[0].items[1] : undefined;
    const uses = usesIn(forms, (name) =>
      macros.has(name) ? "syntax" : definitionOf(name)?.kind,
    ).filter((use) => use.start !== target?.start);
    const isItalic = (use: Use): boolean =>
      hasStyle(passage, start + use.start + use.name.length - 1, Style.variable | Style.subscript);
    return {
      ...statement,
      from: treeOffsetIn(passage, start),
      to: treeOffsetIn(passage, start + text.length - 1) + 1,
      index,
      form: forms[0],
      defines,
      uses: uses.map((use) => ({ ...use, isItalic: isItalic(use) })),
    };
  });
}
