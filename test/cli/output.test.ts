import { spawnSync } from "node:child_process";
import {
  chmodSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
} from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { replaceFile, writeOutput } from "../../src/cli/output/output.js";
import { binary, scratch } from "../helpers.js";

const contentOf = (...path) => readFileSync(join(...path), "utf8");

test("a file is replaced through its link, and keeps its mode", () => {
  const folder = scratch({ "real.html": "old" });
  chmodSync(join(folder, "real.html"), 0o640);
  symlinkSync("real.html", join(folder, "link.html"));
  symlinkSync("new/made.html", join(folder, "dangling.html"));
  replaceFile(join(folder, "link.html"), "new");
  replaceFile(join(folder, "dangling.html"), "made");
  expect([contentOf(folder, "real.html"), contentOf(folder, "new/made.html")]).toEqual([
    "new",
    "made",
  ]);
  expect(statSync(join(folder, "real.html")).mode & 0o777).toBe(0o640);
  expect(lstatSync(join(folder, "link.html")).isSymbolicLink()).toBe(true);
  expect(readdirSync(folder)).toHaveLength(4);
});

test.each(["same", "some"])("output of the old file's size is written, and is new: %s", (text) => {
  const file = join(scratch({ "a.md": "same" }), "a.md");
  utimesSync(file, 1000, 1000);
  writeOutput(text, file);
  expect(contentOf(file)).toBe(text);
  expect(statSync(file).mtimeMs).toBeGreaterThan(Date.now() - 60_000);
});

test("an input is not overwritten under any name", () => {
  const folder = scratch({ "a.html": "input" });
  const inputs = [join(folder, "a.html")];
  symlinkSync(".", join(folder, "here"));
  linkSync(inputs[0], join(folder, "hard.html"));
  for (const name of ["a.html", "here/a.html", "hard.html", "missing/../a.html"]) {
    expect(() => writeOutput("output", `${folder}/${name}`, inputs)).toThrow(
      "would overwrite an input",
    );
  }
  expect(contentOf(inputs[0])).toBe("input");
});

test("a folder in the way is named", () => {
  const folder = scratch();
  expect(() => writeOutput("a", folder)).toThrow(`cannot write ${folder}: is a folder, not a file`);
});

describe.runIf(process.platform === "linux")("in a shell", () => {
  // Its index is several times the size of a pipe's buffer.
  const large = `<h1>1: Bags</h1><h2>Abstract</h2><p>${"bag ".repeat(80_000)}`;
  // One file for all the tests, which the cache spares from being read again.
  const INPUT = join(scratch({ "a.html": large }, afterAll), "a.html");
  const shell = (script, files = {}) => {
    const cwd = scratch({ "out.json": "old", ...files });
    const env = { ...process.env, NODE: process.execPath, BINARY: binary, INPUT, CACHE: scratch() };
    const prelude = 'set -o pipefail; index() { "$NODE" $FLAGS "$BINARY" index "$INPUT" "$@"; }';
    return {
      cwd,
      ...spawnSync("bash", ["-c", `${prelude}; ${script}`], { cwd, env, encoding: "utf8" }),
    };
  };

  test("a closed pipe ends the run quietly", () => {
    expect(shell("index | head -c 1")).toMatchObject({ status: 0, stdout: "{", stderr: "" });
  });

  test("a slow pipe gets all the output", () => {
    expect(shell("index | dd bs=64 status=none | cmp - <(index)")).toMatchObject({ status: 0 });
  });

  test("messages come after all the findings, where both streams fill one pipe", () => {
    const links = Array.from({ length: 1500 }, (_, n) => `<p><a href="#gone-${n}">bag</a>\n`);
    const script = '"$NODE" "$BINARY" lint b.html --max-warnings 0 2>&1 | (sleep 2; tail -n 2)';
    const { stdout } = shell(script, { "b.html": `<h1>1: Bags</h1>${links.join("")}` });
    expect(stdout).toMatch(/^\d+ errors.*\nsrfidoc: too many warnings/);
  });

  test("/dev/stdout is written, not replaced", () => {
    const { cwd } = shell("index -o /dev/stdout >> out.json");
    expect(contentOf(cwd, "out.json")).toMatch(/^old\{/);
  });

  test("a write that fails half way leaves the old file and no other", () => {
    // With an empty cache, so that writing to it fails too.
    const { cwd, status, stderr } = shell("ulimit -f 64; XDG_CACHE_HOME=$CACHE index -o out.json");
    expect([status, stderr]).toEqual([2, "srfidoc: cannot write out.json: file too large\n"]);
    expect(contentOf(cwd, "out.json")).toBe("old");
    expect(readdirSync(cwd)).toEqual(["out.json"]);
  });

  test.each([
    ["ulimit -f 64; index > out.json", "file too large"],
    ["index > /dev/full", "the disk is full"],
  ])("%s fails", (script, cause) => {
    expect(shell(script)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  });

  test("Ctrl-C in the middle of a write leaves a whole file and no other", () => {
    const interrupt = `const fs = require("node:fs"), { renameSync } = fs;
      fs.renameSync = (...names) => (process.kill(process.pid, "SIGINT"), renameSync(...names));`;
    const { cwd, stdout } = shell("FLAGS='-r ./stop.cjs' index --no-cache -o out.json; echo $?", {
      "stop.cjs": interrupt,
    });
    expect(stdout).toBe("130\n");
    expect(JSON.parse(contentOf(cwd, "out.json")).documents).toHaveLength(1);
    expect(readdirSync(cwd)).toEqual(["out.json", "stop.cjs"]);
  });
});
