import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch, srfidoc } from "../helpers.js";
import { collection, srfiHtml } from "../lookup/collection.js";
import { schemaFaults } from "../lookup/schemas.js";

const OLD = srfiHtml(900, [
  ["(put pile x)", "Adds x to the pile."],
  ["(purge* a)", "Clears all."],
]);
const NEW = srfiHtml(900, [
  ["(put x pile)", "Adds x to the heap."],
  ["(top b)", "Looks at one."],
]);

const diff = (...args) =>
  srfidoc(["diff", ...args], {
    cwd: scratch({ "old.html": OLD, "new.html": NEW }),
    ...(args.includes("-") && { input: OLD }),
  });

test("prints text, and exits with 1 when callers break", () => {
  expect(diff("old.html", "new.html")).toMatchObject({
    status: 1,
    stderr: "",
    stdout: `--- old.html (SRFI 900: Things)
+++ new.html (SRFI 900: Things)

3 changes to the API, of which 2 break callers.

Removed (1): breaks callers
  - (purge* a)

Changed (1): breaks callers
  put: pile and x have changed places
    - (put pile x)
    + (put x pile)

Added (1)
  + (top b)

Descriptions changed (1)
  put
    x to the [-pile.-] {+heap.+}
`,
  });
  expect(diff("-", "old.html")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("The API is unchanged."),
  });
});

test("prints Markdown for an announcement", () => {
  const { stdout } = diff("old.html", "new.html", "--format", "markdown");
  expect(stdout).toContain("## Changes to SRFI 900: Things\n");
  expect(stdout).toContain("### Removed (1): breaks callers\n\n- `(purge* a)`\n");
  expect(stdout).toContain(
    "- `put`: pile and x have changed places. Was `(put pile x)`, now `(put x pile)`.",
  );
});

test("prints JSON that fits its schema", () => {
  const report = JSON.parse(diff("old.html", "new.html", "--format", "json").stdout);
  expect(schemaFaults("diff", report)).toEqual([]);
  expect(report.changes.map(({ name }) => name)).toEqual(["purge*", "put", "top"]);
});

test("takes the numbers of two SRFIs", () => {
  const { run } = collection();
  expect(run(["diff", "900", "902"]).stdout).toContain("pile-fold: pile and f have changed places");
  expect(run(["diff", "900", "5"])).toMatchObject({ status: 2, stdout: "" });
});

test("reads REV:PATH from git, inside the repository or outside it", () => {
  const home = scratch({ "my srfis/srfi-900/srfi-900.html": OLD });
  const repository = join(home, "my srfis/srfi-900");
  const author = [
    "-c",
    "user.name=Robin",
    "-c",
    "user.email=robin@example.org",
    "-c",
    "commit.gpgsign=false",
  ];
  for (const args of [["init"], ["add", "."], ["commit", "-m", "First draft"]]) {
    execFileSync("git", [...author, ...args], { cwd: repository, stdio: "ignore" });
  }
  writeFileSync(join(repository, "srfi-900.html"), NEW);

  for (const [cwd, path] of [
    [repository, "srfi-900.html"],
    [repository, "."],
    [home, "my srfis/srfi-900/srfi-900.html"],
    [home, repository],
  ]) {
    expect(srfidoc(["diff", `HEAD:${path}`, path], { cwd }).stdout).toContain("3 changes");
  }
  for (const side of ["v9:srfi-900.html", "HEAD:gone.html", "--batch:srfi-900.html"]) {
    const { status, stderr } = srfidoc(["diff", "--", side, "."], { cwd: repository });
    expect([status, stderr]).toEqual([2, expect.stringMatching(`^srfidoc: ${side}: git: .*\n$`)]);
  }
});

test("names a side that can't be read", () => {
  expect(diff("old.html", "gone.html")).toMatchObject({
    status: 2,
    stderr: "srfidoc: gone.html: no such file or folder\n",
  });
});

test("a spec file is not called a draft", () => {
  const path = join(
    scratch({ "a.scm": '(((name . "a") (signature value *) (desc . "")))' }),
    "a.scm",
  );
  expect(diff(path, path).stdout.split("\n")[0]).toBe(`--- ${path}`);
});
