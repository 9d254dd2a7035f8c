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
  wordsIn(title ?? "")
    .filter((word) => word.length > 2 && !isStopWord(word))
    .map((word) => word.replace(/s$/, "")),
);

/** The title and abstract of a document that defines no more than this say what each is for. */
const FEW_DEFINITIONS = 8;

export function searchableOf({ document, definition, description }: Entry): Candidate & Prose {
  const { name, summary, section, signatures } = definition;
  const title = document.title ?? "";
  const isSmall = document.definitions.length <= FEW_DEFINITIONS;
  // Only the title says that a list library's `filter` is of lists.
  const needsTitle = isSmall || !titleWords(document).some((word) => name.includes(word));
  const parameters = signatures[0]?.text.replace(name, "");
  return {
    name,
    title,
    status: document.status,
    topic: needsTitle ? title : "",
    summary,
    context: [title, section.at(-1), parameters, isSmall ? document.abstract : ""].join(" "),
    description: descriptionText(description),
  };
}
