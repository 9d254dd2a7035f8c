// What a reader sees of a page, to compare one program's reading of our Markdown with another's.
import { execFileSync } from "node:child_process";
import rehypeParse from "rehype-parse";
import { unified } from "unified";

const parser = unified().use(rehypeParse, { fragment: true });
export const parseHtml = (html) => parser.parse(html);

const REFERENCE = {
  markdown: ["cmark", "--unsafe"],
  gfm: ["cmark-gfm", "--unsafe", "-e", "table", "-e", "strikethrough", "-e", "autolink"],
};

/** The page as the dialect's own reference parser reads it. */
export function referenceTree(dialect, path) {
  const [command, ...options] = REFERENCE[dialect];
  return parseHtml(execFileSync(command, [...options, path], { encoding: "utf8", maxBuffer: 1e8 }));
}

export const tagOf = (node) => node.tagName ?? node.name;

export function* nodesIn(node) {
  yield node;
  for (const child of node.children ?? []) yield* nodesIn(child);
}

function textOf(node) {
  return node.type === "text" ? node.value : (node.children ?? []).map(textOf).join("");
}

/** Its characters, the lines of its code, and how deeply each item of a list is nested. */
export function readingOf(tree) {
  const reading = { text: textOf(tree).replace(/\s/g, ""), code: "", lists: "" };
  const visit = (node, depth) => {
    if (tagOf(node) === "pre") reading.code += `${textOf(node).trim()}\n\n`;
    if (tagOf(node) === "li") reading.lists += depth++;
    for (const child of node.children ?? []) visit(child, depth);
  };
  visit(tree, 0);
  return reading;
}

/** Reports the first difference in each part of two readings. */
export function compare(place, expected, found) {
  for (const [part, wanted] of Object.entries(expected)) {
    if (wanted === found[part]) continue;
    let at = 0;
    while (wanted[at] === found[part][at]) at++;
    const around = (value) => JSON.stringify(value.slice(Math.max(at - 30, 0), at + 40));
    fail(`${place}: ${part} should be ${around(wanted)}, but is ${around(found[part])}`);
  }
}

export function fail(message) {
  console.error(message);
  process.exitCode = 1;
}
