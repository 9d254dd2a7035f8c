// Compares what a real consumer shows of each manual with what a browser shows of its SRFI.
//   read-back.js asciidoc|svnwiki CORPUS FOLDER [-v]
// For svnwiki, FOLDER holds the parser's tree of each page as `srfi-N.wiki.json`.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "parse5";

const [format, corpus, folder, verbose] = process.argv.slice(2);

const INLINE =
  /^(?:a|abbr|b|big|cite|code|dfn|em|font|i|kbd|q|s|samp|small|span|strong|su[bp]|tt|u|var|link|int-link)$/;
/** A manual leaves out the mailing list's instructions, and respells TeX. */
const MAY_GO = /Here\s+is\s+an\s+explanation[^]{0,700}?archive|\$[^$\n]*\\[a-z]+[^$\n]*\$/g;

const spaced = (tag, text) => (INLINE.test(tag) ? text : `\n${text}\n`);

function textOfHtml(node) {
  if (node.nodeName === "#text") return node.value;
  if (/^(?:script|style|title)$/.test(node.nodeName)) return "";
  return spaced(node.nodeName, (node.childNodes ?? []).map(textOfHtml).join(""));
}

/** What the wiki shows before the signature in a tag. */
const LABELS = new Map([
  ["procedure", "procedure "],
  ["macro", "syntax "],
  ["constant", "constant "],
  ["parameter", "parameter "],
]);

/** SXML as JSON, in which a symbol is `{ s: name }`. A link shows its last string. */
function textOfSxml(node) {
  if (!Array.isArray(node)) return typeof node === "string" ? node : "";
  const tag = node[0]?.s;
  if (tag === "@" || tag === "image-link") return "";
  const text = (tag?.endsWith("link") ? node.slice(-1) : node).map(textOfSxml).join("");
  return tag ? spaced(tag, (LABELS.get(tag) ?? "") + text) : text;
}

const CONSUMERS = {
  asciidoc: {
    extension: ".adoc",
    leastKept: 0.999,
    marks: [
      "`",
      "**",
      "__",
      "++",
      "&#",
      "{empty}",
      "[[",
      "<<",
      "link:",
      "xref:",
      "indexterm:",
      "|===",
      "----",
      "\n+\n",
    ],
    async read(path, faults) {
      const { convert, LoggerManager, MemoryLogger } = await import("@asciidoctor/core");
      const logger = (LoggerManager.logger = new MemoryLogger());
      const html = await convert(readFileSync(path, "utf8"), { attributes: { showtitle: "" } });
      faults.push(...logger.getMessages().map((message) => message.getText()));
      const ids = new Set([...html.matchAll(/ id="([^"]*)"/g)].map(([, id]) => id));
      for (const [, id] of html.matchAll(/ href="#([^"]+)"/g)) {
        if (!ids.has(id)) faults.push(`no anchor ${id}`);
      }
      return textOfHtml(parse(html));
    },
  },
  svnwiki: {
    extension: ".wiki.json",
    // A tag takes the place of the author's own label, such as "library function".
    leastKept: 0.998,
    marks: [
      "''",
      "{{",
      "[[",
      "nowiki>",
      "&#",
      "<procedure>",
      "<macro>",
      "enscript",
      "<td>",
      "<tt>",
    ],
    read: (path) => textOfSxml(JSON.parse(readFileSync(path, "utf8").replace(/[^ -\uffff]/g, " "))),
  },
};

function wordsOf(text) {
  const counts = new Map();
  for (const word of text
    .normalize("NFKC")
    .toLowerCase()
    .match(/\p{L}+|\d+|[*!?#\\]/gu) ?? []) {
    counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return counts;
}

const { extension, leastKept, marks, read } = CONSUMERS[format];
const tally = { pages: 0, words: 0, lost: 0, faults: 0 };
for (const file of readdirSync(folder).filter((name) => name.endsWith(extension))) {
  const name = file.slice(0, -extension.length);
  if (!existsSync(join(corpus, name))) continue;
  const source = textOfHtml(parse(readFileSync(join(corpus, name, `${name}.html`), "utf8")));
  const faults = [];
  const shown = await read(join(folder, file), faults);
  const showsMark = (mark) =>
    shown.includes(mark) && !source.replace(/\s/g, "").includes(mark.trim());
  faults.push(...marks.filter(showsMark).map((mark) => `shows ${JSON.stringify(mark)} as text`));

  const kept = wordsOf(shown);
  const lost = [];
  for (const [word, count] of wordsOf(source.replace(MAY_GO, " "))) {
    const missing = Math.max(count - (kept.get(word) ?? 0), 0);
    tally.words += count;
    tally.lost += missing;
    if (missing > 0) lost.push(`${word}×${missing}`);
  }
  if (verbose && lost.length > 0) console.log(`${name} loses ${lost.slice(0, 12).join(" ")}`);
  for (const fault of faults) console.error(`${name}: ${fault}`);
  tally.pages++;
  tally.faults += faults.length;
}
const share = 1 - tally.lost / tally.words;
console.log(
  `${format}: ${tally.pages} pages keep ${(100 * share).toFixed(2)}% of ${tally.words} words, with ${tally.faults} faults`,
);
process.exitCode = share >= leastKept && tally.faults === 0 ? 0 : 1;
