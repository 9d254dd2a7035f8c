// Holds inferred parameter types against those in the spec files of index.scheme.org.
import { parseArgs } from "node:util";
import { loadExtraction } from "../dist/lib/extract/load.js";
import { loadSpecs } from "../dist/lib/cli/input/spec-option.js";
import { inferTypes } from "../dist/lib/extract/types/infer-types.js";
import { discoverDocuments } from "../dist/lib/read/discover.js";
import { readSource } from "../dist/lib/read/source.js";
import { alignParameters } from "../dist/lib/spec/align.js";
import { srfiOfLibrary } from "../dist/lib/spec/library-name.js";

const USAGE = `usage: node scripts/measure-types.js SRFI_HOME types/index.scm
         [--agreement PERCENT] [--coverage PERCENT] [--verbose]`;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    agreement: { type: "string", default: "0" },
    coverage: { type: "string", default: "0" },
    verbose: { type: "boolean" },
  },
});
if (positionals.length !== 2) {
  console.error(USAGE);
  process.exit(2);
}

const spell = (predicates) => [...new Set(predicates)].sort().join("|");

/** Each parameter that both sides have, with the type from each. "" is any type, or unknown. */
function pairsOf(definition, entries) {
  const variants = entries
    .filter(({ name }) => name === definition.name)
    .flatMap(({ signature }) => signature?.variants ?? []);
  if (definition.kind !== "procedure") return [];
  return definition.signatures
    .flatMap((signature) => [...alignParameters(signature, variants)])
    .filter(([, counterparts]) => counterparts.length > 0)
    .map(([parameter, counterparts]) => ({
      name: parameter.name,
      isMember: definition.family !== null,
      ours: spell(parameter.type?.anyOf ?? []),
      theirs: spell(counterparts.flatMap(({ types }) => types)),
    }));
}

/** A type of ours agrees if it is the very same. One where they allow any type disagrees. */
function report(label, pairs) {
  const given = pairs.filter(({ ours }) => ours).length;
  const wanted = pairs.filter(({ theirs }) => theirs).length;
  const agreed = pairs.filter(({ ours, theirs }) => ours && ours === theirs).length;
  const [agreement, coverage] = [given, wanted].map((all) => (100 * agreed) / all);
  console.log(
    `${label}: agreement ${agreement.toFixed(1)}% (${agreed}/${given}),`,
    `coverage ${coverage.toFixed(1)}% (${agreed}/${wanted})`,
  );
  if (!(agreement >= Number(options.agreement) && coverage >= Number(options.coverage))) {
    process.exitCode = 1;
  }
}

const { parts } = loadSpecs(positionals[1]);
const pairs = [];
for (const path of discoverDocuments(positionals[0])) {
  const extraction = await loadExtraction(readSource(path));
  const { srfi } = extraction.metadata;
  const own = parts.filter(({ library }) => srfiOfLibrary(library) === srfi);
  const entries = own.flatMap((part) => part.entries);
  for (const definition of inferTypes(extraction)) {
    pairs.push(...pairsOf(definition, entries).map((pair) => ({ srfi, ...pair })));
  }
}

if (options.verbose) {
  for (const { srfi, name, ours, theirs } of pairs.filter((pair) => pair.ours !== pair.theirs)) {
    console.log(`SRFI ${srfi} ${name}: ours ${ours || "unknown"}, theirs ${theirs || "any"}`);
  }
}
report("all parameters", pairs);
report(
  "outside families",
  pairs.filter(({ isMember }) => !isMember),
);
