import { Command } from "commander";
import { packageVersion } from "./version.js";

interface CommandModule {
  define(command: Command): void;
}

/** Each command is loaded only when it is asked for. */
const COMMANDS = new Map<string, () => Promise<CommandModule>>([
  ["index", () => import("./commands/index.js")],
  ["render", () => import("./commands/render.js")],
  ["check", () => import("./commands/check.js")],
  ["coverage", () => import("./commands/coverage.js")],
  ["lint", () => import("./commands/lint.js")],
  ["examples", () => import("./commands/examples.js")],
  ["test", () => import("./commands/test.js")],
  ["annotate", () => import("./commands/annotate.js")],
  ["diff", () => import("./commands/diff.js")],
  ["show", () => import("./commands/show.js")],
  ["search", () => import("./commands/search.js")],
  ["lsp", () => import("./commands/lsp.js")],
  ["fetch", () => import("./commands/fetch.js")],
]);

const HELP = `
As a path, give a document, its repository, a folder that holds many, or - for standard input.
srfidoc exits with 1 if it finds mistakes or a look-up finds nothing, and with 2 if it fails.

Examples:
  srfidoc fetch
  srfidoc index ~/srfi -o index.json
  srfidoc render ~/srfi/srfi-1 --to markdown
  srfidoc check srfi.1.scm --against ~/srfi/srfi-1
  srfidoc lint
  srfidoc show fold`;

/** The command line, with only the `requested` command if there is one of that name. */
export async function createProgram(requested: string | undefined): Promise<Command> {
  const program = new Command("srfidoc")
    .description("Index, lint and publish SRFI documents.")
    .version(packageVersion())
    .addHelpText("after", HELP)
    .exitOverride();
  const known = requested !== undefined && COMMANDS.has(requested);
  for (const [name, load] of COMMANDS) {
    if (!known || name === requested) (await load()).define(program.command(name));
  }
  return program;
}
