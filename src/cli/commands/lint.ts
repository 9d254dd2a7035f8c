import type { Command } from "commander";

export function define(command: Command): void {
  command
    .description("check documents for mistakes")
    .action(() => command.error("lint is not built yet"));
}
