import { once } from "../../model/once.js";
import { anchorOf } from "../../page/elements.js";
import { visibleText } from "../../page/search.js";
import { type Line, type Page, Style } from "../../page/page.js";
import { runAt } from "../../page/lines.js";
import { countAtMost } from "../../read/locator.js";
import type { Candidate } from "../candidates/candidate.js";
import { hasWord } from "../judge/prose.js";
import { proseMatching } from "../normative.js";
import type { Outline } from "../outline.js";
import { KIND_NOUNS, kindNamedBy, mention, type Recognizer, seriesFrom } from "./recognizer.js";
import { formIn } from "./subject.js";

const NOUN = `(?:${KIND_NOUNS})s?(?: objects?)?`;
const MAY_DESCRIBE = new RegExp(
  `^(?:The (?:\\S+ ){0,2}${NOUN} |(?:\\S+|\\([^()\\n]{1,80}\\)) (?:is an? (?:\\w+ )?${NOUN}|(?:returns|creates|takes|converts) ))`,
  "gm",
);
const BEFORE = new RegExp(`^The (?:(?:new|global) )?(?:${NOUN} )?`);
const AFTER = new RegExp(`^(?: ${NOUN})?(?= [a-z])(?: is an? (?:\\w+ )?${NOUN})?`);
const VERB = /^ (?:are|[a-z]+s|that|which|whose)\b/;
/** Prose describes parameters and results in the same way, and their names are short. */
const SEVERAL_WORDS = /[-:/>]\p{L}/u;
/** A paragraph is searched once for each of its anchors. */
const MAX_PARAGRAPH = 2000;
const LEAD_LENGTH = 20;

/** A paragraph that opens "The procedure `name` returns …", or that has the name as its anchor. */
export const described: Recognizer = {
  name: "described",
  reason: "is the subject of a paragraph",
  find: (outline, defined) =>
    [
      ...proseMatching(outline, MAY_DESCRIBE)
        .filter(
          (line) => isParagraph(outline, line) && !opensDescription(outline.page, line, defined),
        )
        .flatMap(subjectsOf),
      ...anchored(outline, defined),
    ].filter(
      ({ form: { parsed } }) =>
        !defined.has(parsed.name.toLowerCase()) &&
        SEVERAL_WORDS.test(parsed.name) &&
        !samplesOf(outline.page).has(parsed.name.toLowerCase()),
    ),
};

/** The names that the document's own code defines, which its prose may describe as examples. */
const samplesOf = once(
  (page: Page) =>
    new Set([...visibleText(page).matchAll(/\(define\S* \(?([^\s()]+)/g)].map(([, name]) => name)),
);

function isParagraph({ isNormative }: Outline, line: Line): boolean {
  return (
    !line.pre && !line.headingDepth && line.block?.element.tagName !== "td" && isNormative(line)
  );
}

/** Under a signature, another name is more likely a slip for that one. */
function opensDescription({ lines }: Page, line: Line, defined: ReadonlySet<string>): boolean {
  const above = lines[line.index - 1];
  const name = /^(?:[^(.]{0,24}\()?([^\s()]+)/.exec(above?.text ?? "")?.[1] ?? "";
  return defined.has(name.toLowerCase()) && !above?.pre && !above?.text.endsWith(".");
}

function subjectsOf(line: Line): Candidate[] {
  const before = BEFORE.exec(line.text)?.[0] ?? "";
  const called = /^\(([^\s()]+)/.exec(line.text.slice(before.length))?.[1];
  if (called)
    return formIn(line, called, kindNamedBy(before)).filter(
      ({ form }) => before !== "" || form.parsed.parenthesized,
    );
  const names = seriesFrom(line, before.length).filter(
    ({ start }) => !(runAt(line, start).style & Style.variable),
  );
  const rest = line.text.slice(names.at(-1)?.end);
  const after = AFTER.exec(rest)?.[0] ?? "";
  if (!VERB.test(rest.slice(after.length))) return [];
  return names.flatMap((name) =>
    mention(
      line,
      name,
      kindNamedBy(before + after) ?? (rest.startsWith(" is ") ? "value" : "procedure"),
    ),
  );
}

function anchored(outline: Outline, defined: ReadonlySet<string>): Candidate[] {
  const { page } = outline;
  const isNew = (name = ""): boolean => !defined.has(name) && SEVERAL_WORDS.test(name);
  const boxes = page.attributed.filter(({ element }) => isNew(anchorOf(element)));
  return boxes.flatMap(({ element, from }) => {
    const name = anchorOf(element) as string;
    const line = page.lines[countAtMost(page.lines, from, ({ to }) => to)];
    if (
      !line ||
      line.text.length > MAX_PARAGRAPH ||
      !isParagraph(outline, line) ||
      !hasWord(line.text, name)
    )
      return [];
    const at = line.text.indexOf(name);
    if (!(runAt(line, at).style & Style.code) || !/ [a-z]+ [a-z]+ /.test(line.text)) return [];
    return formIn(line, name, kindNamedBy(line.text.slice(Math.max(at - LEAD_LENGTH, 0), at)));
  });
}
