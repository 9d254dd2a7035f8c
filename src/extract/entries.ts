import { textIn } from "../page/lines.js";
import type { Page } from "../page/page.js";
import { plainTitle, type Section, sectionAt } from "../page/sections.js";
import type { Form, ParsedSignature } from "../signature/parse.js";
import { type Placed, placeEntries } from "./bounds.js";
import { type Accepted, formSpanOf, nameSpanOf } from "./candidates/candidate.js";
import type { Entry, EntrySignature } from "./extraction.js";
import { kindOf, roleOf, type Surroundings } from "./kinds.js";

/** How much of a description is read for clues to the kind. */
const OPENING_LENGTH = 240;

export function buildEntries(
  page: Page,
  sections: readonly Section[],
  accepted: readonly Accepted[],
): Entry[] {
  return placeEntries(page, sections, accepted).map((placed) => {
    const { members, head, body, section } = placed;
    const around = surroundingsOf(page, sections, placed);
    const signatures = members.flatMap((member) =>
      member.candidate.forms.map((form) => {
        const description = placed.descriptions.get(member);
        return { ...toEntrySignature(member, form, around), ...(description && { description }) };
      }),
    );
    return { signatures: withoutBareRepeats(signatures), head, body, section };
  });
}

function surroundingsOf(page: Page, sections: readonly Section[], { body }: Placed): Surroundings {
  const section = sectionAt(sections, body.from - 1);
  const opening = textIn(page, {
    from: body.from,
    to: Math.min(body.to, body.from + OPENING_LENGTH),
  });
  return { opening: opening.replace(/^[:—–-]+\s*/, ""), title: section ? plainTitle(section) : "" };
}

function toEntrySignature(
  { candidate, evidence }: Accepted,
  form: Form,
  around: Surroundings,
): EntrySignature {
  const kind = kindOf(candidate, form, around);
  const parsed = fitToKind(form.parsed, kind === "procedure");
  return {
    parsed,
    names: [parsed.name],
    kind,
    role: roleOf(candidate, form, kind, around),
    label: candidate.label?.text ?? null,
    note: form === candidate.forms.at(-1) ? candidate.note : null,
    span: formSpanOf(candidate, form),
    nameSpan: nameSpanOf(candidate, form),
    evidence,
  };
}

/** Old documents write names in capitals, from the days when Scheme ignored case. */
function fitToKind(parsed: ParsedSignature, isProcedure: boolean): ParsedSignature {
  const name = /\p{Ll}/u.test(parsed.name) ? parsed.name : parsed.name.toLowerCase();
  const text = parsed.text.replace(parsed.name, () => name);
  const takesNothing = isProcedure && parsed.form === "name" && parsed.resultText !== null;
  if (takesNothing)
    return { ...parsed, name, text: `(${text})`, form: "call", arity: { min: 0, max: 0 } };
  return { ...parsed, name, text, literals: isProcedure ? [] : parsed.literals };
}

/** A heading that names a definition adds nothing to the signature below it. */
function withoutBareRepeats(signatures: EntrySignature[]): EntrySignature[] {
  const called = new Set(
    signatures.flatMap(({ parsed }) => (parsed.form === "call" ? parsed.name : [])),
  );
  return signatures.filter(({ parsed }) => parsed.form === "call" || !called.has(parsed.name));
}
