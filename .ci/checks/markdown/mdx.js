// mdx.js DIALECT FILE...: MDX must compile each page, and read it as the reference parser does.
import { readFileSync } from "node:fs";
import { createProcessor } from "@mdx-js/mdx";
import remarkGfm from "remark-gfm";
import remarkMath from "remark-math";
import { compare, fail, nodesIn, readingOf, referenceTree } from "./reading.js";

const [dialect, ...paths] = process.argv.slice(2);

/** The reference parser knows no mathematics, and shows its TeX. */
const showFormulas = () => (tree, file) => {
  for (const node of nodesIn(tree)) {
    if (node.type !== "inlineMath") continue;
    const { start, end } = node.position;
    const value = String(file).slice(start.offset, end.offset);
    Object.assign(node, { type: "text", value, data: undefined });
  }
};

const read = () => (tree, file) => {
  for (const { type, attributes = [] } of nodesIn(tree)) {
    // A document's text must never become JavaScript, and React takes no style as a string.
    if (/Expression$|^mdxjsEsm$/.test(type)) fail(`${file.path}: MDX reads JavaScript in it`);
    if (attributes.some(({ name }) => name === "style")) fail(`${file.path}: it has a style`);
  }
  file.data.reading = readingOf(tree);
};

const processor = createProcessor({
  format: "mdx",
  remarkPlugins: dialect === "gfm" ? [remarkGfm, remarkMath, showFormulas] : [],
  rehypePlugins: [read],
});

for (const path of paths) {
  try {
    const { data } = await processor.process({ path, value: readFileSync(path, "utf8") });
    compare(path, readingOf(referenceTree(dialect, path)), data.reading);
  } catch (error) {
    fail(`${path}:${error.line}: ${error.message}`);
  }
}
if (!process.exitCode)
  console.log(`MDX compiles ${paths.length} ${dialect} pages, with their text`);
