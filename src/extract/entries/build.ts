import { textIn } from "../../page/lines.js";
import type { Page } from "../../page/page.js";
import { plainTitle, type Section, sectionAt } from "../../page/sections.js";
import type { Form, ParsedSignature } from "../../signature/parse.js";
import type { Outline } from "../outline.js";
import { borrowedDescription, type Placed, placeBodies, rowDescription } from "./bodies.js";
import { captionOf, groupMembers } from "./groups.js";
import { placeHeads } from "./heads.js";
import { type Accepted, formSpanOf, nameSpanOf } from "../candidates/candidate.js";
import { FILLER } from "../candidates/first-look.js";
import { createKindWitness } from "./called.js";
import type { Entry, EntrySignature } from "../extraction.js";
import { memberSignature } from "../families/member.js";
import { kindOf, roleOf, type Surroundings } from "./kinds.js";

/** How much of a description is read for clues to the kind. */
const OPENING_LENGTH = 240;

export function buildEntries(outline: Outline, accepted: readonly Accepted[]): Entry[] {
  const { page, sections } = outline;
  const unparenthesized = accepted.filter(({ candidate }) => !candidate.form.parsed.parenthesized);
  const omitsParentheses =
    unparenthesized.length > accepted.length / 2 &&
    unparenthesized.some(({ candidate }) => candidate.form.parsed.form === "call");
  const called = createKindWitness(page);
  const spell = createSpeller(accepted);
  const entries = placeBodies(outline, placeHeads(outline, groupMembers(page, accepted)));
  return entries.map((placed, index) => {
    const borrowed = borrowedDescription(page, placed, entries[index + 1]);
    const { members, head, body, section } = placed;
    const { opening, title, lead } = surroundingsOf(page, sections, placed);
    const around = { opening, title, lead, omitsParentheses, called, spell };
    const signatures = members.flatMap((member, place) =>
      member.candidate.forms.map((form) => {
        const signature = toEntrySignature(member, form, around);
        signature.note ??= captionOf(page, member.candidate.passage.first)?.text ?? null;
        signature.description = borrowed ?? rowDescription(page, member);
        const below = page.lines[member.candidate.passage.last.index + 1];
        const next = members[place + 1]?.candidate.passage.first;
        const isInner = next && next !== below && form === member.candidate.forms.at(-1);
        if (isInner && FILLER.test(below?.text ?? "")) signature.precedesGap = true;
        return signature;
      }),
    );
    return { signatures: withoutBareRepeats(signatures), head, body, section };
  });
}

function surroundingsOf(
  page: Page,
  sections: readonly Section[],
  { head, body }: Placed,
): Pick<Surroundings, "opening" | "title" | "lead"> {
  const section = sectionAt(sections, body.from - 1);
  const opening = textIn(page, {
    from: body.from,
    to: Math.min(body.to, body.from + OPENING_LENGTH),
  });
  return {
    opening: opening.replace(/^[:—–-]+\s*/, ""),
    title: section ? plainTitle(section) : "",
    lead:
      textIn(page, {
        from: Math.max(head.from - OPENING_LENGTH, section?.from ?? 0),
        to: head.from,
      })
        .split("\n")
        .at(-1) ?? "",
  };
}

function toEntrySignature(
  { candidate, evidence }: Accepted,
  form: Form,
  around: Surroundings,
): EntrySignature {
  const kind = kindOf(candidate, form, around);
  const parsed = fitToKind(
    form.parsed,
    around.spell(form.parsed.name),
    kind === "procedure",
    around.omitsParentheses && !candidate.isEmbedded,
  );
  return {
    parsed,
    names: [parsed.name],
    kind,
    role: roleOf(candidate, form, kind, around),
    label: candidate.label?.text ?? null,
    note: form === candidate.forms.at(-1) ? candidate.note : null,
    span: formSpanOf(candidate, form),
    nameSpan: nameSpanOf(candidate, form),
    description: undefined,
    evidence,
  };
}

/** Old documents write calls in capitals, from when Scheme ignored case. Newer ones mean them. */
function createSpeller(accepted: readonly Accepted[]): (name: string) => string {
  const inCapitals = (name: string): boolean =>
    name !== name.toLowerCase() && name === name.toUpperCase();
  const calls = accepted
    .map(({ candidate }) => candidate.form.parsed)
    .filter(({ form }) => form === "call");
  const ignoresCase = calls.length === 0 || calls.some(({ name }) => inCapitals(name));
  return (name) => (ignoresCase && inCapitals(name) ? name.toLowerCase() : name);
}

function fitToKind(
  parsed: ParsedSignature,
  name: string,
  isProcedure: boolean,
  omitsParentheses: boolean,
): ParsedSignature {
  const text = name === parsed.name ? parsed.text : parsed.text.replace(parsed.name, () => name);
  const takesNothing =
    isProcedure && parsed.form === "name" && (omitsParentheses || parsed.resultText !== null);
  if (takesNothing)
    return { ...parsed, name, text: `(${text})`, form: "call", arity: { min: 0, max: 0 } };
  if (name === parsed.name && !(isProcedure && parsed.literals.length > 0)) return parsed;
  return { ...parsed, name, text, literals: isProcedure ? [] : parsed.literals };
}

/**
 * A heading that names a definition adds nothing to the signature below it. A name in such a
 * heading that has no signature of its own is called like the one that has.
 */
function withoutBareRepeats(signatures: EntrySignature[]): EntrySignature[] {
  const calls = signatures.filter(({ parsed }) => parsed.form === "call");
  if (calls.length === signatures.length) return signatures;
  const called = new Set(calls.map(({ parsed }) => parsed.name));
  const model = called.size === 1 ? calls[0] : undefined;
  const isHeaded = signatures.some(
    ({ parsed }) => parsed.form === "name" && called.has(parsed.name),
  );
  const merged = signatures.flatMap((signature) => {
    const { name, form } = signature.parsed;
    if (form === "call") return signature;
    if (called.has(name)) return calls.filter(({ parsed }) => parsed.name === name);
    if (!model || !isHeaded) return signature;
    const rewrite = (text: string): string => (text === model.parsed.name ? name : text);
    return { ...signature, kind: model.kind, parsed: memberSignature(model.parsed, rewrite) };
  });
  return [...new Set(merged)];
}
