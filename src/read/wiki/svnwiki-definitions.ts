// The tags that declare a definition, such as `<procedure>(name argument)</procedure>`.
import { writeSignature } from "./svnwiki-inline.js";
import type { Range, Translation } from "./translation.js";

/** The label and the standard class of each tag that binds a name. */
const BINDINGS = new Map<string, [label: string, classes: string]>([
  ["procedure", ["procedure", "proc def"]],
  ["method", ["method", "proc def"]],
  ["macro", ["syntax", "syntax def"]],
  ["syntax", ["syntax", "syntax def"]],
  ["parameter", ["parameter", "def"]],
  ["constant", ["variable", "variable def"]],
  ["variable", ["variable", "variable def"]],
  ["string", ["variable", "variable def"]],
  ["class", ["variable", "variable def"]],
  ["record", ["record type", "variable def"]],
]);
/** Read syntax, a type, and `(set! (name x) y)`. */
const OTHER_TAGS = ["read", "type", "setter"];

export const DEFINITION_TAG = new RegExp(`^<(${[...BINDINGS.keys(), ...OTHER_TAGS].join("|")})>`);

/** How the Scheme reports open the description of a special form. */
const SYNTAX_FOLLOWS = /^<\/\w+>\s*(?:=+ |'+)?Syntax\b/;
/** A call with a wrong end tag, or none. */
const BADLY_ENDED = /^(\(.*\))(?:<\/?\w+\/?>)?(?=[\r\n]|$)/;
const WORD = /[^\s()[\]]+/g;
const MAX_SIGNATURE_LENGTH = 2000;

const TAGGED = new RegExp(
  `</(?:${[...BINDINGS.keys()].join("|")})>|<tt class="[^"<]{0,40}def"`,
  "g",
);
/** A line that is a call and little else, or opens with a label and a call. */
const UNTAGGED =
  /^(?:=+ |[*;] |'{2,3})?(?:\{\{\(.{0,200}\)\}\}'*[ \t]*$|\[?(?:procedure|syntax|macro)[\]:' ]{1,6}[({])/gim;

/** Whether the tags are how a page declares its definitions, so that nothing else is one. */
export function tagsItsDefinitions(text: string): boolean {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return count(TAGGED) > count(UNTAGGED);
}

/** A signature, its tag, and the offset past the end tag. */
interface Tagged extends Range {
  tag: string;
  end: number;
}

export class Definitions {
  /** The words of the last signature that had arguments. */
  private arguments = new Set<string>();

  constructor(private readonly out: Translation) {}

  /** The definition that opens at `start` and ends before `limit`, within one paragraph. */
  at(start: number, limit: number): Tagged | undefined {
    const { out } = this;
    const [opening, tag = ""] = DEFINITION_TAG.exec(out.text.slice(start, start + 20)) ?? [];
    if (!opening) return undefined;
    const from = start + opening.length;
    const to = out.find(`</${tag}>`, from, Math.min(limit, from + MAX_SIGNATURE_LENGTH));
    const signature = to < 0 ? "" : out.text.slice(from, to);
    if (signature.trim() !== "" && !/\n\r?\n|\r\r|[\r\n]<\w+>\(/.test(signature)) {
      return { tag, from, to, end: to + opening.length + 1 };
    }
    const rest = out.text.slice(from, Math.min(limit, from + MAX_SIGNATURE_LENGTH));
    const [line, call = ""] = BADLY_ENDED.exec(rest) ?? [];
    return line ? { tag, from, to: from + call.length, end: from + line.length } : undefined;
  }

  /** Writes a signature with the label that the wiki shows. */
  write(signature: Tagged): void {
    const { out } = this;
    const { tag } = signature;
    const written = out.text.slice(signature.from, signature.to).trim();
    const [name = "", ...rest] = written.match(WORD) ?? [];
    const [label, classes = "no-def"] = BINDINGS.get(this.meant(tag, written, signature)) ?? [];
    if (rest.length > 0) this.arguments = new Set(tag === "parameter" ? [] : rest);

    if (label) out.put(`[${label}] `, signature.from - tag.length - 2, signature.from);
    out.put(`<code class="${classes}"${label ? out.id(`def:${name}`) : ""}>`, signature.from);
    writeSignature(out, signature);
    out.put("</code>", signature.to, signature.end);
  }

  /** Authors also use the tags for their looks: on an argument, or on any form in parentheses. */
  private meant(tag: string, written: string, { to }: Range): string {
    if (tag === "parameter" && this.arguments.has(written)) return "argument";
    if (tag === "procedure" && /^\(set! \(/.test(written)) return "setter";
    const following = this.out.text.slice(to, to + 80);
    const isPattern = /[ [(]<[\w -]+>/.test(written) && SYNTAX_FOLLOWS.test(following);
    return tag === "procedure" && isPattern ? "syntax" : tag;
  }
}
