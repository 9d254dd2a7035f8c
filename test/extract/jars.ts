// Made-up documents for the tests of bindings and libraries.
import { toDocument } from "../../src/extract/document.js";
import { extractText } from "../helpers.js";

const escaped = (text) => text.replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** Prose, in which `backquotes` stand for code. */
export const p = (text) => `<p>${escaped(text).replace(/`(.*?)`/g, "<code>$1</code>")}</p>`;
export const pre = (...lines) => `<pre>\n${escaped(lines.join("\n"))}\n</pre>`;
export const h = (title, depth = 3) => `<h${depth}>${title}</h${depth}>`;

export function entry(signature, text = "Does its job.", inner = "") {
  const [, open, name, rest] = /^(\(?)([^\s)]+)(.*)$/.exec(signature);
  const parameters = escaped(rest).replace(/(?<=[ [])[a-z][\w-]*/g, "<var>$&</var>");
  const head = `${open}<code class="proc-def">${escaped(name)}</code>${parameters}`;
  return `<dl><dt>${head}</dt><dd>${p(text)}${inner}</dd></dl>`;
}

export function extractJars(parts, options) {
  const html = `<h1>SRFI 901: Jars</h1><h2>Specification</h2>${parts.join("\n")}`;
  return extractText(html, "srfi-901.html", options);
}

export async function indexJars(parts, options) {
  const { definitions } = toDocument(await extractJars(parts, options));
  return Object.fromEntries(definitions.map((each) => [each.name, each]));
}
