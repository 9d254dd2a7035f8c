// Times whole processes, for the benchmark.
import { spawnSync } from "node:child_process";

/** Makes Node tell its peak memory, threads included, in kilobytes on descriptor 3. */
const REPORT_MEMORY =
  'data:text/javascript,import { writeSync } from "node:fs"; process.on("exit", () => ' +
  'writeSync(3, process.resourceUsage().maxRSS + " "));';

// Extra certificates slow every start of Node alike, which would flatter the ratios.
const env = { ...process.env };
delete env.NODE_EXTRA_CA_CERTS;

function runOnce({ name, args, cache, before }) {
  before?.();
  const stdio = ["ignore", "ignore", "pipe", "pipe"];
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ["--import", REPORT_MEMORY, ...args], {
    env: { ...env, XDG_CACHE_HOME: cache },
    stdio,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - start) / 1000;
  const [, , errors, memory] = output;
  // Exit code 1 is for findings, but is also Node's own for a crash.
  if (status !== 0 && (status !== 1 || /^Node\.js v/m.test(errors))) {
    throw new Error(`${name} failed: ${errors}`);
  }
  return { seconds, megabytes: (Math.max(...memory.split(" ").map(Number)) * 1024) / 1e6 };
}

/**
 * Each case with its median `seconds` and its highest `megabytes`. The cases take turns, so that a
 * busy spell of the machine falls on all alike.
 */
export function measure(cases, runs) {
  const samples = cases.map(() => []);
  for (let round = 0; round < runs; round++) {
    for (const [index, each] of cases.entries()) {
      if (round < (each.mostRuns ?? runs)) samples[index].push(runOnce(each));
    }
  }
  return cases.map((each, index) => ({
    ...each,
    seconds: median(samples[index].map(({ seconds }) => seconds)),
    megabytes: Math.max(...samples[index].map(({ megabytes }) => megabytes)),
  }));
}

function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}
