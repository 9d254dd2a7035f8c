import { readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { runJobs } from "../../src/cli/threads/run-jobs.js";
import { trimResults } from "../../src/store/results.js";
import { demo, scratch, settle, srfidoc } from "../helpers.js";

async function setUp() {
  const folder = scratch({ "srfi-1/a.html": "<p>a", "srfi-1/b.html": "<p>b" });
  const cache = scratch();
  vi.stubEnv("XDG_CACHE_HOME", cache);
  onTestFinished(() => void vi.unstubAllEnvs());
  const paths = ["a", "b"].map((name) => join(folder, `srfi-1/${name}.html`));
  /** The results, and the texts that were read for them. */
  const run = async (options = null, settings = { cache: true }) => {
    await settle();
    const read = [];
    const job = { name: "copy", run: async ({ text }) => (read.push(text), text) };
    return { results: await runJobs(job, paths, options, settings), read: read.sort() };
  };
  await run();
  return { folder, results: join(cache, "srfidoc/results"), paths, run };
}

test("only a changed document is read again, even where its time is set back", async () => {
  const { paths, run } = await setUp();
  expect(await run()).toEqual({ results: ["<p>a", "<p>b"], read: [] });
  const { atime, mtime } = statSync(paths[1]);
  writeFileSync(paths[1], "<p>c");
  utimesSync(paths[1], atime, mtime);
  expect(await run()).toEqual({ results: ["<p>a", "<p>c"], read: ["<p>c"] });
});

test("other options, or no cache, read all again", async () => {
  const { run } = await setUp();
  expect((await run({ markedOnly: true })).read).toHaveLength(2);
  expect((await run(null, { cache: false })).read).toHaveLength(2);
  expect((await run()).read).toEqual([]);
});

test("a damaged result is made again", async () => {
  const { results, run } = await setUp();
  for (const name of readdirSync(results)) {
    const file = join(results, name);
    writeFileSync(file, readFileSync(file, "latin1").replace("<p>", "<q>"), "latin1");
  }
  expect((await run()).results).toEqual(["<p>a", "<p>b"]);
});

test("a cache that can't be written costs nothing but time", async () => {
  const { paths, run } = await setUp();
  vi.stubEnv("XDG_CACHE_HOME", paths[0]);
  expect((await run()).results).toEqual(["<p>a", "<p>b"]);
});

test("the oldest results go when the cache is full", () => {
  const folder = scratch({ old: "12345", mid: "12345", new: "12345" });
  ["old", "mid", "new"].forEach((name, time) => utimesSync(join(folder, name), time, time));
  trimResults(folder, { bytes: 12, files: 9 });
  expect(readdirSync(folder).sort()).toEqual(["mid", "new"]);
  trimResults(folder, { bytes: 12, files: 1 });
  expect(readdirSync(folder)).toEqual(["new"]);
});

test("a second run says the same, and follows the editor's list", async () => {
  const list = "srfi-common/admin/srfi-data.scm";
  const text = readFileSync(join(demo, "srfi-999.html"), "latin1").replace("</h1>", "</h1>\xe9");
  const cwd = scratch({
    "srfi-999/srfi-999.html": Buffer.from(text, "latin1"),
    [list]: "((number 999) (keywords old))",
  });
  const env = { XDG_CACHE_HOME: scratch() };
  const index = async (...flags) => {
    await settle();
    const { stdout, stderr } = srfidoc(["index", ".", ...flags], { cwd, env });
    return { stdout, stderr };
  };
  const cold = await index("--no-cache");
  expect(readdirSync(env.XDG_CACHE_HOME)).toEqual([]);
  expect(cold.stderr).toMatch(/Windows-1252/);
  expect([await index(), await index()]).toEqual([cold, cold]);
  writeFileSync(join(cwd, list), "((number 999) (keywords new))");
  expect(JSON.parse((await index()).stdout).documents[0].keywords).toEqual(["new"]);
});
