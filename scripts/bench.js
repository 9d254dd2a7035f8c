// Times srfidoc on the SRFIs in DIR, as ratios to one thread that only parses the same files.
import { spawnSync } from "node:child_process";
import {
  appendFileSync,
  chmodSync,
  cpSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { basename, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { documentWithNearMisses } from "./bench-document.js";
import { measure } from "./bench-runs.js";

const PARTS = { corpus, converters, single, scaling, lookup };
const USAGE = `usage: npm run build && npm run bench -- DIR [--runs N] [--only PART,...]
parts: ${Object.keys(PARTS).join(", ")}`;

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const BINARY = here("../dist/bin/srfidoc.js");
const SLOW_RUNS = 3;
const SHORT_RUNS_FACTOR = 5;
const SCALE = 10;

const { folder, runs, parts } = readArguments();
const { discoverDocuments } = await import("../dist/lib/read/discover.js");
const files = discoverDocuments(folder).filter((path) => path.endsWith(".html"));
const bySize = files.toSorted((a, b) => statSync(a).size - statSync(b).size);
const median = bySize[bySize.length >> 1];
const scratch = mkdtempSync(join(tmpdir(), "srfidoc-bench-"));

const cache = join(scratch, "cache");

const megabytes = files.reduce((sum, path) => sum + statSync(path).size, 0) / 1e6;
console.log(
  `${files.length} documents, ${megabytes.toFixed(1)} MB. Medians of whole-process runs.`,
);
console.log(`Node ${process.versions.node}, ${availableParallelism()} cores, ${cpus()[0]?.model}`);
try {
  for (const part of parts) PARTS[part]();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    strict: false,
    options: { runs: { type: "string", default: "5" }, only: { type: "string" } },
  });
  const parts = values.only?.split(",") ?? Object.keys(PARTS);
  const isValid =
    /^[1-9]\d*$/.test(values.runs) && parts.every((part) => Object.hasOwn(PARTS, part));
  const [folder = ""] = positionals;
  if (isValid && existsSync(folder) && existsSync(here("../dist/lib"))) {
    return { folder, runs: Number(values.runs), parts };
  }
  console.error(USAGE);
  process.exit(2);
}

function converter(name, paths) {
  return { name, args: [here("bench-converter.js"), name, ...paths] };
}

function jobs(paths) {
  const out = join(scratch, "out");
  const before = () =>
    [cache, out].forEach((path) => rmSync(path, { recursive: true, force: true }));
  const cold = { cache, before };
  const index = [BINARY, "index", ...paths, "-o", join(scratch, "index.json")];
  const render = [BINARY, "render", ...paths, "--to", "markdown", "--out-dir", out];
  return {
    index: { name: "index", args: index, ...cold },
    render: { name: "render --to markdown", args: render, ...cold },
    lint: { name: "lint", args: [BINARY, "lint", ...paths] },
  };
}

function corpus() {
  const copy = join(scratch, "corpus");
  cpSync(folder, copy, { recursive: true });
  const changed = join(copy, relative(folder, median));
  chmodSync(changed, 0o644);
  const { index, render, lint } = jobs([copy]);
  // Each follows its own cold run, which has filled the cache.
  const again = (job) => ({
    ...job,
    name: `${job.name}, after one change`,
    before: () => appendFileSync(changed, "\n"),
  });
  const cases = [
    converter("rehype-parse", files),
    converter("turndown", files),
    ...[index, render].flatMap((job) => [job, again(job)]),
    lint,
    { ...index, name: "index --jobs 1", args: [...index.args, "--jobs", "1"] },
  ];
  compare(`All documents, ${runs} runs`, cases, runs);
}

function converters() {
  const names = ["rehype-parse", "rehype-remark"];
  const cases = names.map((name) => converter(name, files));
  // Its memory is that of other processes, and one run of it takes as long as all the rest.
  const pandoc = { ...converter("pandoc", files), mostRuns: 1, hidesMemory: true };
  if (spawnSync("pandoc", ["--version"]).status === 0) cases.push(pandoc);
  compare("General converters", cases, Math.min(runs, SLOW_RUNS));
}

function single() {
  const cases = [converter("rehype-parse", [median]), jobs([median]).lint];
  const count = runs * SHORT_RUNS_FACTOR;
  compare(`The median document (${basename(median)}), ${count} runs`, cases, count);
}

function scaling() {
  const copies = Array.from({ length: SCALE }, (_, copy) => join(scratch, `copy-${copy}`));
  for (const copy of copies) {
    for (const path of files) cpSync(path, join(copy, basename(path, ".html"), basename(path)));
  }
  const largest = bySize.at(-1);
  const enlarged = join(scratch, basename(largest));
  writeFileSync(enlarged, withBodyRepeated(readFileSync(largest, "utf8")));

  // Copies of one SRFI would be rendered to one file.
  growth(`${SCALE} times the documents`, jobs(copies.slice(0, 1)), jobs(copies), ["index", "lint"]);
  growth(`${SCALE} times the largest document`, jobs([largest]), jobs([enlarged]), [
    "index",
    "render",
    "lint",
  ]);
  const [few, many] = [500, 500 * SCALE].map((count) => {
    const path = join(scratch, `near-misses-${count}.html`);
    writeFileSync(path, documentWithNearMisses(count));
    return jobs([path]);
  });
  growth(`${SCALE} times the definitions, each with a near miss`, few, many, ["index", "lint"]);
}

function withBodyRepeated(html) {
  const start = Math.max(html.search(/<h1/i), 0);
  const end = html.search(/<\/body>|$/i);
  return html.slice(0, start) + html.slice(start, end).repeat(SCALE) + html.slice(end);
}

function lookup() {
  console.log("\nLook-up\n");
  const { status } = spawnSync(process.execPath, [here("bench-lookup.js"), folder], {
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = 1;
}

/** The first case is the baseline. */
function compare(title, cases, count) {
  const results = measure(cases, count);
  const rows = results.map(({ name, seconds, megabytes, hidesMemory }) => [
    name,
    seconds.toFixed(2),
    (seconds / results[0].seconds).toFixed(2),
    hidesMemory ? "" : megabytes.toFixed(0),
  ]);
  printTable(title, ["job", "seconds", "ratio", "peak MB"], rows);
}

function growth(title, small, large, names) {
  const rows = names.map((name) => {
    const [before, after] = measure([small[name], large[name]], Math.min(runs, SLOW_RUNS));
    const figures = [before.seconds, after.seconds, after.seconds / before.seconds];
    return [before.name, ...figures.map((each) => each.toFixed(2)), after.megabytes.toFixed(0)];
  });
  printTable(title, ["job", "seconds before", "seconds after", "growth", "peak MB"], rows);
}

/** As Markdown, ready for the page of figures. */
function printTable(title, header, rows) {
  const cells = [header, ...rows].map((row) => row.map(String));
  const widths = header.map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  cells.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  const lines = cells.map(
    (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`,
  );
  console.log(`\n${title}\n\n${lines.join("\n")}`);
}
