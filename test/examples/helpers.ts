import { findExamples } from "../../src/examples/find/find-examples.js";
import { extractText } from "../helpers.js";

/** A draft that defines a few names, and then has `body`. */
export const jars = (body, head = "") => `<!DOCTYPE html>
<title>SRFI 901: Jars</title>${head}<h1>SRFI 901: Jars</h1><h2>Specification</h2>
<p><code class="proc-def">(jar obj ...)</code></p><p>Returns a jar.</p>
<p><code class="proc-def">(jar-put! jar obj)</code></p><p>Drops in an object.</p>
<p><code class="proc-def">(jar-&gt;list jar)</code></p><p>Returns the contents.</p>
<p><code class="proc-def">(jar-spill jar)</code></p><p>Lists them in an unspecified order.</p>
<p><code class="proc-def">(jar-save jar filename)</code></p><p>Keeps them.</p>
<p><code class="proc-def">(jar-count jar)</code></p><p>Counts them.</p>
${body}
<h2>Copyright</h2><p>Copyright © 2026 Robin Example.</p>`;

export const pre = (...lines) => `<pre>${lines.join("\n").replaceAll("<", "&lt;")}</pre>`;

export async function examplesIn(body, head) {
  return findExamples(await extractText(jars(body, head))).map(({ example }) => example);
}
