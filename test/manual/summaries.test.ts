import { expect, test } from "vitest";
import { filesOf } from "./helpers.js";

test("a summary that leaves out words keeps the styles of the others", async () => {
  const html = `<h1>SRFI 901: Jars</h1><h2>Specification</h2><dl>
    <dt>procedure: <code>(jar-first jar)</code><dt>procedure: <code>(jar-last jar)</code>
    <dd>Returns the first/last thing in <var>jar</var>, or else <code>#f</code> if none.</dl>`;
  const [{ text }] = await filesOf(html, { to: "gfm", reference: true });
  expect(text).toContain("| Returns the last thing in *jar*, or else `#f` if none. |");
});
