import { execFileSync } from "node:child_process";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { demo, root, scratch } from "./helpers.js";

const USES_LIBRARY = `
import { readFileSync } from "node:fs";
import rehypeParse from "rehype-parse";
import { srfiRender } from "srfidoc";
import { unified } from "unified";
const schema = JSON.parse(readFileSync(new URL(import.meta.resolve("srfidoc/schema/index.schema.json"))));
const manual = await unified().use(rehypeParse).use(srfiRender).process(readFileSync(process.argv[2]));
console.log(schema.title, String(manual));
`;

test("the packed package works outside the checkout", { timeout: 600_000 }, () => {
  const folder = scratch({ "package.json": '{ "type": "module" }', "use.js": USES_LIBRARY });
  const run = (command, args, cwd = folder) =>
    execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });

  // Packed from a copy, since a rebuild here would pull the binary from under the other tests.
  const copy = scratch();
  for (const entry of ["package.json", "README.md", "LICENSE", "dist", "docs"]) {
    cpSync(join(root, entry), join(copy, entry), { recursive: true });
  }
  run("npm", ["pkg", "delete", "scripts.prepare"], copy);
  run("npm", ["pack", "--pack-destination", folder], copy);
  const archive = readdirSync(folder).find((name) => name.endsWith(".tgz"));
  run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", `./${archive}`]);

  const binary = join(folder, "node_modules/.bin/srfidoc");
  expect(JSON.parse(run(binary, ["index", demo])).documents[0].definitions).toHaveLength(9);
  expect(run(binary, ["render", demo, "--to", "markdown"])).toContain("(make-tally [equal])");
  expect(run(binary, ["check", join(demo, "srfi.999.scm"), "--against", demo])).toBe("");
  expect(run(process.execPath, ["use.js", join(demo, "srfi-999.html")])).toMatch(
    /^srfidoc index [^]*make-tally/,
  );
});
