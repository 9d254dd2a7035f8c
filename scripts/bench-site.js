// Times the search of a site in Chromium, from a key to its results laid out. Each query of
// fixtures/search/queries.tsv is typed a letter at a time.
//
//   node scripts/bench-site.js DIR      where DIR is from `render --to html --out-dir DIR`
/* global document */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { startChromium } from "./chromium.js";

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error("usage: node scripts/bench-site.js DIR");
  process.exit(2);
}
const typed = readFileSync(new URL("../fixtures/search/queries.tsv", import.meta.url), "utf8")
  .split("\n")
  .flatMap((line) => line.split("\t")[1] ?? [])
  .flatMap((query) => [...query].map((_, index) => query.slice(0, index + 1)));

/** Runs in the page. The first text also waits for the data. */
async function timeEach(texts) {
  const input = document.querySelector("dialog input");
  const status = document.querySelector("dialog [role=status]");
  const times = [];
  for (const text of texts) {
    await new Promise((resolve) => setTimeout(resolve));
    const start = performance.now();
    if (times.length === 0) document.querySelector(".open-search").click();
    input.value = text;
    status.textContent = "";
    input.dispatchEvent(new Event("input"));
    await Promise.resolve();
    while (/^(?:Loading…)?$/.test(status.textContent)) {
      await new Promise((resolve) => setTimeout(resolve));
    }
    document.body.getBoundingClientRect();
    times.push(performance.now() - start);
  }
  return times;
}

const browser = await startChromium();
try {
  const page = await browser.newPage();
  await page.goto(pathToFileURL(join(folder, "index.html")).href);
  const [first, ...times] = await page.evaluate(timeEach, ["fold", ...typed]);
  times.sort((a, b) => a - b);
  const at = (share) => `${times[Math.ceil(times.length * share) - 1].toFixed(1)} ms`;
  console.log(`first search, which loads the data: ${first.toFixed(0)} ms`);
  console.log(
    `${times.length} keys: median ${at(0.5)}, 95th percentile ${at(0.95)}, ` +
      `slowest ${at(1)} (at most 50)`,
  );
} finally {
  await browser.close();
}
