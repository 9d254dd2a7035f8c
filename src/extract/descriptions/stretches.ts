// Which text describes a name. It is most often the body of its entry, and no more.
import { isImportable } from "../../model/binding.js";
import { once } from "../../model/once.js";
import { closest } from "../../page/elements.js";
import { linesIn } from "../../page/lines.js";
import type { Line, Page, Span } from "../../page/page.js";
import { sectionAt } from "../../page/sections.js";
import { leadsOn } from "../../prose/summary/sentences.js";
import { mentions } from "../../prose/summary/subject.js";
import { lineAbove } from "../entries/bodies.js";
import { introductionOf, returningText, wholeAccount } from "./outlying.js";
import type { Entry, EntrySignature, Extraction } from "../extraction.js";

export interface Stretches {
  /** The sentence that leads into the signature. */
  lead?: Span;
  body: Span;
  /** The signatures that this text describes. */
  signatures: readonly EntrySignature[];
}

/** For each entry, the text of those of its names that have none of their own. */
export const sharedStretches = once((extraction: Extraction): Stretches[] => {
  const { page, entries, definitions } = extraction;
  const notation = new Map(
    definitions.flatMap((each) => (isImportable(each) ? [] : [[each.group, each.notation?.of]])),
  );
  let introduction: Line | undefined;
  let returning: Span | undefined;
  return entries.map((entry, group) => {
    const inner = withInnerEntries(extraction, group, notation);
    const account = wholeAccount(extraction, group);
    const whole = account && account.to > inner.to ? account : inner;
    // An entry with no words of its own shares those that come back to the one before.
    const own = returning && !hasProse(page, whole) ? returning : undefined;
    returning = returningText(extraction, group + 1);
    const to = (returning ?? own)?.to ?? 0;
    const body = to > whole.to ? { from: whole.from, to } : whole;
    introduction = introductionOf(extraction, group, introduction);
    const lead = introduction ?? leadOf(page, entry, entries[group - 1], body);
    const signatures = entry.signatures.filter(({ description }) => !description);
    return { lead, body, signatures };
  });
});

export function hasText(page: Page, span: Span): boolean {
  return span.to > span.from && linesIn(page, span).some(({ text }) => /[\p{L}\p{N}]/u.test(text));
}

export function hasProse(page: Page, span: Span): boolean {
  return (
    span.to > span.from && linesIn(page, span).some(({ pre, text }) => !pre && /\p{L}/u.test(text))
  );
}

/** The paragraph above, where it speaks of the entry or is all that there is. */
function leadOf(
  page: Page,
  { head, signatures }: Entry,
  previous: Entry | undefined,
  body: Span,
): Span | undefined {
  const line = lineAbove(page, head);
  if (!line || line.headingDepth) return undefined;
  const { from, to, text } = line;
  const hasBody = hasText(page, body);
  if (line.pre) return hasBody ? undefined : textSince(page, previous, head);
  const isTaken = previous !== undefined && previous.body.to > from;
  const opensWith = (word: string): boolean =>
    linesIn(page, body)[0]?.text.startsWith(word) ?? false;
  const goesOn = (): boolean => opensWith("where ");
  // A note only adds to what has been said.
  if (!isTaken && text.startsWith("The following ") && opensWith("Note")) return { from, to };
  if (!isTaken && /\p{Ll}$/u.test(text.slice(-1)) && goesOn()) return { from, to };
  if (!text.endsWith(":") && (hasBody || !text.endsWith("."))) return undefined;
  if (!/\w \w+ \S.*[\w)][.:]$/.test(text.slice(-200))) return undefined;
  const isNamed = (): boolean =>
    signatures
      .slice(0, MAX_NAMED)
      // A name such as `list` is a word of the prose too.
      .some(
        ({ parsed: { name } }) => (text.endsWith(":") || /\W/.test(name)) && mentions(text, name),
      );
  const isOwn = hasBody ? !isTaken && (isNamed() || goesOn()) : !isTaken || isNamed();
  return isOwn ? { from, to } : undefined;
}

/** All that stands between two entries of a section, where the first has claimed none of it. */
function textSince(page: Page, previous: Entry | undefined, head: Span): Span | undefined {
  if (!previous || previous.body.to > previous.body.from) return undefined;
  const span = { from: previous.body.to, to: head.from };
  const isPlain = linesIn(page, span).every(({ headingDepth }) => headingDepth === 0);
  return isPlain && hasProse(page, span) ? span : undefined;
}

const MAX_NAMED = 20;

/** Bounds the search, where an end tag is missing. */
const MAX_INNER = 40;

/**
 * A description goes on through what is part of it, though that is an entry too: another way to
 * call it, its notation, a table that it leads into, and any term that it has more to say after.
 */
function withInnerEntries(
  { page, sections, entries }: Extraction,
  group: number,
  formOfNotation: ReadonlyMap<number, string | null | undefined>,
): Span {
  const { head, body, signatures } = entries[group] as Entry;
  if (head.from === head.to) return body;
  const names = new Set<unknown>(signatures.map(({ parsed }) => parsed.name));
  const section = sectionAt(sections, body.to - 1);
  const end = indentOf(page, head, body)?.to ?? 0;
  let to = body.to;
  let isUnbroken = true;
  for (const [step, next] of entries.slice(group + 1, group + 1 + MAX_INNER).entries()) {
    if (sectionAt(sections, next.head.to) !== section) break;
    const index = group + 1 + step;
    const isNested = next.head.from < end;
    isUnbroken &&=
      next.signatures.every(({ parsed }) => names.has(parsed.name)) ||
      names.has(formOfNotation.get(index)) ||
      (isNested && formOfNotation.has(index)) ||
      isLedInto(page, next);
    if (!isUnbroken && !isNested) break;
    const following = entries[index + 1]?.head.from ?? Infinity;
    const isLastInside = isNested && following >= end && end <= (section?.to ?? end);
    if (isLastInside && hasText(page, { from: next.body.to, to: end })) to = end;
    else if (isUnbroken) to = next.body.to;
  }
  return to === body.to ? body : { from: body.from, to };
}

/** The `<dd>` that a description opens in. */
function indentOf(page: Page, head: Span, body: Span): Span | undefined {
  const [opening] = linesIn(page, { from: body.from, to: Math.min(body.to, body.from + 200) });
  const indent = closest(opening?.block, ({ tagName }) => tagName === "dd");
  return indent && indent.from >= head.to - 1 ? indent : undefined;
}

/** An entry that stays in a table or a block of code, which the sentence before it leads into. */
function isLedInto(page: Page, { head }: Entry): boolean {
  const above = head.from === head.to ? lineAbove(page, head) : undefined;
  return above !== undefined && !above.pre && leadsOn(above.text.slice(-20));
}
