// A block between `{{{` and `}}}`. A `#!name` at its start says what it holds; without one, code.
import { type Line, writeCode } from "./lines.js";
import type { Range, Translation } from "./translation.js";

export const BLOCK_START = /^\s*\{\{\{\s*(?:#!(?!.*\}\}\}).*)?$/;
const PROCESSOR = /^\s*(?:\{\{\{\s*)?#!([\w+/-]+)(.*)/;

/** The processors that hold wiki text, and the element of each. */
const CONTAINERS = new Map([
  ["div", "div"],
  ["span", "div"],
  ["rtl", "div"],
  ["box", "div"],
  ["table", "div"],
  ["tr", "div"],
  ["td", "td"],
  ["th", "th"],
]);

export interface Processor extends Range {
  name: string | undefined;
  parameters: string;
  body: Line[];
  /** The index of its last line. */
  last: number;
}

/** The block that opens at `lines[first]`. Blocks nest, and one that never closes takes the rest. */
export function processorAt(lines: readonly Line[], first: number): Processor {
  let last = first;
  let depth = 1;
  while (depth > 0 && last + 1 < lines.length) {
    const { text } = lines[++last] as Line;
    if (BLOCK_START.test(text)) depth++;
    else if (text.trim() === "}}}") depth--;
  }
  const opening = lines[first] as Line;
  const body = lines.slice(first + 1, depth > 0 ? last + 1 : last);
  const own = PROCESSOR.exec(opening.text);
  // In a Scheme program, `#!r6rs` and the like are code.
  const below = /^\s*#!(?:r\drs|\/|(?:no-)?fold-case)/.test(body[0]?.text ?? "")
    ? null
    : PROCESSOR.exec(body[0]?.text ?? "");
  const [, name, parameters = ""] = own ?? below ?? [];
  if (!own && below) body.shift();
  const to = (lines[last] as Line).to;
  return { from: opening.from, to, name: name?.toLowerCase(), parameters, body, last };
}

export const isCell = ({ name }: Processor): boolean => name === "td" || name === "th";

export function writeProcessor(
  out: Translation,
  block: Processor,
  writeBlocks: (lines: Line[]) => void,
): void {
  const { name = "", parameters, body, from, to } = block;
  const content = { from: body[0]?.from ?? to, to: body.at(-1)?.to ?? to };
  const tag = name === "html" ? "div" : CONTAINERS.get(name);
  if (name === "comment" || name === "htmlcomment") {
    const words = out.text.slice(content.from, content.to).replaceAll("--", "- -");
    out.put(`<!-- ${words} -->`, from, to);
  } else if (tag) {
    const attributes = parameters.match(/\b(?:class|id|colspan|rowspan)=(?:"[^"<>]*"|[\w-]+)/g);
    out.put(`<${[tag, ...(attributes ?? [])].join(" ")}>`, from, content.from);
    if (name === "html") out.html(content.from, content.to);
    else writeBlocks(body);
    out.put(`</${tag}>`, content.to, to);
  } else {
    writeCode(out, block, content, name === "default" ? undefined : name);
  }
}
