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
const WORD = /[^\s()[\]]+/g;

export class Definitions {
  /** The words of the last signature that had arguments. */
  private arguments = new Set<string>();

  constructor(private readonly out: Translation) {}

  /** Writes the signature between `<tag>` and its end tag, labelled as the wiki shows it. */
  write(tag: string, signature: Range): void {
    const { out } = this;
    const written = out.text.slice(signature.from, signature.to).trim();
    const [name = "", ...rest] = written.match(WORD) ?? [];
    const [label, classes = "no-def"] = BINDINGS.get(this.meant(tag, written, signature)) ?? [];
    if (rest.length > 0) this.arguments = new Set(tag === "parameter" ? [] : rest);

    if (label) out.put(`[${label}] `, signature.from - tag.length - 2, signature.from);
    out.put(`<code class="${classes}"${label ? out.id(`def:${name}`) : ""}>`, signature.from);
    writeSignature(out, signature);
    out.put("</code>", signature.to, signature.to + tag.length + 3);
  }

  /** Authors also use the tags for their looks: on an argument, or on any form in parentheses. */
  private meant(tag: string, written: string, { to }: Range): string {
    if (tag === "parameter" && this.arguments.has(written)) return "argument";
    const following = this.out.text.slice(to, to + 80);
    const isPattern = /[ [(]<[\w -]+>/.test(written) && SYNTAX_FOLLOWS.test(following);
    return tag === "procedure" && isPattern ? "syntax" : tag;
  }
}
