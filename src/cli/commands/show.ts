import { type Command, InvalidArgumentError } from "commander";
import { writeJson } from "../../emit/exports/json.js";
import { entryLines, summaryLines } from "../../emit/terminal/show.js";
import { spaced } from "../../emit/terminal/styled.js";
import { entriesOf } from "../../lookup/entry.js";
import { srfiNumber } from "../../lookup/library.js";
import { defines, type Listing } from "../../lookup/listing.js";
import { identifierKey } from "../../sexp/lexical.js";
import { type Collection, readCollection, surveyCollection } from "../input/collection.js";
import { allowSchemeNames } from "../input/name-argument.js";
import { writeOutput } from "../output/output.js";
import { ExitCode, raiseExitCode, warn } from "../output/status.js";
import { printLines, proseWidth } from "../output/terminal.js";

interface Options {
  srfi?: number;
  json?: boolean;
}

const EXAMPLES = `
The SRFIs are those in $SRFI_HOME, or else in ~/srfi. The first use indexes them.

Examples:
  srfidoc show fold
  srfidoc show string-index --srfi 130
  srfidoc show 'list->string'
  srfidoc show 133`;

export function define(command: Command): void {
  allowSchemeNames(command)
    .description("print the entry for a name, or the summary of an SRFI")
    .argument("<name...>", "an identifier, or the number of an SRFI")
    .usage("[options] <name>")
    .option("--srfi <n>", "look only in this SRFI", parseSrfi)
    .option("--json", "print the index, narrowed to what was found")
    .addHelpText("after", EXAMPLES)
    .action(async (words: string[], options: Options) => {
      const name = words.join(" ");
      if (name.trim() === "") command.error("error: the name is empty");
      const srfi = srfiNumber(name);
      if (srfi === undefined && words.length > 1) command.error("error: give one name at a time");
      const collection = surveyCollection();
      if (srfi === undefined) await showName(collection, name, options);
      else await showSrfi(collection, srfi, options);
    });
}

function parseSrfi(value: string): number {
  const srfi = srfiNumber(value);
  if (srfi === undefined) throw new InvalidArgumentError("Expected the number of an SRFI.");
  return srfi;
}

async function showName(collection: Collection, name: string, options: Options): Promise<void> {
  const key = identifierKey(name);
  const inRange = ({ srfi }: Listing): boolean => srfi === (options.srfi ?? srfi);
  const { listings, documents } = await readCollection(
    collection,
    (listing) => inRange(listing) && defines(listing, name),
  );
  const entries = entriesOf(documents).filter(
    ({ definition }) => identifierKey(definition.name) === key,
  );

  if (options.json) {
    const narrowed = entries.map(({ document, definition }) => {
      return { ...document, definitions: [definition], diagnostics: [] };
    });
    writeOutput(writeJson(narrowed));
  } else {
    await printLines(entryLines(entries, proseWidth()));
  }
  if (entries.length > 0) return;
  if (options.srfi !== undefined && !listings.some(inRange)) reportAbsent(collection, options.srfi);
  else reportMiss((await import("../../lookup/miss.js")).explainMiss(name, options.srfi, listings));
}

async function showSrfi(collection: Collection, srfi: number, options: Options): Promise<void> {
  const { documents } = await readCollection(collection, (listing) => listing.srfi === srfi);
  if (options.json) writeOutput(writeJson(documents.map(({ document }) => document)));
  else await printLines(spaced(documents.map((each) => summaryLines(each, proseWidth()))));
  if (documents.length === 0) reportAbsent(collection, srfi);
}

function reportAbsent({ folder }: Collection, srfi: number): void {
  reportMiss(`there is no SRFI ${srfi} in ${folder}`);
}

function reportMiss(message: string): void {
  warn(message);
  raiseExitCode(ExitCode.findings);
}
