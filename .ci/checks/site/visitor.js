// A visitor in Chromium. Any error in a page, or request for something elsewhere, is a failure.
/* global axe, document, innerHeight, innerWidth */
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import axeCore from "axe-core";
import { startChromium } from "../../../scripts/chromium.js";

export const PHONE = { viewport: { width: 360, height: 740 } };

const browser = await startChromium();

export const leave = () => browser.close();

/** Opens a file, and reports `what` once `act` has passed. */
export async function visit(what, path, act, settings = {}) {
  const page = await browser.newPage(settings);
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  await page.route(
    ({ protocol }) => protocol !== "file:",
    (route) => faults.push(`a request for ${route.request().url()}`) && route.abort(),
  );
  await page.goto(pathToFileURL(path).href);
  await act(page);
  assert.deepEqual(faults, [], what);
  await page.close();
  console.log(`ok: ${what}`);
}

export async function search(page, text) {
  await page.keyboard.press("/");
  await page.keyboard.type(text);
}

/** Waits until the page is at the definition of `name`, with that in view. */
export async function expectLanding(page, file, name) {
  await page.waitForURL(({ pathname, hash }) => pathname.endsWith(file) && hash !== "");
  await page.waitForFunction((name) => {
    const target = document.querySelector(".head :target");
    const top = target?.getBoundingClientRect().top;
    const below = document.querySelector(".bar").offsetHeight;
    return target?.textContent === name && top >= below && top < innerHeight;
  }, name);
}

export async function expectAccessible(page, colorScheme = "light") {
  await page.emulateMedia({ colorScheme });
  await page.evaluate(axeCore.source);
  const violations = await page.evaluate(async () => {
    const { violations } = await axe.run({ resultTypes: ["violations"], preload: false });
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
  });
  assert.deepEqual(violations, [], `${page.url()}, ${colorScheme}`);
}

export async function expectAccessibleInBoth(page) {
  await expectAccessible(page, "light");
  await expectAccessible(page, "dark");
}

export async function expectToFit(page) {
  const excess = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  assert(excess <= 0, `${page.url()} is ${excess} pixels too wide`);
}
