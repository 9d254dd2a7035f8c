// Small SRFIs for the tests of look-up, written here so that each test can see what it asks about.
import { join } from "node:path";
import { toDocument } from "../../src/extract/document.js";
import { extractText, scratch, srfidoc } from "../helpers.js";

/** Each entry is a signature, its description as HTML, and a class other than `proc`. */
export function srfiHtml(number, entries, { title = "Things", status = "final" } = {}) {
  const body = entries.map(([signature, description = "Does its job.", kind = "proc"]) => {
    const escaped = signature.replaceAll("<", "&lt;").replaceAll(">", "&gt;");
    return `<p class="${kind} def"><code>${escaped}</code></p>\n<p>${description}</p>`;
  });
  return `<!DOCTYPE html>
<title>SRFI ${number}: ${title}</title>
<h1>SRFI ${number}: ${title}</h1>
<p>by Robin Example</p>
<h2>Status</h2>
<p>This SRFI is currently in <em>${status}</em> status.</p>
<h2>Abstract</h2>
<p>All about ${title.toLowerCase()}.</p>
<h2>Specification</h2>
${body.join("\n")}
<h2>Copyright</h2>
<p>Copyright 2026 Robin Example.</p>
`;
}

export async function documentOf(entries, number = 900, options = {}) {
  return toDocument(await extractText(srfiHtml(number, entries, options), `srfi-${number}.html`));
}

export const SRFIS = {
  "srfi-900/srfi-900.html": srfiHtml(900, [["(pile-fold pile f)", "The old way to fold."]], {
    title: "Heaps",
    status: "withdrawn",
  }),
  "srfi-901/srfi-901.html": srfiHtml(
    901,
    [
      ["(make-pile size [fill]) -> pile", "Makes a pile of <var>size</var> things."],
      ["(pile-fold kons knil pile1 pile2 ...)", "Folds over piles. It goes from the top down."],
      ["(pile? obj)", "Tells whether <var>obj</var> is a pile."],
      ["(->pile obj)", "Converts an object."],
      ["(compile-all things)", "Prepares things."],
      ["(with-pile name body ...)", "Binds a name.", "syntax"],
      ["(topmost things)", "Takes one. It is an error if the pile is empty."],
      ["(constructor obj)"],
      ["(__proto__ obj)"],
    ],
    { title: "Piles" },
  ),
  "srfi-902/srfi-902.html": srfiHtml(
    902,
    [["(pile-fold f pile)", "A newer fold."], ["(row-ref row k)"]],
    {
      title: "Rows",
      status: "draft",
    },
  ),
};

/** A collection with a cache folder of its own, and the command line pointed at both. */
export function collection(files = SRFIS, whenDone = undefined) {
  const home = scratch(files, whenDone);
  const cache = scratch({}, whenDone);
  const env = { SRFI_HOME: home, XDG_CACHE_HOME: cache, COLUMNS: "" };
  return {
    home,
    cache: join(cache, "srfidoc"),
    env,
    run: (args, more = {}) => srfidoc(args, { env: { ...env, ...more } }),
  };
}
