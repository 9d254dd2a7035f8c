import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { job } from "../../src/cli/jobs/index.js";
import { startProgress } from "../../src/cli/output/progress.js";
import { runJobs } from "../../src/cli/threads/run-jobs.js";
import { demo, root, scratch, srfidoc, srfidocProcess } from "../helpers.js";

const demoText = readFileSync(join(demo, "srfi-999.html"), "utf8");

function collection(extra = {}) {
  const documents = Array.from({ length: 12 }, (_, index) => [
    `srfi-${index}.html`,
    demoText.replaceAll("999", `${index}`) + " ".repeat(index),
  ]);
  return scratch({ ...Object.fromEntries(documents), ...extra });
}

/** Holds the main thread in its first file until a worker has opened one, and then runs `code`. */
function onWorkerRead(code) {
  return `const fs = require("node:fs"), { openSync } = fs;
    const { isMainThread } = require("node:worker_threads");
    const idle = new Int32Array(new SharedArrayBuffer(4));
    fs.openSync = (path, ...rest) => {
      if (!String(path).endsWith(".html")) return openSync(path, ...rest);
      if (isMainThread) while (!fs.existsSync("opened")) Atomics.wait(idle, 0, 0, 10);
      else { fs.closeSync(openSync("opened", "w")); ${code} }
      return openSync(path, ...rest);
    };
    require("node:module").syncBuiltinESMExports();`;
}

function runWithWorker(cwd, args) {
  return srfidocProcess(args, { cwd, env: { NODE_OPTIONS: "-r ./hook.cjs" }, timeout: 100_000 });
}

test.each([["index"], ["lint"], ["render", "--reference"]])(
  "%s is the same for any number of jobs",
  (...command) => {
    const cwd = collection({
      "srfi-3.html": "",
      "srfi-5.html": Buffer.from("<h1>5: Caf\xe9</h1>", "latin1"),
      "srfi-7.html": "%PDF-",
      "hook.cjs": onWorkerRead(""),
    });
    const shown = ({ status, stdout, stderr }) => ({ status, stdout, stderr });
    const alone = shown(srfidoc([...command, ".", "--jobs", "1"], { cwd }));
    expect(alone.stderr).toMatch(/srfi-3.*empty\n.*srfi-5.*Windows-1252.*\n.*srfi-7.*PDF/);
    expect(shown(runWithWorker(cwd, [...command, ".", "--jobs", "3"]))).toEqual(alone);
  },
);

test("a worker that dies costs one file", () => {
  const cwd = collection({ "hook.cjs": onWorkerRead("process.exit(1);") });
  const result = runWithWorker(cwd, ["index", ".", "--jobs", "2"]);
  expect(result.status).toBe(2);
  expect(result.stderr).toMatch(
    /^srfidoc: srfi-\d+\.html: the thread that was reading it stopped\n$/,
  );
  expect(JSON.parse(result.stdout).documents).toHaveLength(11);
});

test("a worker that runs out of memory says so", () => {
  const cwd = collection({
    "hook.cjs": onWorkerRead("for (let list; ; ) list = [list, Array(9999)];"),
  });
  const env = { NODE_OPTIONS: "--max-old-space-size=96 -r ./hook.cjs" };
  const { stderr } = srfidocProcess(["index", ".", "--jobs", "2"], { cwd, env, timeout: 100_000 });
  expect(stderr).toMatch(/^srfidoc: srfi-\d+\.html: out of memory\n$/);
});

test("no files give no results", async () => {
  expect(await runJobs(job, [], {})).toEqual([]);
});

test("each job has the name of its file, by which a worker finds it", async () => {
  for (const file of readdirSync(join(root, "src/cli/jobs"))) {
    const loaded = await import(join(root, "dist/lib/cli/jobs", file.replace(/ts$/, "js")));
    expect(`${loaded.job.name}.ts`).toBe(file);
  }
});

test.each([
  [true, [`\r[${"#".repeat(15)}${".".repeat(15)}] 2/4 files\x1b[K`, "\r\x1b[K"]],
  [false, []],
])("progress shows on a long run where isTTY is %s", (isTTY, expected) => {
  const written = [];
  vi.useFakeTimers();
  vi.stubGlobal("process", { env: {}, stderr: { isTTY, write: (text) => written.push(text) } });
  onTestFinished(() => void vi.useRealTimers());
  const progress = startProgress(4);
  progress.advance();
  vi.advanceTimersByTime(1000);
  progress.advance();
  progress.end();
  vi.unstubAllGlobals();
  expect(written).toEqual(expected);
});
