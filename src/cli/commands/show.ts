import { type Command, InvalidArgumentError, Option } from "commander";
import { writeJson } from "../../emit/exports/json.js";
import { entryLines, summaryLines } from "../../emit/terminal/show.js";
import { type Line, spaced } from "../../emit/terminal/styled.js";
import { entriesOf, type Entry, type ReadableDocument } from "../../lookup/entry.js";
import { srfiNumber } from "../../lookup/library.js";
import { defines, type Listing } from "../../lookup/listing.js";
import { isImportable } from "../../model/binding.js";
import type { Document } from "../../model/document.js";
import { librariesTyped } from "../../model/library-aliases.js";
import { identifierKey } from "../../sexp/lexical.js";
import { type Collection, readCollection, surveyCollection } from "../input/collection.js";
import {
  type Library,
  readLibrary,
  reportAbsent,
  reportMiss,
} from "../input/collection-library.js";
import { allowSchemeNames } from "../input/name-argument.js";
import { writeOutput } from "../output/output.js";
import { printLines, proseWidth } from "../output/terminal.js";

interface Options {
  srfi?: number;
  library?: Library;
  json?: boolean;
}

const EXAMPLES = `
The SRFIs are those in $SRFI_HOME, or else in ~/srfi. The first use indexes them.

Examples:
  srfidoc show fold
  srfidoc show string-index --srfi 130
  srfidoc show 'list->string'
  srfidoc show 133
  srfidoc show '(scheme list)'`;

export function define(command: Command): void {
  allowSchemeNames(command)
    .description("print the entry for a name, or the summary of an SRFI or a library")
    .argument("<name...>", "an identifier, the number of an SRFI, or the name of a library")
    .usage("[options] <name>")
    .option("--srfi <n>", "look only in this SRFI", parseSrfi)
    .addOption(
      new Option("--library <name>", "look only in this library, such as '(scheme list)'")
        .argParser(parseLibrary)
        .conflicts("srfi"),
    )
    .option("--json", "print the index, narrowed to what was found")
    .addHelpText("after", EXAMPLES)
    .action(async (words: string[], options: Options) => {
      const name = words.join(" ");
      if (name.trim() === "") command.error("error: the name is empty");
      const srfi = srfiNumber(name);
      const libraries = srfi === undefined ? librariesTyped(name) : [];
      const isName = srfi === undefined && libraries.length === 0;
      if (isName && /^\(.+\)$/.test(name)) command.error(`error: ${name} is no library of an SRFI`);
      if (isName && words.length > 1) command.error("error: give one name at a time");
      const collection = surveyCollection();
      if (srfi !== undefined) await showSrfi(collection, srfi, options);
      else if (!isName) await showLibrary(collection, { name, libraries }, options);
      else if (options.library) await showExport(collection, name, options.library, options);
      else await showName(collection, name, options);
    });
}

function parseSrfi(value: string): number {
  const srfi = srfiNumber(value);
  if (srfi === undefined) throw new InvalidArgumentError("Expected the number of an SRFI.");
  return srfi;
}

function parseLibrary(name: string): Library {
  const libraries = librariesTyped(name);
  if (libraries.length > 0) return { name, libraries };
  throw new InvalidArgumentError("Expected a library such as (srfi 1) or (scheme list).");
}

async function showName(collection: Collection, name: string, options: Options): Promise<void> {
  const key = identifierKey(name);
  const inRange = ({ srfi }: Listing): boolean => srfi === (options.srfi ?? srfi);
  const { listings, documents } = await readCollection(
    collection,
    (listing) => inRange(listing) && defines(listing, name),
  );
  const entries = entriesOf(documents)
    .filter(({ definition }) => identifierKey(definition.name) === key)
    .sort((a, b) => Number(isImportable(b.definition)) - Number(isImportable(a.definition)));
  await printEntries(entries, options);
  if (entries.length > 0) return;
  if (options.srfi !== undefined && !listings.some(inRange)) reportAbsent(collection, options.srfi);
  else reportMiss((await import("../../lookup/miss.js")).explainMiss(name, options.srfi, listings));
}

async function showExport(
  collection: Collection,
  name: string,
  library: Library,
  options: Options,
): Promise<void> {
  const parts = await readLibrary(collection, library);
  const entries = parts.flatMap(({ entries, spell = (key) => key }) =>
    entries.filter(
      ({ definition }) => spell(identifierKey(definition.name)) === identifierKey(name),
    ),
  );
  await printEntries(entries, options);
  if (parts.length > 0 && entries.length === 0)
    reportMiss(`no SRFI gives ${library.name} the name ${name}`);
}

async function printEntries(entries: readonly Entry[], { json }: Options): Promise<void> {
  const narrowed = ({ document, definition }: Entry): Document => ({
    ...document,
    definitions: [definition],
    diagnostics: [],
  });
  if (json) writeOutput(writeJson(entries.map(narrowed)));
  else await printLines(entryLines(entries, proseWidth()));
}

async function showSrfi(collection: Collection, srfi: number, options: Options): Promise<void> {
  const { documents } = await readCollection(collection, (listing) => listing.srfi === srfi);
  if (options.json) writeOutput(writeJson(documents.map(({ document }) => document)));
  else await printLines(spaced(documents.map((each) => summaryLines(each, proseWidth()))));
  if (documents.length === 0) reportAbsent(collection, srfi);
}

async function showLibrary(
  collection: Collection,
  library: Library,
  options: Options,
): Promise<void> {
  const narrowed = (await readLibrary(collection, library)).map(({ readable, entries }) => {
    const definitions = entries.map(({ definition }) => definition);
    return { ...readable, document: { ...readable.document, definitions } };
  });
  const linesOf = (each: ReadableDocument): Line[] =>
    summaryLines(
      each,
      proseWidth(),
      each.document.definitions.flatMap(({ library }) => library ?? []),
    );
  if (options.json) writeOutput(writeJson(narrowed.map(({ document }) => document)));
  else await printLines(spaced(narrowed.map(linesOf)));
}
