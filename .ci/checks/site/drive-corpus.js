// Uses the site of the real SRFIs, in DIR.
import assert from "node:assert/strict";
import { join } from "node:path";
import {
  expectAccessibleInBoth,
  expectLanding,
  expectToFit,
  leave,
  PHONE,
  search,
  visit,
} from "./visitor.js";

/** Between them they have families, tables, grammars, mathematics and several libraries. */
const SAMPLE = ["srfi-4.html", "srfi-26.html", "srfi-94.html", "srfi-181.html"];

const [folder] = process.argv.slice(2);
const home = join(folder, "index.html");

await visit("search finds string-index and lands on it", home, async (page) => {
  await search(page, "string-index");
  await page.keyboard.press("Enter");
  await expectLanding(page, "srfi-13.html", "string-index");
});

await visit("a keyword leads to the documents that have it", home, async (page) => {
  await page.getByRole("link", { name: "1 List Library", exact: true }).click();
  await page.getByRole("link", { name: "data structure" }).click();
  await page.locator("output:not(:empty)").waitFor();
  const shown = await page.locator(".documents .number:visible").allTextContents();
  assert(shown.includes("1") && !shown.includes("2"));
  await expectAccessibleInBoth(page);
});

for (const file of SAMPLE) {
  const check = async (page) => {
    await expectToFit(page);
    await expectAccessibleInBoth(page);
  };
  await visit(`${file} fits a phone and passes axe-core`, join(folder, file), check, PHONE);
}

await leave();
