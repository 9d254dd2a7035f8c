import { readFileSync } from "node:fs";
import { join } from "node:path";
import { toDocument } from "../../src/extract/document.js";
import { inferTypes } from "../../src/extract/types/infer-types.js";
import { sourceFromText } from "../../src/read/source.js";
import { extractText, root } from "../helpers.js";

export const relaxed = readFileSync(join(root, "fixtures/spec/relaxed.scm"), "utf8");

export const scheme = (text, path = "spec.scm") => sourceFromText(text, path);
export const entry = (name, signature = "lambda () *", more = "") =>
  `((name . "${name}") (signature ${signature}) ${more} (desc . "Text."))`;
export const spec = (...entries) => `(${entries.join("\n")})`;
export const summaries = (findings) => findings.map(({ rule, message }) => `${rule}: ${message}`);

/** A document with a marked definition for each signature, which `syntax ` may precede. */
export function html(signatures, preamble = "") {
  const entries = signatures.map((each) => {
    const text = each.replace(/^syntax /, "").replaceAll("<", "&lt;");
    const kind = each.startsWith("syntax ") ? "syntax" : each.startsWith("(") ? "proc" : "variable";
    return `<p><code class="def ${kind}">${text}</code></p><p>Does a thing.</p>`;
  });
  return `<title>SRFI 900: Things</title><h1>SRFI 900: Things</h1>
<h2>Specification</h2>${preamble}<h3>Entries</h3>\n${entries.join("\n")}`;
}

export async function documentOf(signatures, preamble) {
  const extraction = await extractText(html(signatures, preamble), "srfi-900.html");
  return toDocument({ ...extraction, definitions: inferTypes(extraction) });
}
