import { type Command, Option } from "commander";
import { searchLines } from "../../emit/terminal/search.js";
import { search, type SearchOptions, searchReport } from "../../lookup/search.js";
import type { Kind } from "../../model/definition.js";
import type { Status } from "../../model/metadata.js";
import { printableJson } from "../../model/printable.js";
import { readCollection, surveyCollection } from "../input/collection.js";
import { allowSchemeNames } from "../input/name-argument.js";
import { writeOutput } from "../output/output.js";
import { ExitCode, raiseExitCode, warn } from "../output/status.js";
import { printLines, terminalWidth } from "../output/terminal.js";

interface Options extends SearchOptions {
  json?: boolean;
}

const KINDS: Kind[] = ["procedure", "syntax", "value"];
const STATUSES: Status[] = ["draft", "final", "withdrawn"];

const EXAMPLES = `
Give a part of a name, or say in plain words what you look for. The best match comes first. The
SRFIs are those in $SRFI_HOME, or else in ~/srfi.

Examples:
  srfidoc search hash
  srfidoc search sort a vector
  srfidoc search --regex '^vector-.*!$'
  srfidoc search let --kind syntax --status final`;

export function define(command: Command): void {
  allowSchemeNames(command)
    .description("find definitions by name and by description")
    .argument("<text...>", "words, or a regular expression")
    .option("-e, --regex", "read the text as a JavaScript regular expression")
    .addOption(new Option("--kind <kind>", "only definitions of this kind").choices(KINDS))
    .addOption(new Option("--status <status>", "only SRFIs of this status").choices(STATUSES))
    .option("--json", "print JSON")
    .addHelpText("after", EXAMPLES)
    .action(run);
}

async function run(words: string[], options: Options): Promise<void> {
  const text = words.join(" ");
  const { documents, listings } = await readCollection(surveyCollection());
  const result = search(documents, text, options);
  if (options.json) writeOutput(`${printableJson(searchReport(result), 2)}\n`);
  else await printLines(searchLines(result, terminalWidth() ?? Infinity));
  if (result.matches.length > 0 || result.titled.length > 0) return;
  warn((await import("../../lookup/miss.js")).explainNoMatch(text, listings));
  raiseExitCode(ExitCode.findings);
}
