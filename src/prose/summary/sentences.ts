// A description as whole sentences of plain text, even where one runs through code or a list.
import { plainText } from "../plain-text.js";
import type { Block, Inline } from "../tree.js";
import { LABEL, oneLine, piecesOf } from "./pieces.js";

export interface Sentence {
  text: string;
  /** False where it leads into more than can be taken in, such as a table or a long block. */
  isWhole: boolean;
  /** The last label before it in lower case, such as `syntax` or `note`. */
  label: string | undefined;
}

/** A full stop that ends no sentence. */
const ABBREVIATION =
  /(?:\b(?:e\.g|i\.e|cf|vs|viz|resp|[Ss]ec|al|[A-Z][a-z]+ [A-Z])|[^.]\.\.|[ (]\.?|^)\.$/;
const STOP = /[.?](?:[)"”'’]?(?= |$)|(?=[A-Z][a-z]* )(?<=(?:[a-z]{2}|^)\.))/g;
const QUESTION = /^(?:Is|Are|Does|Do|Has) /;
const ENDED = /[.!][)"”'’]?$/;

/** What opens a paragraph but is no part of its sentence: a tag such as `[R5RS]`. */
const TAG = /^(?:\[[^\]]{1,24}\]:?(?: |$))+/;

/** Code or a list that completes a sentence is taken into it up to this length. */
const MAX_COMPLETION = 200;
/** A sentence of this length says enough without what its colon leads to. */
const ENOUGH = 70;
/** An example with its result, or a grammar. */
const NO_PHRASE = /\s[=-]+>|[⇒⟹→]|::=/;

export function* sentencesOf(blocks: readonly Block[]): Generator<Sentence> {
  let label: string | undefined;
  let open = "";
  let isWhole = true;
  let isCompleted = false;
  const close = (): Sentence => {
    const sentence = { text: open, isWhole: isWhole && (isCompleted || !leadsOn(open)), label };
    [open, isWhole, isCompleted] = ["", true, false];
    return sentence;
  };

  for (const { type, nodes } of piecesOf(blocks)) {
    if (type !== "prose") {
      if (open === "" || isCompleted) continue;
      const completion = oneLine(nodes());
      if (
        saysEnough(open) ||
        completion.length > MAX_COMPLETION * (open.includes("equivalent") ? 1.5 : 1) ||
        NO_PHRASE.test(completion)
      )
        isWhole = false;
      else [open, isCompleted] = [`${open} ${completion}`, true];
      if (type === "list") yield close();
      continue;
    }
    // A label lasts to the end of its paragraph, but for one that opens a part of the description.
    const parts = splitAtStops(nodes());
    const opening = (parts.next().value ?? "").trimStart().replace(TAG, "");
    const isLeftOut = !isWhole && !saysEnough(open);
    const goesOn = (isCompleted || isLeftOut) && /^\p{Ll}/u.test(opening);
    if (goesOn && !isWhole && !isCompleted) [open, isWhole] = [`${open} …`, true];
    if (open !== "" && !goesOn) yield close();
    const labelled = LABEL.exec(opening);
    if (labelled) label = labelled[1]?.toLowerCase();
    else if (label !== "syntax" && label !== "semantics") label = undefined;
    open = `${open} ${opening.slice(labelled?.[0].length)}`.trim();
    isCompleted = false;
    for (const part of parts) {
      if (open !== "") yield close();
      open = part.trim();
    }
  }
  if (open !== "") yield close();
}

const saysEnough = (text: string): boolean =>
  text.length > ENOUGH &&
  text.endsWith(":") &&
  !leadsOn(text.slice(0, -1)) &&
  !/equivalent|following(?! conditions)|\b(?:two|three) arguments:/.test(text);

/** Text that stops at a colon or in the middle of a phrase. */
export const leadsOn = (text: string): boolean =>
  /(?:[:,]|\b(?:by|to|as|with|is|are|of|if|that|either|returns?))$/i.test(text.slice(-8));

/** The last part is what follows the last stop, and is empty where the text ends with one. */
function* splitAtStops(nodes: readonly Inline[]): Generator<string, undefined> {
  let words = "";
  for (const [at, node] of nodes.entries()) {
    if (node.type === "delete") continue;
    const piece = node.type === "text" ? node.value : plainText([node]);
    // Code may hold full stops of its own.
    const mayStop = node.type !== "inlineCode" && node.type !== "math" && /[.?]/.test(piece);
    // So may a formula, after a subscript.
    const isPoint = piece === "." && at + 1 < nodes.length && /[₀-₉]$/.test(words);
    const stops = mayStop && !isPoint ? piece.matchAll(STOP) : [];
    let from = 0;
    for (const { 0: stop, index } of stops) {
      const upToStop = words.slice(-16) + piece.slice(Math.max(index - 16, from), index + 1);
      const isEnd = stop.startsWith("?")
        ? QUESTION.test((words + piece.slice(from, from + 8)).trimStart())
        : !ABBREVIATION.test(upToStop);
      if (!isEnd) continue;
      yield words + piece.slice(from, index) + stop;
      words = "";
      from = index + stop.length;
    }
    words += piece.slice(from);
  }
  yield words;
}

/** With a capital, unless it opens with a name, and with a stop at its end. */
export function finished({ text, isWhole }: Pick<Sentence, "text" | "isWhole">): string {
  if (ENDED.test(text.slice(-2)) || (QUESTION.test(text) && text.endsWith("?"))) return text;
  const words = text.replace(/[;,:]$/, "");
  return !isWhole && (text.endsWith(",") || leadsOn(words)) ? `${words} …` : `${words}.`;
}
