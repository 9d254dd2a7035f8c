import type { Command } from "commander";

export function define(command: Command): void {
  command
    .description("print the entry for a name")
    .action(() => command.error("show is not built yet"));
}
