import type { Command } from "commander";

export function define(command: Command): void {
  command
    .description("validate spec files, or compare them with a document")
    .action(() => command.error("check is not built yet"));
}
