// The blocks of svnwiki that run from a tag to its end tag.
import { type Line, trimmed, writeCode } from "./lines.js";
import { writeTable } from "./svnwiki-inline.js";
import type { Range, Translation } from "./translation.js";

export const ELEMENT = /^<(enscript|table|blockquote|examples|pre)(\s[^<>]{0,500})?>/;
/** Where it holds what a paragraph can't, `<nowiki>` is a block too. */
const HTML_BLOCK =
  /^<(nowiki)>(?=\s*(?:$|<(?:table|div|p|pre|h[1-6]|[uod]l|blockquote|hr)\b|<!--))/;

const EXAMPLE_PART = /<(init|expr|input|output|result)>/g;
const LEAD_OF_PART = new Map([
  ["result", "=> "],
  ["input", "; input: "],
  ["output", "; output: "],
]);

/** Writes the element that opens `line` and ends before `limit`, and returns where it ends. */
export function writeElement(
  out: Translation,
  line: Line,
  limit: number,
  writeBlocks: (content: Range) => void,
): number | undefined {
  const [opening, tag, attributes = ""] =
    ELEMENT.exec(line.text) ?? HTML_BLOCK.exec(line.text) ?? [];
  if (!opening) return undefined;
  const from = line.from + opening.length;
  const closing = out.find(`</${tag}>`, from, limit);
  if (closing < 0 && tag !== "enscript") return undefined;
  const content = { from, to: closing < 0 ? limit : closing };
  const whole = { from: line.from, to: Math.min(content.to + `</${tag}>`.length, limit) };
  if (tag === "nowiki") {
    out.html(content.from, content.to);
  } else if (tag === "table") {
    writeTable(out, whole);
  } else if (tag === "blockquote") {
    out.put("<blockquote>", whole.from, from);
    writeBlocks(content);
    out.put("</blockquote>", content.to, whole.to);
  } else if (tag === "examples") {
    writeExamples(out, content);
  } else {
    const language = /=\s*["']?([\w+-]+)/.exec(attributes)?.[1];
    writeCode(out, whole, content, language ?? (tag === "pre" ? undefined : "scheme"));
  }
  return whole.to;
}

/** One block of code, with each result after an arrow. */
function writeExamples(out: Translation, { from, to }: Range): void {
  out.put('<pre class="language-scheme">', from);
  let end = from;
  for (const match of out.text.slice(from, to).matchAll(EXAMPLE_PART)) {
    const [opening, tag = ""] = match;
    const start = from + match.index + opening.length;
    const closing = out.find(`</${tag}>`, start, to);
    if (start < end || closing < 0) continue;
    const part = trimmed(out.text, { from: start, to: closing });
    out.put((end > from ? "\n" : "") + (LEAD_OF_PART.get(tag) ?? ""), from + match.index, start);
    out.words(part.from, part.to);
    end = closing;
  }
  out.put("</pre>", to);
}
