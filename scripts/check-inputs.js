// Holds the reading of the SRFIs in DIR against two references: each tree against rehype-parse's,
// and the metadata against the editor's `srfi-data.scm`. Prints every difference.
//
//   node scripts/check-inputs.js DIR [--at-least FIELD=PERCENT]...
import { parseArgs } from "node:util";
import rehypeParse from "rehype-parse";
import { unified } from "unified";
import { extract } from "../dist/lib/extract/extract.js";
import { catalogPathFor } from "../dist/lib/read/catalog-path.js";
import { discoverDocuments } from "../dist/lib/read/discover.js";
import { parseSource } from "../dist/lib/read/parse.js";
import { readSource } from "../dist/lib/read/source.js";
import { assoc, headOf } from "../dist/lib/sexp/datum.js";
import { readData } from "../dist/lib/sexp/read.js";

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { "at-least": { type: "string", multiple: true, default: [] } },
});
const floors = new Map(values["at-least"].map((each) => each.split("=")));
const paths = discoverDocuments(positionals[0]);
const records = new Map(readData(readSource(catalogPathFor(paths[0])).text).map(readRecord));
const reference = unified().use(rehypeParse).freeze();

function readRecord({ items }) {
  const valueOf = (key) => assoc(key, items).items[1];
  const authors = items.filter((item) => headOf(item) === "author");
  const record = {
    srfi: Number(valueOf("number").text),
    title: valueOf("title").value,
    status: valueOf("status").name,
    authors: authors.map((author) => author.items[1].value),
  };
  return [record.srfi, record];
}

/** Letter case in titles and the order of authors are the editor's choice. */
function comparable({ srfi, title, status, authors }) {
  return { number: srfi, title: title?.toLowerCase(), status, authors: authors.toSorted().join() };
}

const agreed = new Map();
function tally(field, path, isSame, detail = "") {
  agreed.set(field, (agreed.get(field) ?? 0) + Number(isSame));
  if (!isSame) console.log(`${path}: ${field} ${detail}`);
}

for (const path of paths) {
  const source = readSource(path);
  const tree = await parseSource(source);
  tally("tree", path, JSON.stringify(tree) === JSON.stringify(reference.parse(source.text)));
  // Without its path, so that the number must come from the document.
  const { metadata } = extract({ ...source, path: "-" }, tree, { markedOnly: true });
  const listed = comparable(records.get(Number(/(\d+)\.\w+$/.exec(path)[1])));
  for (const [field, value] of Object.entries(comparable(metadata))) {
    tally(field, path, value === listed[field], `is "${value}", listed as "${listed[field]}"`);
  }
  tally("notices", path, metadata.copyright !== null && metadata.license !== null, "are missing");
}

for (const [field, count] of agreed) {
  const percent = (100 * count) / paths.length;
  const isLow = percent < Number(floors.get(field) ?? 100);
  console.log(`${field}: ${count} of ${paths.length}${isLow ? ", which is too few" : ""}`);
  if (isLow) process.exitCode = 1;
}
