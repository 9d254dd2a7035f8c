import { execFile, spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { binary, root, scratch, settle } from "../helpers.js";
import { collection, SRFIS } from "../lookup/collection.js";

const storedFile = (cache) => join(cache, readdirSync(cache)[0]);
const identity = (cache) => statSync(storedFile(cache)).ctimeMs;

test("a second look-up leaves the cache as it is", async () => {
  const { run, cache } = collection();
  await settle();
  const first = run(["show", "pile?"]).stdout;
  const before = identity(cache);
  expect(run(["show", "pile?"]).stdout).toBe(first);
  expect(identity(cache)).toBe(before);
});

test("sees an edit that keeps the size and the modification time", async () => {
  const { run, home } = collection();
  const path = join(home, "srfi-902/srfi-902.html");
  utimesSync(path, 1000, 1000);
  await settle();
  run(["show", "row-ref"]);
  writeFileSync(path, readFileSync(path, "utf8").replace("row-ref", "row-get"));
  utimesSync(path, 1000, 1000);
  expect(run(["show", "row-get"]).status).toBe(0);
  expect(run(["show", "row-ref"]).status).toBe(1);
});

test("sees srfi-data.scm come and change", async () => {
  const { run, home } = collection();
  await settle();
  expect(run(["show", "902"]).stdout).not.toContain("See also");
  mkdirSync(join(home, "srfi-common/admin"), { recursive: true });
  for (const other of [900, 901]) {
    const data = `((number 902) (see-also ${other}))`;
    writeFileSync(join(home, "srfi-common/admin/srfi-data.scm"), data);
    await settle();
    expect(run(["show", "902"]).stdout).toContain(`See also SRFI ${other}`);
  }
});

test("another build of the same version doesn't trust the cache", () => {
  const { env, cache } = collection();
  const copy = scratch();
  const install = () => {
    for (const path of ["dist/bin", "package.json"]) {
      cpSync(join(root, path), join(copy, path), { recursive: true });
    }
    const program = [join(copy, "dist/bin/srfidoc.js"), "show", "pile?"];
    expect(spawnSync(process.execPath, program, { env }).status).toBe(0);
    return identity(cache);
  };
  expect(install()).not.toBe(install());
});

test("a corrupt cache, and one that can't be written, go unnoticed", () => {
  const { run, cache, home } = collection();
  const { stdout } = run(["show", "pile?"]);
  const expected = { status: 0, stdout, stderr: "" };
  writeFileSync(storedFile(cache), "srfidoc-store 1 99999999999999 1\n{}");
  expect(run(["show", "pile?"])).toMatchObject(expected);
  // Not even root can make a folder inside a file.
  const blocked = join(home, Object.keys(SRFIS)[0]);
  expect(run(["show", "pile?"], { XDG_CACHE_HOME: blocked })).toMatchObject(expected);
});

test("processes that build the cache at once all answer, and leave one whole file", async () => {
  const { env, run, cache } = collection();
  await settle();
  const show = () => promisify(execFile)(process.execPath, [binary, "show", "pile-fold"], { env });
  const results = await Promise.all([show(), show(), show(), show()]);
  const before = identity(cache);
  const { stdout } = run(["show", "pile-fold"]);
  expect(results).toEqual(Array(4).fill({ stdout, stderr: "" }));
  expect([readdirSync(cache).length, identity(cache)]).toEqual([1, before]);
});
