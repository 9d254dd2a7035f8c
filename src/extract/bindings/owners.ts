import type { EntrySignature } from "../extraction.js";
import type { Series } from "./series.js";
import { stemOf, stemsOf } from "./survey.js";
import { LANGUAGE_TITLE } from "./wording.js";

/** Finds the form that takes some notation: one with a parameter of that name, else the one above. */
export function createOwnerFinder(
  bindings: readonly EntrySignature[],
): (label: string, series: Series) => string | null {
  let takers: Map<string, string | null> | undefined;
  const bound = new Set(bindings);
  return (label, { above, lead, topics, isNested }) => {
    const [host] = lead === "" ? [] : (above?.signatures ?? []);
    // A list after a procedure's description may be about something else altogether.
    const isOfHost =
      isNested ||
      host?.kind === "syntax" ||
      label === "symbol" ||
      lead.includes(host?.parsed.name ?? "");
    if (host && bound.has(host) && isOfHost) return host.parsed.name;
    takers ??= firstTakers(bindings);
    return (
      takers.get(stemOf(label)) ??
      takers.get(`${stemOf(label)} symbol`) ??
      takers.get(LANGUAGE_TITLE.exec(topics[0]?.title ?? "")?.[1] ?? "") ??
      host?.notation?.of ??
      null
    );
  };
}

/** Where several forms take a part, the one that the document opens with stands for them. */
function firstTakers(bindings: readonly EntrySignature[]): Map<string, string | null> {
  const takers = new Map<string, string | null>();
  const chief = bindings[0]?.parsed.name;
  for (const signature of bindings) {
    const { parsed } = signature;
    for (const stem of stemsOf(signature)) {
      const known = takers.get(stem);
      if (known !== chief)
        takers.set(
          stem,
          (known ?? parsed.name) === parsed.name && known !== null ? parsed.name : null,
        );
    }
  }
  return takers;
}
