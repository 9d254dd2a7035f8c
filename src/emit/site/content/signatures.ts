import { plainText } from "../../../prose/plain-text.js";
import { distinct, kindLabel, namesOf, unlistedNames } from "../../manual/definitions.js";
import type { DefinitionPart, SignatureLine } from "../../manual/manual.js";
import { type Content, joined, markup } from "../markup.js";

type NameWriter = (name: string) => Content;

/** A name in angle brackets, which may have spaces in it, or any other word. */
const WORD = /([<⟨]\p{L}[^<>⟨⟩\n]{0,80}[>⟩][^\s()[\]]*|[^\s()[\]]+)/u;

/** A row for each signature, or one for all where the author laid them out or the text has them. */
export function signatureRows(
  part: DefinitionPart,
  writeName: NameWriter,
  labelsEach: boolean,
): Content {
  const { signatures, layout, isInText } = part;
  // A large family's members are told apart by their templates.
  if (isInText && unlistedNames(part).length === 0)
    return row("names", joined(namesOf(part).map(writeName), " "));
  if (layout) {
    const text = plainText(layout.children);
    const unsaid = signatures.flatMap(({ note }) => (note && !text.includes(note) ? note : []));
    return [
      row("laid-out scroll", styledText(text, signatures, writeName), distinct(unsaid)),
      members(signatures, writeName),
    ];
  }
  return signatures.map((signature) => {
    const { text, shown = text, result, note } = signature;
    const code = [
      styledText(shown, [signature], writeName),
      result !== null && markup` <span class="result">→&nbsp;${result}</span>`,
    ];
    const notes = [note ?? [], labelsEach ? kindLabel(signature) : []].flat();
    const gap = signature.precedesGap === true && row("call", "…");
    return [row("call", code, notes), members([signature], writeName), gap];
  });
}

function row(shape: string, code: Content, notes: readonly string[] = []): Content {
  const aside = notes.length > 0 && markup` <span class="facts">${notes.join(" · ")}</span>`;
  return markup`<div class="signature"><code class="${shape}">${code}</code>${aside}</div>\n`;
}

/** The names of a family, whose signature shows only their template. */
function members(signatures: readonly SignatureLine[], writeName: NameWriter): Content {
  const names = signatures.flatMap(({ name, names }) => names.filter((each) => each !== name));
  return names.length > 0 && row("names members", joined(distinct(names).map(writeName), " "));
}

/** With the parameters in italics. */
function styledText(
  text: string,
  signatures: readonly SignatureLine[],
  writeName: NameWriter,
): Content {
  const names = new Set(signatures.map(({ name }) => name));
  const parameters = new Set(signatures.flatMap(({ parameterNames }) => parameterNames));
  return text.split(WORD).map((word, index) => {
    if (index % 2 === 0) return word;
    if (names.has(word)) return writeName(word);
    const isParameter = parameters.has(word.normalize("NFKC")) || /^[<⟨]\p{L}/u.test(word);
    return isParameter ? markup`<var>${word}</var>` : word;
  });
}
