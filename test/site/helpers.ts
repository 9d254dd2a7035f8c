import { readFileSync } from "node:fs";
import { join } from "node:path";
import { select, selectAll } from "hast-util-select";
import { toString } from "hast-util-to-string";
import rehypeParse from "rehype-parse";
import { unified } from "unified";
import { job } from "../../src/cli/jobs/site.js";
import { manualOf } from "../../src/emit/manual/render.js";
import { renderSite, SITE_FORMAT } from "../../src/emit/site/render.js";
import { sourceFromText } from "../../src/read/source.js";
import { root } from "../helpers.js";

export const fixture = (path) => readFileSync(join(root, "fixtures", path), "utf8");

/** The site of some documents, given by path, as a function from a file's name to its page. */
export async function siteOf(documents, options = {}) {
  const outlines = await Promise.all(
    Object.entries(documents).map(([path, text]) => job.run(sourceFromText(text, path), {})),
  );
  const siblings = outlines.flatMap(({ metadata }) => metadata.srfi ?? []);
  const planned = outlines.map((outline) => ({
    readable: outline.readable,
    manual: manualOf(outline, { ...options, siblings }, SITE_FORMAT),
  }));
  const { pageOf: fileOf, shared } = renderSite(planned, { script: "", style: "" }, true);
  const files = [...planned.map(({ manual }) => fileOf(manual)), ...shared];
  return (name) => pageOf(files.find(({ path }) => path === name)!.text);
}

export function pageOf(text) {
  const tree = unified().use(rehypeParse).parse(text);
  return {
    text,
    has: (selector) => select(selector, tree) !== undefined,
    texts: (selector) => selectAll(selector, tree).map(toString),
    links: (selector) =>
      selectAll(`${selector} a[href]`, tree).map((a) => `${toString(a)} ${a.properties.href}`),
  };
}
