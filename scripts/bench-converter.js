// What the benchmark compares srfidoc with. Each tool loads only its own packages.
//
//   node scripts/bench-converter.js TOOL FILE...
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

const TOOLS = {
  async "rehype-parse"() {
    const [{ unified }, parse] = await Promise.all([import("unified"), import("rehype-parse")]);
    const processor = unified().use(parse.default).freeze();
    return (html) => processor.parse(html);
  },
  async turndown() {
    const service = new (await import("turndown")).default();
    return (html) => service.turndown(html);
  },
  async "rehype-remark"() {
    const { unified } = await import("unified");
    const processor = unified();
    for (const name of ["rehype-parse", "rehype-remark", "remark-stringify"]) {
      processor.use((await import(name)).default);
    }
    const { gfmTableToMarkdown } = await import("mdast-util-gfm-table");
    processor.data("toMarkdownExtensions", [
      gfmTableToMarkdown(),
      { handlers: { delete: strike } },
    ]);
    return (html) => processor.processSync(html);
  },
  async pandoc() {
    const args = ["--quiet", "--from", "html", "--to", "commonmark"];
    return (input) => execFileSync("pandoc", args, { input, maxBuffer: Infinity });
  },
};

/** rehype-remark makes struck text, which remark-stringify alone can't write. */
function strike(node, _parent, state, info) {
  return `~~${state.containerPhrasing(node, info)}~~`;
}

const [tool, ...files] = process.argv.slice(2);
const convert = await TOOLS[tool]();
for (const file of files) convert(readFileSync(file, "utf8"));
