import { existsSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch, srfidoc } from "../helpers.js";

const page = (number) => `<h1>${number}: Bags</h1>`;
const numbersIn = ({ stdout }) => JSON.parse(stdout).documents.map(({ srfi }) => srfi);

describe("with no PATH", () => {
  const files = {
    "srfi-1/srfi-1.html": page(1),
    "srfi-1/srfi/1.sld": "()",
    "home/srfi/srfi-2/srfi-2.html": page(2),
    "home/mine/srfi-3/srfi-3.html": page(3),
    "elsewhere/.git/HEAD": "",
  };
  const run = (cwd, home, SRFI_HOME) => {
    const folder = scratch(files);
    return srfidoc(["index"], {
      cwd: join(folder, cwd),
      env: { HOME: join(folder, home), SRFI_HOME },
    });
  };

  test("the repository comes first, then SRFI_HOME, then ~/srfi", () => {
    expect(numbersIn(run("srfi-1/srfi", "home", "~/mine"))).toEqual([1]);
    expect(numbersIn(run("elsewhere", "home", "~/mine"))).toEqual([3]);
    expect(numbersIn(run("elsewhere", "home", ""))).toEqual([2]);
  });

  test.each([
    ["elsewhere", "", /no SRFIs found/],
    ["home", "gone", /SRFI_HOME \(.*gone\): no such file or folder/],
  ])("a message says how to get the SRFIs (%#)", (home, variable, cause) => {
    const { status, stdout, stderr } = run("elsewhere", home, variable);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toMatch(cause);
    expect(stderr).toContain("srfidoc fetch");
  });
});

test("a file that is named twice is read once", () => {
  const cwd = scratch({ "srfi-1/srfi-1.html": page(1), "srfi-common/index.html": "a" });
  symlinkSync("srfi-1/srfi-1.html", join(cwd, "link.html"));
  const args = ["index", "srfi-1", "-", ".", "link.html", "-", "srfi-common"];
  const result = srfidoc(args, { cwd, input: page(2) });
  expect(numbersIn(result)).toEqual([1, 2]);
  expect(result.stderr).toBe("");
});

test("each bad input is named with its cause, and the rest are read", () => {
  const cwd = scratch({ "empty.html": "", "huge.html": "", "all/srfi-1/srfi-1.html": page(1) });
  truncateSync(join(cwd, "huge.html"), 8_000_001);
  symlinkSync("srfi-2", join(cwd, "all/srfi-2"));
  const result = srfidoc(
    ["index", "gone\x1b[2J", "empty.html/a", "empty.html", "huge.html", "all"],
    { cwd },
  );
  expect(numbersIn(result)).toEqual([1]);
  expect(result.status).toBe(2);
  expect(result.stderr.trimEnd().split("\n")).toEqual([
    "srfidoc: gone\ufffd[2J: no such file or folder",
    "srfidoc: empty.html/a: a part of the path is a file, not a folder",
    "srfidoc: empty.html: the file is empty",
    "srfidoc: huge.html: past the limit of 8,000,000 bytes",
    "srfidoc: all/srfi-2/srfi-2.html: the symbolic links form a loop",
  ]);
});

test.runIf(existsSync("/dev/zero"))("an endless input stops at the limit", () => {
  expect(srfidoc(["index", "/dev/zero"]).stderr).toContain("past the limit of 8,000,000 bytes");
});

test.each(["gone", "empty.html"])(
  "a run that reads nothing from %s keeps the old output",
  (path) => {
    const cwd = scratch({ "empty.html": "" });
    writeFileSync(join(cwd, "index.json"), "old");
    const { status, stderr } = srfidoc(["index", path, "-o", "index.json"], { cwd });
    expect(status).toBe(2);
    expect(stderr).toMatch(new RegExp(`^srfidoc: ${path}: [^\n]+\n$`));
    expect(readFileSync(join(cwd, "index.json"), "utf8")).toBe("old");
  },
);
