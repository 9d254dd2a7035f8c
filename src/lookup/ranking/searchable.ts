import type { Definition } from "../../model/definition.js";
import type { Document } from "../../model/document.js";
import { once } from "../../model/once.js";
import { flatText } from "../../prose/flat-text.js";
import type { Entry } from "../entry.js";
import type { Candidate } from "./by-words.js";
import type { Prose } from "./prose-index.js";
import { isStopWord, wordsIn } from "./terms.js";

/** The members of a family share one description. */
const descriptionText = once(flatText);

const titleWords = once(({ title }: Document) =>
  wordsIn(title ?? "").filter((word) => word.length > 2 && !isStopWord(word)),
);

/** The title and abstract of a document that defines no more than this say what each is for. */
const FEW_DEFINITIONS = 8;

const isSmall = ({ definitions }: Document): boolean => definitions.length <= FEW_DEFINITIONS;

export function searchableOf({ document, definition, description }: Entry): Candidate & Prose {
  const { name, summary, section, signatures } = definition;
  const parameters = signatures[0]?.text.replace(name, "");
  const abstract = isSmall(document) ? document.abstract : null;
  return {
    name,
    title: document.title ?? "",
    status: document.status,
    topic: topicOf(document, definition),
    summary,
    context: [document.title, section.at(-1), parameters, abstract].join(" "),
    description: descriptionText(description),
  };
}

/** Only the title says that a list library's `filter` is of lists. */
function topicOf(document: Document, { name, importable }: Definition): string {
  if (importable === false) return "";
  const all = titleWords(document);
  const unsaid = all.filter((word) => !name.includes(word.replace(/(?<=....)ing$|s$/, "")));
  return isSmall(document) || unsaid.length === all.length ? unsaid.join(" ") : "";
}
