// Uses each feature of the site of our own fixtures, in DIR, and of the lone PAGE.
/* global document, getComputedStyle */
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import {
  expectAccessible,
  expectAccessibleInBoth,
  expectLanding,
  expectToFit,
  leave,
  PHONE,
  search,
  visit,
} from "./visitor.js";

const [folder, alone] = process.argv.slice(2);
const [home, demo] = [join(folder, "index.html"), join(folder, "srfi-999.html")];

for (const file of readdirSync(folder).filter((name) => name.endsWith(".html"))) {
  await visit(`axe-core passes ${file}`, join(folder, file), expectAccessibleInBoth);
}

await visit("search by description, with the keyboard alone", home, async (page) => {
  await search(page, "tally to an association list");
  await page.locator(".result").first().waitFor();
  await expectAccessibleInBoth(page);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("Enter");
  await expectLanding(page, "srfi-999.html", "tally->alist");
});

await visit("search by number", home, async (page) => {
  await search(page, "srfi 999");
  await page.keyboard.press("Enter");
  await page.waitForURL(/srfi-999\.html$/);
});

await visit("a lone page searches itself", alone, async (page) => {
  await search(page, "tally?");
  await page.keyboard.press("Enter");
  await expectLanding(page, "alone.html", "tally?");
  assert.equal(await page.getByRole("dialog").count(), 0);
});

await visit("the filters work, and stay in the address", home, async (page) => {
  await page.getByLabel("Filter by status").selectOption("withdrawn");
  await page.reload();
  assert.deepEqual(await page.locator(".documents .number:visible").allTextContents(), ["997"]);
});

await visit(
  "the import line is copied",
  demo,
  async (page) => {
    await page.getByRole("button", { name: "Copy" }).click();
    await page.getByText("Copied").waitFor();
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "(import (srfi 999))");
  },
  { permissions: ["clipboard-read", "clipboard-write"] },
);

await visit("the chosen theme is remembered, and print is light", demo, async (page) => {
  const ground = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await ground();
  await page.getByLabel("Switch between light and dark").click();
  await page.reload();
  assert.notEqual(await ground(), light);
  await page.emulateMedia({ media: "print" });
  assert.equal(await ground(), light);
  assert.equal(await page.getByRole("navigation").count(), 0);
});

for (const javaScriptEnabled of [true, false]) {
  await visit(
    `a phone reaches a definition ${javaScriptEnabled ? "with" : "without"} scripts`,
    demo,
    async (page) => {
      await expectToFit(page);
      await page.getByRole("button", { name: "Contents" }).click();
      if (javaScriptEnabled) await expectAccessible(page);
      await page.getByRole("navigation").getByRole("link", { name: "tally-count" }).click();
      assert.equal(await page.locator(":target").textContent(), "tally-count");
      assert.equal(await page.locator(".open-search").isVisible(), javaScriptEnabled);
    },
    { ...PHONE, javaScriptEnabled },
  );
}

await leave();
