import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { demo, root, scratch, srfidoc } from "./helpers.js";

const read = (path) => readFileSync(join(root, path), "utf8");
const fences = (text, language) =>
  [...text.matchAll(new RegExp(`^(\`{3,})${language}\\n([^]*?)^\\1$`, "gm"))].map(
    (match) => match[2],
  );

const hasGuile = spawnSync("guile", ["--version"]).status === 0;

describe("the README", () => {
  const readme = read("README.md");
  const commands = fences(readme, "sh")
    .flatMap((block) => block.trim().split("\n"))
    .filter((line) => line.includes("npx srfidoc"))
    .filter((line) => hasGuile || !line.includes("srfidoc test"))
    // The test run has installed and built already.
    .map((line) => line.replace(/^npm ci.*? && /, ""));

  test.each(commands)("%s", (command) => {
    // Plain words, which a shell passes on as they are.
    const [, home, args] = /^(?:SRFI_HOME=(\S+) )?npx srfidoc ([\w ./-]+)$/.exec(command);
    const env = { SRFI_HOME: home, XDG_CACHE_HOME: scratch() };
    const { status, stdout } = srfidoc(args.split(" "), { env });
    expect(status).toBe(0);
    expect(stdout).toMatch(/srfidoc (?:lint|check|test)/.test(command) ? /^$/ : /tally/);
  });

  test("shows real input and real output", () => {
    expect(read("fixtures/demo/srfi-999/srfi-999.html")).toContain(fences(readme, "html")[0]);
    expect(srfidoc(["render", demo]).stdout).toContain(fences(readme, "markdown")[0]);
    const [definition] = JSON.parse(srfidoc(["index", demo]).stdout).documents[0].definitions;
    expect(definition).toMatchObject(JSON.parse(fences(readme, "json")[0]));
  });
});

test("the library's examples run", () => {
  const outputs = fences(read("docs/library.md"), "js").map((input) => {
    const options = { cwd: root, input, encoding: "utf8", env: { NO_COLOR: "1" } };
    return spawnSync(process.execPath, ["--input-type=module"], options).stdout;
  });
  expect(outputs).toEqual(["999 9\n", expect.stringMatching(/^make-tally\n\[\]\n[^]*@deffn/)]);
});

test("docs/commands.md is current", async () => {
  const help = (...command) => `\`\`\`text\n${srfidoc([...command, "--help"]).stdout}\`\`\``;
  const names = [...help().matchAll(/^ {2}(\w+) \[options\]/gm)].map((match) => match[1]);
  const page = [
    "# Commands",
    "<!-- Generated from --help. Run `npm test -- docs -u` to update it. -->",
    "Standard output carries only the result; messages and progress use standard error.\n[Inputs](inputs.md) says what a PATH may be, and what is read when there is none.",
    help(),
    ...names.flatMap((name) => [`## \`${name}\``, help(name)]),
  ];
  await expect(`${page.join("\n\n")}\n`).toMatchFileSnapshot("../docs/commands.md");
});

test.each(["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)])(
  "the links of %s lead to files",
  (path) => {
    const prose = read(path).replace(/^(`{3,})[^]*?^\1$|`[^`\n]*`/gm, "");
    const targets = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map((match) => match[1]);
    expect(targets.filter((target) => !existsSync(join(root, dirname(path), target)))).toEqual([]);
  },
);
