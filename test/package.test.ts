import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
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

// `.ci/checks/install.sh` has npm install it too, which needs the registry.
test("the packed package works outside the checkout, with the packages that it asks for", () => {
  const folder = scratch({ "package.json": '{ "type": "module" }', "use.js": USES_LIBRARY });
  const run = (command, args, cwd = folder) =>
    execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });

  const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  // A rebuild would pull the binary from under the other tests.
  run("npm", ["pack", "--ignore-scripts", "--pack-destination", folder], root);
  const archive = readdirSync(folder).find((name) => name.endsWith(".tgz"));
  const installed = join(folder, "node_modules/srfidoc");
  mkdirSync(installed, { recursive: true });
  run("tar", ["-xzf", archive, "--strip-components=1", "-C", installed]);
  for (const name of Object.keys(manifest.dependencies)) {
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(root, "node_modules", name), link, "junction");
  }

  const binary = join(installed, manifest.bin.srfidoc);
  expect(JSON.parse(run(binary, ["index", demo])).documents[0].definitions).toHaveLength(9);
  expect(run(binary, ["render", demo, "--to", "markdown"])).toContain("(make-tally [equal])");
  expect(run(binary, ["check", join(demo, "srfi.999.scm"), "--against", demo])).toBe("");
  expect(run(process.execPath, ["use.js", join(demo, "srfi-999.html")])).toMatch(
    /^srfidoc index [^]*make-tally/,
  );
});
