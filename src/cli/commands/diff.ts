import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Command, Option } from "commander";
import { compareDocuments } from "../../diff/compare.js";
import { writeAnnouncement } from "../../emit/announcement.js";
import { diffLines } from "../../emit/terminal/diff.js";
import { srfiNumber } from "../../lookup/library.js";
import type { Document } from "../../model/document.js";
import { SrfidocError } from "../../model/error.js";
import type { ApiDiff } from "../../model/lookup.js";
import { printableJson } from "../../model/printable.js";
import { readSource, type Source, sourceFromBytes } from "../../read/source.js";
import { documentAt, readRevision } from "../input/git.js";
import { findCollection } from "../input/inputs.js";
import { job as indexJob } from "../jobs/index.js";
import { writeOutput } from "../output/output.js";
import { describeFailure, ExitCode, raiseExitCode, warn } from "../output/status.js";
import { printLines, proseWidth } from "../output/terminal.js";

const PRINTERS = {
  text: (diff) => printLines(diffLines(diff, proseWidth())),
  json: (diff) => writeOutput(`${printableJson(diff, 2)}\n`),
  markdown: (diff) => writeOutput(writeAnnouncement(diff)),
} satisfies Record<string, (diff: ApiDiff) => unknown>;

const EXAMPLES = `
A side is a document, an SRFI repository, REV:PATH in git, the number of an SRFI in $SRFI_HOME,
or - for standard input. The exit code is 1 if a change breaks callers.

Examples:
  srfidoc diff srfi-64/srfi-64-1.3.html srfi-64/srfi-64.html
  srfidoc diff draft-2:srfi-999.html srfi-999.html --format markdown
  srfidoc diff 69 125`;

export function define(command: Command): void {
  command
    .description("show what changed in the API between two drafts or two SRFIs")
    .argument("<old>")
    .argument("<new>")
    .addOption(
      new Option("-f, --format <format>", "what to print")
        .choices(Object.keys(PRINTERS))
        .default("text"),
    )
    .addHelpText("after", EXAMPLES)
    .action(async (old: string, current: string, options: { format: keyof typeof PRINTERS }) => {
      if (old === "-" && current === "-") command.error("error: only one side can be -");
      const diff = compareDocuments(await loadSide(old), await loadSide(current));
      if (diff.changes.some(({ breaking }) => breaking)) raiseExitCode(ExitCode.findings);
      await PRINTERS[options.format](diff);
    });
}

async function loadSide(argument: string): Promise<Document> {
  try {
    const { source, label = source.path } = readSide(argument);
    const document = await indexJob.run(source, {});
    const notes = document.definitions.length > 0 ? [] : ["no definitions found"];
    for (const note of [...source.notes, ...notes]) warn(`${label}: ${note}`);
    return { ...document, path: label };
  } catch (error) {
    throw new SrfidocError(describeFailure(error, argument));
  }
}

function readSide(argument: string): { source: Source; label?: string } {
  if (existsSync(argument)) return { source: readSource(documentAt(argument)) };
  const srfi = srfiNumber(argument);
  if (srfi !== undefined) {
    const repository = join(findCollection().folder, `srfi-${srfi}`);
    if (!existsSync(repository)) throw new SrfidocError(`there is no such file, nor ${repository}`);
    return { source: readSource(documentAt(repository)) };
  }
  if (!argument.includes(":")) return { source: readSource(argument) };
  const { bytes, path } = readRevision(argument);
  return { source: sourceFromBytes(bytes, path), label: argument };
}
