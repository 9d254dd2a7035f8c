import type { Command } from "commander";

export function define(command: Command): void {
  command
    .description("run the language server")
    .action(() => command.error("lsp is not built yet"));
}
