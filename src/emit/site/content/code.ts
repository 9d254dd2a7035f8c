// Examples, with Scheme highlighted and each defined name a link to its definition.
import { isStandardName } from "../../../model/standard-names.js";
import { words } from "../../../model/words.js";
import type { Code, Inline } from "../../../prose/tree.js";
import { isNumber } from "../../../sexp/lexical.js";
import { type Token, tokenize } from "../../../sexp/tokenize.js";
import { type Content, fragment, idAttribute, anchorSpans, markup } from "../markup.js";
import type { Context } from "./context.js";
import { inlines, type TextWriter } from "./inline.js";

const KEYWORDS = new Set(
  words(`and begin case case-lambda cond cond-expand define define-library define-record-type
    define-syntax define-values delay do else export guard if import lambda let let* let*-values
    let-syntax let-values letrec letrec* letrec-syntax library or parameterize quasiquote quote set!
    syntax-case syntax-rules unless when with-syntax λ`),
);

/** The two tokens before a list that opens with a variable. */
const BINDS = /^(?:\( lambda|let(?:rec)?\*? \()$/;

const ARROW = /^(?:=+>|-+>|[⇒⟹→⟶↦≡])$/;

/** A stretch of the code that has a colour or a link. */
interface Highlight {
  start: number;
  end: number;
  style?: "comment" | "string" | "literal" | "keyword" | "arrow";
  url?: string;
}

export function codeBlock({ lang, anchors, children }: Code, context: Context): Content {
  const [id, ...others] = anchors;
  const highlights = lang === "scheme" ? highlightsOf(charactersOf(children), context) : [];
  const code = inlines(children, context, highlighter(highlights));
  return markup`<pre class="scroll"${idAttribute(id)}>${anchorSpans(others)}<code>${code}</code></pre>\n`;
}

/** The text that a `TextWriter` will be given. */
function charactersOf(nodes: readonly Inline[]): string {
  return nodes
    .map((node) =>
      node.type === "text" ? node.value : "children" in node ? charactersOf(node.children) : "",
    )
    .join("");
}

function highlightsOf(code: string, context: Context): Highlight[] {
  // In examples a bar is more often a grammar's "or" than the start of a symbol.
  const tokens = [...tokenize(code.replace(/(?<!#)\|(?!#)/g, " "))];
  const isName = (at: number): boolean =>
    tokens[at]?.type === "atom" && tokens[at - 1]?.type !== "quote";
  const isCalled = (at: number): boolean =>
    tokens[at - 1]?.text === "(" && !BINDS.test(`${tokens[at - 3]?.text} ${tokens[at - 2]?.text}`);
  const operands = new Set(
    tokens.filter((_, at) => isName(at) && !isCalled(at)).map(({ text }) => text),
  );
  return tokens.flatMap((token, at) => {
    const { start, end, text } = token;
    const url = isName(at) ? urlOfName(text, operands.has(text), context) : undefined;
    const style = styleOf(token, tokens[at - 1]);
    return url || style ? { start, end, style, url } : [];
  });
}

function styleOf({ type, text, unterminated }: Token, previous?: Token): Highlight["style"] {
  if (unterminated) return undefined;
  if (type === "comment" || type === "datum-comment") return "comment";
  if (type === "string" || type === "character") return "string";
  if (type === "hash") return "literal";
  if (type !== "atom") return undefined;
  if (isNumber(text) || previous?.text === "'") return "literal";
  if (ARROW.test(text)) return "arrow";
  return previous?.type === "open" && KEYWORDS.has(text) ? "keyword" : undefined;
}

/** A name leads to this document's definition, or else to that of the one SRFI it cites for it. */
function urlOfName(name: string, isOperand: boolean, context: Context): string | undefined {
  const { site, document, local } = context;
  // A plain word such as `first` may be any variable, unless it is only ever called.
  const isDistinctive = /[a-z][-:/?!]/i.test(name);
  if (local.has(name) || (isOperand && !isDistinctive)) return undefined;
  const id = document.ids.ofName.get(name);
  if (id !== undefined) return fragment(id);
  if (!isDistinctive || isStandardName(name)) return undefined;
  const cited = (site.places.get(name) ?? []).filter(({ document: { metadata } }) =>
    document.metadata.references.includes(metadata.srfi ?? -1),
  );
  // A withdrawn SRFI is most often cited as a forerunner.
  const [only] = cited;
  return cited.length === 1 && only?.document.metadata.status !== "withdrawn"
    ? only?.url
    : undefined;
}

/** Lays highlights over text that the author's own markup may cut anywhere. */
function highlighter(highlights: readonly Highlight[]): TextWriter {
  let [offset, next] = [0, 0];
  return (value, isInLink) => {
    const pieces: Content[] = [];
    let from = 0;
    for (let each; (each = highlights[next]) && each.start < offset + value.length; next++) {
      const start = Math.max(each.start - offset, 0);
      const end = Math.min(each.end - offset, value.length);
      pieces.push(value.slice(from, start), highlighted(value.slice(start, end), each, isInLink));
      from = end;
      if (each.end > offset + value.length) break;
    }
    offset += value.length;
    return [pieces, value.slice(from)];
  };
}

function highlighted(text: string, { style, url }: Highlight, isInLink: boolean): Content {
  if (url && !isInLink && text !== "") return markup`<a href="${url}">${text}</a>`;
  return style ? markup`<span class="${style}">${text}</span>` : text;
}
