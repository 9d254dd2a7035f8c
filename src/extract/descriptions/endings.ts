// Text at the end of an entry's body that is about something else.
import type { Line, Span } from "../../page/page.js";
import { mentions, openingNames } from "../../prose/summary/subject.js";
import type { Entry } from "../extraction.js";

const isParagraph = ({ pre, opensWith }: Line): boolean => !pre && opensWith !== "break";

/** A last paragraph that tells what the names of the `next` entry do, ahead of their signatures. */
export function introductionIn(
  lines: readonly Line[],
  { signatures, body }: Entry,
  next: Entry | undefined,
): Span | undefined {
  const last = lines.at(-1);
  if (!last || !next || lines.length < 2 || !isParagraph(last) || last.to > body.to)
    return undefined;
  if (next.head.from === next.head.to || !last.text.endsWith(".")) return undefined;
  const isComing = (word: string): boolean =>
    next.signatures.some(({ parsed }) => parsed.name === word);
  const { names, rest } = openingNames(last.text, isComing);
  if (names.length === 0 || !/^[a-z]/.test(rest)) return undefined;
  const isOwn = signatures.some(({ parsed }) => mentions(last.text, parsed.name));
  return isOwn ? undefined : { from: last.from, to: last.to };
}

/** Longer lines are prose. */
const MAX_HEAD = 60;

/** A line labelled as the entry's own head is, though it names nothing: "⟨datum⟩  match pattern". */
export function strayHeadIn(lines: readonly Line[], { signatures }: Entry): Line | undefined {
  const label = signatures[0]?.label;
  if (!label) return undefined;
  return lines.find(
    (line, index) =>
      index > 0 &&
      line.text.length < MAX_HEAD &&
      /^[⟨〈<]/.test(line.text) &&
      line.text.endsWith(label) &&
      isParagraph(line),
  );
}
