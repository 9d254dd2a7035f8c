// The keyed documents, each parsed once, and what the extractor gets wrong in them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { scanCandidates } from "../../dist/lib/extract/candidates/scan.js";
import { findDefinitions } from "../../dist/lib/extract/definitions.js";
import { extract } from "../../dist/lib/extract/extract.js";
import { judge } from "../../dist/lib/extract/judge/judge.js";
import { outlineOf } from "../../dist/lib/extract/outline.js";
import { applyMarks } from "../../dist/lib/extract/recognizers/marked.js";
import { parseSource } from "../../dist/lib/read/parse.js";
import { readSource, sourceFromText } from "../../dist/lib/read/source.js";
import { generate } from "../layouts/documents.js";

/** The keys in a folder of drafts with a `key.jsonl`, or in one with `key/` and `corpus/`. */
function keysIn(folder) {
  const read = (...path) => readFileSync(join(folder, ...path), "utf8");
  if (readdirSync(folder).includes("key.jsonl")) {
    const keys = read("key.jsonl").trim().split("\n").map(JSON.parse);
    return keys.map((key) => ({ ...key, path: join(folder, key.file) }));
  }
  return readdirSync(join(folder, "key"))
    .filter((file) => /^srfi-\d+\.json$/.test(file))
    .map((file) => JSON.parse(read("key", file)))
    .map((key) => ({
      ...key,
      path: join(folder, `corpus/srfi-${key.srfi}/srfi-${key.srfi}.html`),
    }));
}

export async function loadDocuments(folders, generated) {
  const documents = [];
  for (const key of folders.flatMap(keysIn)) {
    const source = readSource(key.path);
    documents.push(prepare(key, extract(source, await parseSource(source))));
  }
  for (let seed = 0; seed < generated; seed++) {
    const { text, path, names } = generate(seed);
    const source = sourceFromText(text, path);
    const key = {
      definitions: Object.fromEntries(names.map((name) => [name, true])),
      tolerated: [],
    };
    documents.push(prepare(key, extract(source, await parseSource(source))));
  }
  return documents;
}

function prepare(key, { page, sections, metadata, definitions, verdicts }) {
  const outline = outlineOf(page, sections, metadata.srfi);
  const candidates = applyMarks(page, scanCandidates(outline));
  const measure = () => errorsIn(key, findDefinitions(page, sections, metadata, false).definitions);
  const taken = () =>
    judge(outline, candidates, false)
      .verdicts.map((each) => +each.taken)
      .join("");
  const errors = errorsIn(key, definitions);
  const first = taken();
  const known = new Map();
  return {
    errors,
    reasons: new Set(verdicts.flatMap(({ reasons }) => reasons.map(({ text }) => text))),
    measure,
    /** After a change of weights. Most leave the same lines taken, and give undefined. */
    reweigh() {
      const lines = taken();
      if (lines === first) return undefined;
      if (!known.has(lines)) known.set(lines, measure());
      return known.get(lines);
    },
  };
}

/** How many names are false or missed. */
function errorsIn({ definitions: wanted, tolerated }, definitions) {
  const found = new Set(definitions.map(({ name }) => name.toLowerCase()));
  const wrong = definitions.filter(({ name, importable = true }) => {
    const lower = name.toLowerCase();
    return importable && !Object.hasOwn(wanted, lower) && !tolerated.includes(lower);
  });
  return wrong.length + Object.keys(wanted).filter((name) => !found.has(name)).length;
}
