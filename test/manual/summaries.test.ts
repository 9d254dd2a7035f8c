import { expect, test } from "vitest";
import { filesOf } from "./helpers.js";

test("a summary that leaves out words keeps the styles of the others", async () => {
  const html = `<h1>SRFI 901: Jars</h1><h2>Specification</h2><dl>
    <dt>procedure: <code>(jar-first jar)</code><dt>procedure: <code>(jar-last jar)</code>
    <dd>Returns the first/last thing in <var>jar</var>, or else <code>#f</code> if none.</dl>`;
  const [{ text }] = await filesOf(html, { to: "gfm", reference: true });
  expect(text).toContain("| Returns the last thing in *jar*, or else `#f` if none. |");
});

test("a C prototype that shares a description is not its summary", async () => {
  const html = `<h1>SRFI 901: Jars</h1><h2>Specification</h2><dl>
    <dt><code>int JAR_OPEN(jar j)</code> (may block)<dt>procedure: <code>(jar-open jar)</code>
    <dd>The lid of a jar comes off.
    <dt>procedure: <code>(jar-close jar)</code><dd>Closes it.</dl>`;
  const [{ text }] = await filesOf(html, { to: "gfm", reference: true });
  expect(text.match(/^\|.*jar-open.*/m)[0]).not.toContain("JAR_OPEN");
});
