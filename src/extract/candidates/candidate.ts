import type { Evidence, Kind } from "../../model/definition.js";
import type { Box, Span } from "../../page/page.js";
import type { SignatureLine } from "../../signature/line.js";
import type { Form } from "../../signature/parse.js";
import type { Passage } from "./passage.js";

/** What a class attribute says of a signature. */
export interface Mark {
  convention: string;
  kind: Kind | null;
  /** The element that has the class. */
  wrapper: Box;
}

/** Text that reads as signatures, and may or may not define them. */
export interface Candidate extends SignatureLine {
  passage: Passage;
  /** Its first form, which stands for it when it is judged. */
  form: Form;
  marks: Map<Form, Mark>;
  /** True where it is part of a sentence or a grammar, and cannot be taken out. */
  isEmbedded: boolean;
  /** Where the convention that it follows settles the kind. */
  kind: Kind | null;
}

export interface Accepted {
  candidate: Candidate;
  evidence: Evidence;
}

export function toCandidate(
  line: SignatureLine,
  passage: Passage,
  isEmbedded: boolean,
  kind: Kind | null = null,
): Candidate {
  const { forms, label, labelFirst, note, proseStart } = line;
  const form = forms[0] as Form;
  return {
    forms,
    label,
    labelFirst,
    note,
    proseStart,
    passage,
    form,
    marks: new Map(),
    isEmbedded,
    kind,
  };
}

export function nameSpanOf({ passage }: Candidate, { nameToken }: Form): Span {
  return passage.spanOf(nameToken.start, nameToken.end);
}

export function formSpanOf({ passage }: Candidate, { tokens }: Form): Span {
  return passage.spanOf(tokens[0]?.start ?? 0, tokens.at(-1)?.end ?? 1);
}

export function hasVariables({ form, passage }: Candidate): boolean {
  return (
    form.tokens.length > 1 &&
    form.tokens.some(
      ({ kind, start }) =>
        kind === "variable" || (kind === "word" && passage.styleAt(start) === "variable"),
    )
  );
}
