import { once } from "../../model/once.js";
import { flatText } from "../../prose/flat-text.js";
import type { Entry } from "../entry.js";
import type { Searchable } from "./engine.js";

/** The members of a family share one description. */
const descriptionText = once(flatText);

/** The abstract of a document that defines no more than this says what each definition is for. */
const FEW_DEFINITIONS = 8;

export function searchableOf({ document, definition, description }: Entry): Searchable {
  const abstract = document.definitions.length <= FEW_DEFINITIONS ? document.abstract : null;
  return {
    name: definition.name,
    status: document.status,
    summary: definition.summary,
    description: descriptionText(description),
    context: [document.title, definition.section.at(-1), abstract].join(" "),
  };
}
