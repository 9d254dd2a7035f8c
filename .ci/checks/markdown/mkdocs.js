// mkdocs.js DIALECT FILE...: MkDocs must show each page as the reference parser does.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { compare, fail, nodesIn, parseHtml, readingOf, referenceTree, tagOf } from "./reading.js";

const [dialect, ...paths] = process.argv.slice(2);

// Without superfences, Python-Markdown reads no fence within a list. The theme adds nothing.
const CONFIGURATION = `site_name: SRFIs
use_directory_urls: false
theme: { name: null, custom_dir: theme }
markdown_extensions:
  - pymdownx.superfences
  - pymdownx.highlight: { use_pygments: false }
  - pymdownx.tilde: { subscript: false }
`;

/** A browser follows a link to the first element with the id, which must be our own anchor. */
function checkLinks(path, tree) {
  const nodes = [...nodesIn(tree)];
  const owners = new Map(nodes.toReversed().map((node) => [node.properties?.id, tagOf(node)]));
  for (const { properties: { href } = {} } of nodes) {
    if (!/^#./.test(href ?? "")) continue;
    const owner = owners.get(decodeURIComponent(href.slice(1)));
    if (owner !== "a") fail(`${path}: ${href} leads to ${owner ?? "nothing"}`);
  }
}

const folder = mkdtempSync(join(tmpdir(), "mkdocs-"));
try {
  for (const each of ["docs", "theme"]) mkdirSync(join(folder, each));
  writeFileSync(join(folder, "mkdocs.yml"), CONFIGURATION);
  writeFileSync(join(folder, "theme/main.html"), "{{ page.content }}");
  for (const path of paths) copyFileSync(path, join(folder, "docs", basename(path)));
  execFileSync("mkdocs", ["build", "--quiet"], { cwd: folder, stdio: "inherit" });
  for (const path of paths) {
    const page = join(folder, "site", basename(path).replace(/md$/, "html"));
    const tree = parseHtml(readFileSync(page, "utf8"));
    compare(path, readingOf(referenceTree(dialect, path)), readingOf(tree));
    checkLinks(path, tree);
  }
} finally {
  rmSync(folder, { recursive: true });
}
if (!process.exitCode)
  console.log(`MkDocs shows ${paths.length} ${dialect} pages, with their text`);
