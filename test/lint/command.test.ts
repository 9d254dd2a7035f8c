import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { binary, demo, root, scratch, srfidoc } from "../helpers.js";

const clean = readFileSync(join(demo, "srfi-999.html"), "utf8");
const withWarning = clean.replace("Counting is easy", "Counting is is easy");
const withError = clean.replace('href="#making"', 'href="#nowhere"');

/** A copy of the demo repository with another document, and a way to lint it. */
function repository(text, files = {}) {
  const cwd = join(scratch(), "srfi-999");
  cpSync(demo, cwd, { recursive: true });
  const write = (name, content) => writeFileSync(join(cwd, name), content);
  for (const entry of Object.entries({ "srfi-999.html": text, ...files })) write(...entry);
  const lint = (...args) => srfidoc(["lint", ...args], { cwd });
  const rules = (...args) =>
    JSON.parse(lint("-f", "json", ...args).stdout).findings.map((f) => f.rule);
  return { cwd, write, lint, rules, read: () => readFileSync(join(cwd, "srfi-999.html")) };
}

const configuration = (fields) => ({
  ".srfidoc.json": JSON.stringify({ formatVersion: 1, ...fields }),
});

test("the demo is clean", () => {
  expect(srfidoc(["lint", demo])).toMatchObject({ status: 0, stdout: "", stderr: "" });
});

test("errors fail, and warnings only past the limit", () => {
  expect(repository(withError).lint().status).toBe(1);
  const { lint } = repository(withWarning);
  expect([lint(), lint("--max-warnings", "0")].map(({ status }) => status)).toEqual([0, 1]);
});

test("standard input gets excerpts", () => {
  expect(srfidoc(["lint", "-"], { input: withWarning }).stdout).toContain(
    "| <p>Counting is is easy",
  );
});

test("a renamed definition disagrees with the library and the spec file", () => {
  const { rules } = repository(clean.replaceAll("tally-max", "tally-most"));
  expect(new Set(rules())).toEqual(new Set(["export-mismatch", "spec-mismatch"]));
});

describe("configuration", () => {
  test("sets severities, under the flags", () => {
    const { lint, rules } = repository(
      withWarning,
      configuration({ rules: { "doubled-word": "error" } }),
    );
    expect(lint().status).toBe(1);
    expect(lint("--list-rules").stdout).toMatch(/doubled-word +error/);
    expect(rules("--rule", "doubled-word=off")).toEqual([]);
  });

  test("lists words, asks for the full check, and sets other commands' rules", () => {
    const rules = { "export-extra": "off", "example-result": "warning" };
    const files = configuration({ words: ["simliar"], submission: true, rules });
    const cwd = scratch({ ...files, "draft.md": "# Bags\n\nThey are simliar, and availble.\n" });
    const { stdout } = srfidoc(["lint", "draft.md"], { cwd });
    expect(stdout.match(/`\w+` is not in the dictionary/g)).toEqual([
      "`availble` is not in the dictionary",
    ]);
    expect(stdout).toContain("[required-section]");
  });

  test.each([
    ["{", "not valid JSON"],
    ["{}", '"formatVersion": 1'],
    ['{"formatVersion": 2}', "needs a newer srfidoc"],
    ['{"formatVersion": 1, "rule": {}}', "did you mean `rules`"],
    ['{"formatVersion": 1, "rules": {"__proto__": "off"}}', "no rule `__proto__`"],
    ['{"formatVersion": 1, "rules": {"dead-link": true}}', "must be set to one of"],
    ['{"formatVersion": 1, "words": "thunk"}', "a list of strings"],
    ['{"formatVersion": 1, "submission": "yes"}', "true or false"],
    ['{"formatVersion": 1, "baseline": "gone.json"}', "gone.json: no such file"],
  ])("%s is refused", (text, message) => {
    const { status, stderr } = repository(clean, { ".srfidoc.json": text }).lint();
    expect(stderr).toContain(message);
    expect([status, stderr.trim().split("\n").length]).toEqual([2, 1]);
  });
});

test("a baseline hides old findings wherever they move, and no new one", () => {
  const { lint, rules, write } = repository(withError, configuration({ baseline: "known.json" }));
  expect(lint("--write-baseline", "known.json").status).toBe(0);
  write("srfi-999.html", withError.replace("<body>", '<body>\n\n<a href="#gone">Gone</a>'));
  expect(lint().stdout.match(/nothing has the id `\w+`/g)).toEqual(["nothing has the id `gone`"]);
  expect(rules("--no-baseline")).toHaveLength(2);
});

test("writing a baseline keeps what other commands put there", () => {
  const other = { rule: "example-result", text: "(tally)" };
  const known = JSON.stringify({ formatVersion: 1, documents: { "srfi-999.html": [other] } });
  const { lint, cwd } = repository(withError, { "known.json": known });
  lint("--write-baseline", "known.json");
  const { documents } = JSON.parse(readFileSync(join(cwd, "known.json"), "utf8"));
  expect(documents["srfi-999.html"]).toMatchObject([other, { rule: "dead-fragment" }]);
});

describe("--fix", () => {
  const faulty = withWarning
    .replace("-&gt;alist</code> <", "-&#62alist</code> <")
    .replace("</h1>", "</h1>  ")
    .replace("</var>", "</var></var>");

  test.each([
    ["UTF-8", (text) => Buffer.from(text)],
    [
      "UTF-16 with CRLF",
      (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
    ],
    [
      "Latin-1",
      (text) => Buffer.from(text.replace("utf-8", "latin1").replace("&copy;", "©"), "latin1"),
    ],
  ])("makes the safe fixes alone, in %s", (_, encode) => {
    const { rules, read } = repository(encode(faulty));
    expect(rules("--fix", "--rule", "legacy-encoding=off")).toEqual(["doubled-word"]);
    expect(read()).toEqual(
      encode(withWarning.replace("-&gt;alist</code> <", "-&#62;alist</code> <")),
    );
  });

  test("--dry-run prints a diff and changes nothing", () => {
    const { lint, read } = repository(faulty);
    expect(lint("--fix", "--dry-run").stdout).toContain("\n+<h1>999: Tallies</h1>\n");
    expect(read().toString()).toBe(faulty);
  });
});

test("--watch checks again after a save", async () => {
  const { cwd, write } = repository(clean);
  const child = spawn(process.execPath, [binary, "lint", "--watch"], { cwd });
  onTestFinished(() => void child.kill());
  await once(child.stderr, "data");
  write("srfi-999.html", withWarning);
  expect(String(await once(child.stdout, "data"))).toContain("[doubled-word]");
});

describe("the recipes of the manual", () => {
  const manual = readFileSync(join(root, "docs/lint.md"), "utf8");

  function shell(command, cwd) {
    const bin = scratch({ srfidoc: `#!/bin/sh\nexec "${process.execPath}" "${binary}" "$@"\n` });
    chmodSync(join(bin, "srfidoc"), 0o755);
    const env = { ...process.env, PATH: bin + delimiter + process.env.PATH };
    return spawnSync("sh", ["-c", command], { cwd, env, encoding: "utf8" });
  }

  test("the workflow's arguments annotate and fail", () => {
    const { args } = parse(/```yaml\n(.*?)```/s.exec(manual)![1]).jobs.lint.steps.at(-1).with;
    const run = `srfidoc lint --format github ${args}`;
    expect(shell(run, repository(clean).cwd).status).toBe(0);
    const { status, stdout } = shell(run, repository(withWarning).cwd);
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(/^::warning file=srfi-999.html,line=/),
    ]);
  });

  test("the hook judges what is staged", () => {
    const { cwd, write } = repository(withError);
    shell("git init -q . && git add .", cwd);
    write(".git/hooks/pre-commit", /```sh\n(#!.*?)```/s.exec(manual)![1]);
    chmodSync(join(cwd, ".git/hooks/pre-commit"), 0o755);
    write("srfi-999.html", clean);
    const commit =
      "git -c core.hooksPath=.git/hooks -c user.name=a -c user.email=a@example.org commit -qm Draft";
    expect(shell(commit, cwd)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("dead-fragment"),
    });
    expect(shell(`git add . && ${commit}`, cwd).status).toBe(0);
  });
});
