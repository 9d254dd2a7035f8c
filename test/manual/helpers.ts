import fc from "fast-check";
import { renderManual } from "../../src/emit/manual/render.js";
import { extractText } from "../helpers.js";

/** The files of the manual of an HTML text. */
export async function filesOf(html, { markedOnly = false, ...options } = {}) {
  return renderManual(await extractText(html, "draft.html", { markedOnly }), {
    to: "markdown",
    ...options,
  }).files;
}

/** What an HTML body becomes between the title and the source line. */
export async function bodyOf(html, to = "markdown") {
  const [{ text }] = await filesOf(
    `<h1>Title of it</h1><h2>Text</h2><p>BEGIN</p>${html}<p>END</p>`,
    { to, markedOnly: true },
  );
  const body = text.slice(text.indexOf("BEGIN") + "BEGIN".length, text.lastIndexOf("END"));
  return body.replace(/^\n+/, "").trimEnd();
}

export const SEEDED = { seed: 20260302, numRuns: Number(process.env.PROPERTY_RUNS ?? 400) };

export const withoutSpace = (text) => text.replace(/\s/g, "");

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** Pieces that mean something in one format or another. */
const PIECES = [
  ..."ab é1 .,:;!?'\"`*_~^#+-=|\\/@{}[]()<>&$%",
  ...[
    "  ",
    "\n",
    "word ",
    "a long run of plain words ",
    "1. ",
    "2) ",
    "- ",
    "# ",
    "> ",
    "**",
    "__",
  ],
  ...["```", "~~~", "![", "](", "]:", "&amp;", "<b>", "</pre>", "<!--", "<script>", "---", "==="],
  ...[
    "@end ",
    "@c ",
    "\\fB",
    ".TH ",
    "T}",
    "''",
    "{{",
    "}}",
    "[[",
    "]]",
    "</enscript>",
    "<nowiki>",
  ],
];

export const hostileText = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 })
  .map((pieces) => pieces.join(""));

const join = (parts) => ({
  html: parts.map((part) => part.html).join(""),
  text: parts.map((part) => part.text).join(""),
});

const wrap = (tag, part, attributes = "") => ({
  ...part,
  html: `<${tag}${attributes}>${part.html}</${tag}>`,
});

/** Random HTML with the text that it shows. `inlineTags` are the styles that it may use. */
export function documents(inlineTags) {
  const words = hostileText.map((text) => ({ html: escaped(text), text }));
  // A backquote and an apostrophe are taken for old-style quotation marks, and changed.
  const isQuoted = ({ text }) => text.includes("`") && text.includes("'");
  const several = (item) => fc.array(item, { minLength: 1, maxLength: 4 }).map(join);
  const { blocks } = fc.letrec((tie) => ({
    inline: fc.oneof(
      { depthSize: "small", maxDepth: 3 },
      { arbitrary: words, weight: 4 },
      { arbitrary: fc.constant({ html: "<br>", text: "" }), weight: 1 },
      {
        arbitrary: fc
          .tuple(fc.constantFrom(...inlineTags), several(tie("inline")))
          .map(([tag, part]) =>
            wrap(tag, part, tag === "a" ? ' href="https://example.org/a_(b),c"' : ""),
          ),
        weight: 4,
      },
    ),
    line: several(tie("inline")).filter((part) => !isQuoted(part)),
    block: fc.oneof(
      { depthSize: "small", maxDepth: 2 },
      tie("line").map((part) => wrap("p", part)),
      words.map((part) => wrap("pre", part)),
      words.map((part) => wrap("pre", { html: `(${part.html}`, text: `(${part.text}` })),
      tie("blocks").map((part) => wrap("blockquote", part)),
      several(tie("blocks").map((part) => wrap("li", part))).map((part) => wrap("ul", part)),
      fc
        .tuple(tie("line"), tie("blocks"))
        .map(([term, meaning]) => wrap("dl", join([wrap("dt", term), wrap("dd", meaning)]))),
      fc
        .tuple(tie("line"), tie("line"))
        .map((cells) => wrap("table", wrap("tr", join(cells.map((cell) => wrap("td", cell)))))),
    ),
    blocks: fc.array(tie("block"), { minLength: 1, maxLength: 3 }).map(join),
  }));
  return blocks;
}

/** The manual from its specification on, without anchors. */
export async function specificationOf(body) {
  const [{ text }] = await filesOf(`<h1>Jars</h1><h2>Specification</h2>${body}`, { to: "gfm" });
  const own = text.slice(text.indexOf("## Specification"), text.indexOf("## Source"));
  return own
    .replace(/<a id=.*\n\n/g, "")
    .trim()
    .split("\n\n")
    .slice(1);
}

export const macro = (form) => `<p><code class="def syntax">${form}</code></p>`;
export const fenced = (code, lang = "scheme") => `\`\`\`${lang}\n${code}\n\`\`\``;
