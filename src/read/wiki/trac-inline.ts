// Trac's marks within a paragraph.
//   style = ''it'' | '''bold''' | //it// | **bold** | __under__ | ~~struck~~ | ^sup^ | ,,sub,,
//   code  = `text` | {{{text}}}
//   link  = URL | [target label] | [[target|label]] | [=#anchor label]
//   macro = [[Name]] | [[Name(arguments)]]
// A `!` makes the mark after it plain text.
import {
  BARE_URL,
  codeUpTo,
  inlineWriter,
  isUrl,
  type MarkReader,
  QUOTES,
  replacedBy,
  style,
} from "./inline.js";
import { trimmed } from "./lines.js";
import { escaped } from "./translation.js";

const REALMS = "wiki|ticket|report|changeset|milestone|attachment|source|browser|log|query|search";
/** What makes a link of single brackets, which otherwise hold optional arguments. */
const TARGET = new RegExp(
  String.raw`\[(?:(?:${REALMS}):(?:"[^"\]\n]{1,200}"|[^\s\]]{1,500})` +
    String.raw`|(?:[a-z]{2,9}:\/\/|mailto:|\.{0,2}\/(?=\w)|=#|#(?![tf]\b)(?=\w))[^\s\]]{1,2000}` +
    String.raw`|(?:[A-Z][a-z]+){2,20}(?= ))`,
);
/** Macros that list other pages, or this one's headings. */
const GENERATED = /^(?:PageOutline|TOC|TitleIndex|RecentChanges|TicketQuery|TracGuideToc)$/i;
const MAX_LINK_LENGTH = 2000;

/** The wiki's own address is unknown, so links to its other pages have none. */
const addressOf = (target: string): string | undefined =>
  isUrl(target) || target.startsWith("#") ? target : undefined;

const readBracketLink: MarkReader = (inline, mark, at) => {
  const rest = inline.enclosed(mark, at, "]");
  if (!rest) return undefined;
  const { out } = inline;
  const target = mark.slice(1);
  const label = trimmed(out.text, rest);
  if (target.startsWith("=#")) {
    out.put(`<span${out.id(target.slice(2))}></span>`, at, rest.from);
    writeTracInline(out, label);
    return rest.to + 1;
  }
  const named = at + 1 + (target.startsWith("wiki:") ? "wiki:".length : 0);
  return inline.link({ from: at, to: rest.to + 1 }, addressOf(target), () =>
    label.from < label.to ? writeTracInline(out, label) : out.words(named, rest.from),
  );
};

const readMacroOrLink: MarkReader = (inline, mark, at) => {
  const inside = inline.enclosed(mark, at, "]]");
  if (!inside || inside.to - inside.from > MAX_LINK_LENGTH) return undefined;
  const { out } = inline;
  const content = out.text.slice(inside.from, inside.to);
  const end = inside.to + 2;
  const [, macro = "", argument = ""] = /^(\w+)(?:\(([^]*)\))?$/.exec(content) ?? [];
  if (/^br$/i.test(macro)) return replacedBy("<br>")(inline, `[[${content}]]`, at);
  if (GENERATED.test(macro)) return end;
  if (macro === "Image") {
    out.put(`<img src="${escaped(argument.split(",")[0]?.trim() ?? "")}" alt="">`, at, end);
    return end;
  }
  if (macro === "span" && argument !== "") {
    const from = inside.from + "span(".length;
    writeTracInline(out, { from, to: from + argument.replace(/, *\w+=[^]*/, "").length });
    return end;
  }

  const [target = ""] = content.split("|", 1);
  if (!isUrl(target) && /[[\]]/.test(content)) return undefined;
  const label = target === content ? inside : { ...inside, from: inside.from + target.length + 1 };
  return inline.link({ from: at, to: end }, addressOf(target.trim()), () =>
    writeTracInline(out, label),
  );
};

export const writeTracInline = inlineWriter([
  [
    /!(?:'{2,5}|\{\{\{|\[\[?|\*\*|\/\/|__|~~|,,|\|\||#(?=\d))|(?<![\w-])!(?:[`^]|(?=[A-Z][a-z]+[A-Z]))/,
    ({ out }, mark, at) => {
      out.words(at + 1, at + mark.length);
      return at + mark.length;
    },
  ],
  [/`/, codeUpTo("`")],
  [/\{\{\{/, codeUpTo("}}}")],
  QUOTES,
  BARE_URL,
  [/\[\[/, readMacroOrLink],
  [TARGET, readBracketLink],
  [/\*\*/, style("strong")],
  [/(?<!:)\/\//, style("em")],
  [/__/, style("u")],
  [/~~/, style("del")],
  [/,,/, style("sub")],
  [/\^/, style("sup")],
  [/\\\\(?=\s|$)/, replacedBy("<br>")],
  [/[\r\n][ \t]{0,80}>[> ]*/, replacedBy("\n")],
]);

/**
 * Trac's pages were often exported by a script that made a link, `[[a|b]]`, of every `[a b]`. What
 * can be no link gets its brackets back, in as many characters, so that positions still hold.
 */
export function withOptionalArguments(text: string): string {
  return text.replace(
    /\[\[([^\s|\]]{0,200})\|([^\]\r\n]{0,500})\]\]/g,
    (whole, target: string, label: string) =>
      !isUrl(target) && (/^$|''|[`<[(]/.test(target) || /\[|\.\.\.$/.test(label))
        ? ` [${target} ${label}] `
        : whole,
  );
}
