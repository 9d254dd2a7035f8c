import type { Command } from "commander";

export function define(command: Command): void {
  command
    .description("search names and descriptions")
    .action(() => command.error("search is not built yet"));
}
