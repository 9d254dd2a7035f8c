// Each writer's output is read back, and must show the text that went in.
import { decodeHTML } from "entities";
import fc from "fast-check";
import { expect, test } from "vitest";
import { nameDealer, portableName } from "../../src/emit/manual/file-names.js";
import { readableSignature } from "../../src/emit/manual/svnwiki/signature.js";
import { parseMarkdown } from "../../src/read/markdown.js";
import { parseSource } from "../../src/read/parse.js";
import { sourceFromText } from "../../src/read/source.js";
import { tokenize } from "../../src/sexp/tokenize.js";
import { bodyOf, documents, hostileText, SEEDED, withoutSpace } from "./helpers.js";

const STYLES = ["em", "strong", "code", "var"];

const holds = (arbitrary, check) => fc.assert(fc.asyncProperty(arbitrary, check), SEEDED);

/** Each visible character, with a sign if it is in a link or struck out. */
function shown(node, signs = "") {
  if (node.type === "text")
    return [...withoutSpace(node.value)].map((each) => each + signs).join("");
  const sign = { a: "→", del: "✗" }[node.tagName] ?? "";
  const inner = signs.includes(sign) ? signs : [...signs, sign].sort().join("");
  return (node.children ?? []).map((child) => shown(child, inner)).join("");
}

test.each(["markdown", "gfm"])("%s shows the same text, with the same links", (to) =>
  // Our reader of Markdown has no strikethrough.
  holds(documents([...STYLES, "a", ...(to === "gfm" ? [] : ["del"])]), async ({ html }) => {
    const original = await parseSource(sourceFromText(html, "draft.html"));
    expect(shown(parseMarkdown(await bodyOf(html, to)))).toBe(shown(original));
  }),
);

const TEXINFO_GLYPHS = { dots: "...", asis: "", hashchar: "#" };
const TEXINFO_LINES =
  /^@(?:end )?(?:lisp|example|quotation|itemize(?: @bullet)?|table(?: @asis)?|multitable.*)$|^@itemx?\b|(?<= )@tab\b/gm;

function readTexinfo(source) {
  let depth = 0;
  const text = source
    .replace(TEXINFO_LINES, "")
    .replace(/@([@{}*])|@(\w+)\{(\}?)|[@{}]/g, (all, sign, command, empty) => {
      if (sign) return sign === "*" ? "" : sign;
      if (empty) return TEXINFO_GLYPHS[command];
      expect(command ?? all).toMatch(/^(?:emph|strong|code|var|\})$/);
      depth += command ? 1 : -1;
      return "";
    });
  expect(depth).toBe(0);
  return text;
}

test("texinfo shows the same text, and uses only our commands", () =>
  holds(documents(STYLES), async ({ html, text }) => {
    const dashless = (value) => withoutSpace(value).replace(/-+/g, "-");
    expect(dashless(readTexinfo(await bodyOf(html, "texinfo")))).toBe(dashless(text));
  }));

const ROFF_GLYPHS = {
  e: "\\",
  "-": "-",
  "(aq": "'",
  "(ga": "`",
  "(dq": '"',
  "(ha": "^",
  "(ti": "~",
};

function readRoff(source) {
  return source
    .replace(/^\.TS\n.*|^\.(?:PP|br|EX|EE|RS \d|RE|TE|IP \\\(bu 2)$/gm, "")
    .replace(/(?<=^|\t)T\{$|^T\}/gm, "")
    .replace(/^['.].*|\\(f[RIB]|f\(BI|&|\[u(\w+)\]|\(..|.)/gm, (all, escape, code) => {
      if (code) return String.fromCodePoint(parseInt(code, 16));
      return /^[f&]/.test(escape) ? "" : (ROFF_GLYPHS[escape] ?? expect.unreachable(all));
    });
}

test("man shows the same text, and uses only our requests", () =>
  holds(documents(STYLES), async ({ html, text }) => {
    const sorted = (value) => [...withoutSpace(value)].sort().join("");
    // The lines of a table's cells are interleaved.
    const compared = html.includes("<table>") ? sorted : withoutSpace;
    expect(compared(readRoff(await bodyOf(html, "man")))).toBe(compared(text));
  }));

const WIKI_MARKUP =
  /<enscript highlight="scheme">([^]*?)<\/enscript>|^( .*)|\{\{(.*?)\}\}|<nowiki>(.*?)<\/nowiki>|'''?|^[*>;]+ |<\/?t(?:able|r|d)>|(\[\[|\]\]|\{\{|<[a-z/!]|^[=#;:-])/gm;

function readWiki(source) {
  return source.replace(WIKI_MARKUP, (all, scheme, preformatted, code, html, stray) => {
    expect(stray).toBeUndefined();
    return scheme ?? preformatted ?? code ?? decodeHTML(html?.replace(/<\/?(?:tt|br)>/g, "") ?? "");
  });
}

test("svnwiki shows the same text, and uses only our markup", () =>
  holds(documents(STYLES), async ({ html, text }) => {
    // A definition list adds these between its terms.
    const compared = (value) => withoutSpace(value).replace(/[:,]/g, "");
    expect(compared(readWiki(await bodyOf(html, "svnwiki")))).toBe(compared(text));
  }));

test("an svnwiki signature is always one balanced datum", () =>
  holds(fc.array(hostileText), async (parts) => {
    const signature = readableSignature(`(name ${parts.join(" ").replaceAll("\n", " ")})`);
    const tokens = [...tokenize(signature)];
    let depth = 0;
    const depths = tokens.map(({ type }) => (depth += { open: 1, close: -1 }[type] ?? 0));
    expect(depths.indexOf(0)).toBe(tokens.length - 1);
    expect(tokens.filter((token) => token.unterminated || token.type === "comment")).toEqual([]);
    expect(signature).not.toMatch(/<\/\w/);
  }));

test("file names are portable and distinct, whatever the identifiers", () =>
  holds(fc.array(fc.oneof(hostileText, fc.string({ unit: "grapheme" }))), async (identifiers) => {
    const deal = nameDealer();
    const names = identifiers.map((identifier) => deal(portableName(identifier)));
    for (const name of names) expect(name).toMatch(/^[a-z\d]+(?:-[a-z\d]+)*$/);
    expect(new Set(names).size).toBe(names.length);
  }));
