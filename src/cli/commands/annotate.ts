import type { Command } from "commander";
import { resolveInputs } from "../input/inputs.js";
import { job } from "../jobs/annotate.js";
import { saveRewrite, showRewrite } from "../rewriting/rewrite.js";
import { addJobsOption, runJobs, type RunSettings } from "../threads/run-jobs.js";
import { warn } from "../output/status.js";

interface Options extends RunSettings {
  write?: boolean;
}

const HELP = `
Each signature gets the class "proc def", "syntax def" or "variable def", and an id; notation gets
the class "notation" too. The authors, status, revisions and abstract get their srfi- classes.
Every other byte stays as it is.

Examples:
  srfidoc annotate srfi-999.html            show the changes as a diff
  srfidoc annotate srfi-999.html --write
  srfidoc annotate - --write < draft.html > marked.html`;

export function define(command: Command): void {
  addJobsOption(command)
    .description("add the standard classes and ids to documents")
    .argument("[path...]", "documents, repositories or folders of repositories")
    .option("--write", "change the files, in place of showing a diff")
    .addHelpText("after", HELP)
    .action(async (paths: string[], options: Options) => {
      for (const { source, text, unmarked, gained } of await runJobs(
        job,
        resolveInputs(paths),
        null,
        options,
      )) {
        for (const { name, line } of unmarked) {
          warn(`${source.path}:${line}: no tag can stand around ${name}, so it is left unmarked`);
        }
        for (const name of gained) {
          warn(
            `${source.path}: a line with ${name} is set like the signatures, and is left unmarked; give it the class def or no-def`,
          );
        }
        if (!options.write) await showRewrite(source, text);
        else if (saveRewrite(source, text) && text !== source.text && source.path !== "-")
          warn(`annotated ${source.path}`);
      }
    });
}
