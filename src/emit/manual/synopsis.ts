// What stands under a definition's heading, in the formats that have no construct for signatures.
import { isLibraryName } from "../../extract/judge/plausible.js";
import { fill, glued } from "../../prose/fill.js";
import { paragraph, styled } from "../../prose/nodes.js";
import { plainText } from "../../prose/plain-text.js";
import type { Block } from "../../prose/tree.js";
import { noteBlocks, schemeCode } from "./blocks.js";
import {
  capitalized,
  distinct,
  isCommand,
  kindLabel,
  kindWord,
  withResult,
} from "./definitions.js";
import type { DefinitionPart, SignatureLine } from "./manual.js";

const WIDTH = 80;
const INDENT = "    ";
const COMMENT_COLUMN = 64;

/** The kind and the signatures. Where several each have a label, it stays beside its signature. */
export function synopsis({ signatures, layout, isInText, children }: DefinitionPart): Block[] {
  // The document's word for a kind goes for the other signatures of that kind.
  const named = new Set(signatures.filter(({ label }) => label).map(kindWord));
  const telling = signatures.filter((each) => each.label || !named.has(kindWord(each)));
  const labels = distinct(telling.map(kindLabel));
  const kind = isLabelled(isInText ? children[0] : layout, signatures)
    ? []
    : [paragraph(styled("emphasis", capitalized(labels.join(", "))))];
  // The heading has said all that bare names would.
  const isBare = ({ name, text, result, note, precedesGap }: SignatureLine): boolean =>
    text === name && !precedesGap && result === null && note === null;
  if (isInText || (!layout && labels.length === 1 && signatures.every(isBare))) return kind;
  if (layout) {
    const code = plainText(layout.children);
    const unsaid = signatures.filter(({ note }) => note !== null && !code.includes(note));
    return [...kind, { ...layout, lang: "scheme" }, ...noteBlocks(unsaid)];
  }
  const labelled = signatures.filter(({ label, notation }) => label && !notation);
  const labelsEach = labels.length > 1 || labelled.length > 1;
  // A library that is named once goes for all the signatures.
  const notes = signatures.flatMap(({ note }) => note ?? []);
  const library =
    signatures.length > 1 && notes.length === 1 ? notes.find(isLibraryName) : undefined;
  const code = schemeCode([
    ...(library ? [`; ${library}`] : []),
    ...commented(
      signatures.flatMap((signature) => [
        {
          code: wrapped(withResult(signature)),
          comment: [labelsEach && kindLabel(signature), !library && signature.note]
            .filter(Boolean)
            .join(", "),
        },
        ...(signature.precedesGap ? [{ code: "...", comment: "" }] : []),
      ]),
    ),
  ]);
  if (signatures.every(isCommand)) code.lang = null;
  return labelsEach ? [code] : [...kind, code];
}

const isLabelled = (block: Block | undefined, [first]: readonly SignatureLine[]): boolean =>
  block?.type === "code" &&
  !!first?.label &&
  plainText(block.children).startsWith(`${first.label}:`);

/** Lines with their comments in one column, as far as that leaves room for the comments. */
function commented(lines: { code: string; comment: string }[]): string[] {
  const column = lines.reduce(
    (most, { code }) => (code.length < COMMENT_COLUMN ? Math.max(most, code.length) : most),
    0,
  );
  return lines.map(({ code, comment }) =>
    comment === "" ? code : `${code.padEnd(column)}  ; ${comment}`,
  );
}

/** A long signature is broken before a parameter or a group of them, or before its result. */
function wrapped(signature: string): string {
  if (signature.length <= WIDTH) return signature;
  let depth = 0;
  const joined = signature.replace(/[([⟨)\]⟩]| (?:\.\.\.|…)|[.→] | /g, (found) => {
    if (found.includes(" ")) return found !== " " || depth > 1 ? glued(found) : found;
    depth += /[([⟨]/.test(found) ? 1 : -1;
    return found;
  });
  return fill(joined, WIDTH - INDENT.length).replaceAll("\n", `\n${INDENT}`);
}
