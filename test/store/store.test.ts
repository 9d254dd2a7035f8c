import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { select, toPart } from "../../src/store/store.js";
import { scratch } from "../helpers.js";

/** Some file systems flush to disk a file that is emptied and written again. */
function rewrite(file, bytes) {
  rmSync(file, { force: true });
  writeFileSync(file, bytes);
}

/** A store whose documents define their own stamp in each of two parts, and which records what it is asked to do. */
function fakeStore() {
  const file = join(scratch(), "index");
  const log = [];
  const ask = async (stamps, key = "k", wanted = () => true) => {
    log.length = 0;
    const index = async (paths) => {
      log.push(...paths);
      return paths
        .filter((path) => stamps[path] !== "unreadable")
        .flatMap((path) => {
          const document = { path, srfi: 1, definitions: [{ name: stamps[path] }] };
          return Array(2).fill(toPart({ document, descriptions: [], descriptionOf: [] }));
        });
    };
    const save = async (bytes) => {
      log.push("saved");
      rewrite(file, bytes);
    };
    const snapshot = { key, stamps: new Map(Object.entries(stamps)) };
    const { documents } = await select({ file, index, save }, snapshot, wanted);
    for (const { document } of documents) expect(document.definitions).toHaveLength(2);
    return documents.map(({ document }) => document.definitions[0].name);
  };
  return { file, log, ask };
}

test("indexes only what has changed", async () => {
  const { ask, log } = fakeStore();
  const steps = [
    [{ a: "a1", b: "b1" }, ["a", "b", "saved"]],
    [{ a: "a1", b: "b1" }, []],
    [{ a: "a1", b: "b2" }, ["b", "saved"]],
    [{ c: "c1", a: "a1", b: "b2" }, ["c", "saved"]],
    [{ c: "c1", b: "b2" }, ["saved"]],
  ];
  for (const [stamps, work] of steps) {
    expect(await ask(stamps)).toEqual(Object.values(stamps));
    expect(log).toEqual(work);
  }
});

test("keeps nothing that was stored under another key", async () => {
  const { ask, log } = fakeStore();
  await ask({ a: "a1" }, "old");
  await ask({ a: "a1" }, "new");
  expect(log).toEqual(["a", "saved"]);
});

test("tries an unreadable document again, and forgets what it used to say", async () => {
  const { ask, log } = fakeStore();
  await ask({ a: "a1", b: "b1" });
  expect(await ask({ a: "a1", b: "unreadable" })).toEqual(["a1"]);
  expect(await ask({ a: "a1", b: "unreadable" })).toEqual(["a1"]);
  expect(log).toEqual(["b"]);
});

test("gives the right answer with any byte changed, and when cut short anywhere", async () => {
  const { ask, file } = fakeStore();
  const stamps = { a: "a1", b: "b1" };
  await ask(stamps);
  const whole = readFileSync(file);
  for (let at = 0; at < whole.length; at++) {
    for (const damaged of [whole.with(at, whole[at] ^ 1), whole.subarray(0, at)]) {
      rewrite(file, damaged);
      expect(await ask(stamps)).toEqual(["a1", "b1"]);
      expect(readFileSync(file).equals(whole)).toBe(true);
    }
  }
});

test("reads only the documents that are wanted", async () => {
  const { ask, log, file } = fakeStore();
  await ask({ a: "a1", b: "b1" });
  writeFileSync(file, readFileSync(file).subarray(0, -5));
  expect(await ask({ a: "a1", b: "b1" }, "k", ({ path }) => path === "a")).toEqual(["a1"]);
  expect(log).toEqual([]);
});
